// What a turtle does only once in a long while.
import type { Animation } from '../animation.ts';
import { PINK, YELLOW } from '../characters/colours.ts';
import { burst, drizzle, exclamation, musicNote, puff } from '../characters/effects.ts';
import { cottage, flower, rotor, snail } from '../characters/novelties.ts';
import { RESTING, turtle, type TurtlePose } from '../characters/turtle.ts';
import { arc, keyframes, withHolds } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { sin, times } from '../drawing/shapes.ts';
import { SURPRISING } from './reactions.ts';
import { HIDDEN, paddling, PLOD, plodding } from './turtle-moves.ts';

/** A turtle is too long to face the viewer for these, so they have a row for each way. */
const SIDEWAYS = { ...SURPRISING, frontal: false } as const;
const SHELL_TOP = { x: -4, y: -20 };

const growFlower: Animation = {
  ...SIDEWAYS,
  name: 'gardener',
  note: 'It has stood still for so long that something has taken root.',
  every: 10,
  ...withHolds(
    keyframes(
      { ...RESTING, rain: 0, grown: 0, bloom: 0, sway: 0, petals: 0 },
      {
        4: { rain: 1, look: -20, nod: -12 },
        6: { eyes: 'wince', head: [10, -13], nod: 5, look: 20 },
        22: {},
        25: { rain: 0, eyes: 'open', head: [10, -17], nod: 0 },
        32: { grown: 1.1 },
        34: { grown: 1 },
        38: { bloom: 1.2, look: -45, head: [9, -21], nod: -10 },
        40: { bloom: 1, mouth: 0.9 },
        50: {},
        54: { sway: 28, head: [8, -23], eyes: 'happy', mouth: 0 },
        66: {},
        69: { eyes: 'drowsy', mouth: 0.7, nod: 8, head: [11, -22], sway: 10 },
        73: { eyes: 'shut', mouth: 1.5, nod: 18 },
        78: {},
        79: {
          eyes: 'wince',
          nod: -22,
          head: [7, -20],
          stretch: 0.9,
          sway: -30,
          bloom: 0,
          petals: 0.2,
        },
        84: { petals: 1, sway: 0, stretch: 1, eyes: 'wide', mouth: 0, nod: -8, head: [9, -20] },
        92: {},
        97: { ...RESTING, grown: 0 },
      },
    ).map((pose, frame) => [
      place(SHELL_TOP, flower(pose.grown, pose.bloom, pose.sway)),
      turtle(pose),
      drizzle(-4, -30, pose.rain === 1 ? (frame % 4) * 90 : 0, pose.rain),
      burst(-9, -31, 9, pose.petals, PINK),
    ]),
  ),
};

const SNAIL_WAY = 27;

const loseRace: Animation = {
  ...SIDEWAYS,
  name: 'overtaken',
  note: 'Flat out, and passed by a snail.',
  every: 25,
  ...withHolds(
    keyframes(
      { ...RESTING, mark: 0 },
      {
        2: { eyes: 'keen' },
        26: {},
        27: { eyes: 'open', look: 0 },
        36: {},
        39: { eyes: 'wide', look: 45, nod: 12, mouth: 1.3, head: [11, -20], mark: 1 },
        58: {},
        61: { mark: 0, look: 0, nod: 0, mouth: 0, head: [10, -17], eyes: 'drowsy' },
        76: {},
        78: RESTING,
      },
    ).map((pose, frame) => {
      const { y, tilt, feet } = plodding(frame * 72, (2 * frame) % PLOD.frames);
      const jogging: Partial<TurtlePose> = frame > 1 && frame < 36 ? { y, tilt, feet } : {};
      // The snail moves on every other step, as it inches along.
      const way = Math.min(1, (frame >> 1) / 28);
      return [
        turtle({ ...pose, ...jogging }),
        place(
          { x: Math.round(SNAIL_WAY * (2 * way - 1)), scale: Math.min(1, 3 * arc(way)) },
          snail((frame >> 1) % 2),
        ),
        exclamation(22, -24, pose.mark),
      ];
    }),
  ),
};

const stayHome: Animation = {
  ...SIDEWAYS,
  name: 'homebody',
  note: 'An evening in, with the fire lit and the radio on.',
  every: 60,
  ...withHolds(
    keyframes(
      { ...RESTING, house: 0, isLit: false, isDancing: false },
      {
        3: { look: 0, eyes: 'happy', mouth: 0.7 },
        8: {},
        13: HIDDEN,
        18: {},
        21: { house: 1.2 },
        23: { house: 1 },
        32: { isLit: true },
        56: { isDancing: true },
        92: { isDancing: false },
        98: { isLit: false },
        104: {},
        107: { house: 0 },
        112: { ...RESTING, eyes: 'happy', stretch: 1.05 },
        115: RESTING,
      },
    ).map((pose, frame) => {
      const beat = (frame + 4) % 12;
      const smoke = times(2, (i) => {
        const age = (beat / 12 + i / 2) % 1;
        return puff(-9 - 3 * age, -26 - 9 * age, 2.6 * Math.sqrt(arc(age)));
      });
      const tilt = pose.isDancing ? 5 * sin(beat * 30) : 0;
      return [
        onFloor(
          turtle({ ...pose, tilt }, place({ x: -4, y: -6 }, cottage(pose.house, pose.isLit))),
        ),
        pose.isLit && smoke,
        pose.isDancing && musicNote(9 + beat / 3, -17 - beat, beat < 10 ? 1 : 0, YELLOW),
      ];
    }),
  ),
};

const takeOff: Animation = {
  ...SIDEWAYS,
  name: 'copter',
  note: 'There is more in that shell than anyone knew.',
  every: 180,
  ...withHolds(
    keyframes(
      { ...RESTING, mast: 0, isRunning: false, air: 0, bank: 0, cough: 0 },
      {
        4: { mast: 1.15, look: -35, nod: -10, eyes: 'wide' },
        6: { mast: 1 },
        14: {},
        16: { isRunning: true, look: 25, nod: 0, eyes: 'keen' },
        24: {},
        36: { air: 20, bank: -8, eyes: 'happy', mouth: 1 },
        44: { air: 17, bank: 9 },
        52: { air: 21, bank: 0 },
        53: { isRunning: false, eyes: 'open', mouth: 0, cough: 0.1 },
        59: { cough: 1, look: -35, nod: -10 },
        65: {},
        66: { look: 0, nod: 0, eyes: 'wide' },
        73: {},
        77: { air: 0, head: [10, -24], mouth: 1.2 },
        78: { ...HIDDEN, stretch: 0.75, mast: 0.8 },
        82: { stretch: 1, mast: 0 },
        92: {},
        97: { ...RESTING, eyes: 'drowsy' },
        104: {},
        105: RESTING,
      },
    ).map((pose, frame) => {
      const cargo = place(SHELL_TOP, rotor(pose.mast, pose.isRunning ? (frame % 4) * 45 : 0));
      const feet = pose.air > 1 && pose.isRunning ? paddling(frame * 45) : pose.feet;
      return [
        onFloor(
          place({ rotate: pose.bank }, turtle({ ...pose, feet }, cargo)),
          Math.round(pose.air),
        ),
        puff(-11 - 5 * pose.cough, -44 - 5 * pose.cough, 3.4 * Math.sqrt(arc(pose.cough))),
      ];
    }),
  ),
};

export const turtleSurprises: Record<string, Animation> = {
  surprise: growFlower,
  surprise1: loseRace,
  surprise2: stayHome,
  surprise3: takeOff,
};

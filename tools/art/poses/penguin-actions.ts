// What the penguin does when it stops walking.
import type { Animation } from '../animation.ts';
import { BLUE, CARD, PINK, RED, TEAL, YELLOW } from '../characters/colours.ts';
import { bubble, dust, heart, musicNote, snores, splash } from '../characters/effects.ts';
import {
  FACING,
  penguin,
  RED_SCARF,
  SITTING,
  STANDING,
  type PenguinPose,
} from '../characters/penguin.ts';
import { ball, book, fish, nightcap, string, waterHole } from '../characters/props.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { onFloor, place, placePoint } from '../drawing/placement.ts';
import {
  cos,
  curve,
  fill,
  line,
  mix,
  oval,
  sin,
  type Drawing,
  type Point,
  type Tones,
} from '../drawing/shapes.ts';

const READING = { ...SITTING, look: -16, gaze: 0.8, leaf: 0, nearWing: -22, farWing: 22 };

export const read: Animation = {
  name: 'reader',
  note: 'Lost in a book.',
  anchor: 'floor',
  frontal: true,
  loop: -3,
  intro: inBetweens(
    { ...FACING, size: 0.2, opened: 0.7 },
    {
      2: { ...READING, look: 0, stretch: 0.9, nearWing: -50, farWing: 50, size: 1, opened: 0.45 },
      5: { ...READING, size: 1.15, opened: 1 },
    },
  ).map((pose) => [
    onFloor(penguin(pose)),
    place({ y: -2.6, scale: pose.size, scaleX: pose.opened }, book(0)),
  ]),
  frames: keyframes(READING, {
    8: { look: 16 },
    10: { look: -16 },
    18: { look: 16 },
    19: { eyes: 'happy', beak: 0.5, look: 8, gaze: -0.5 },
    21: { stretch: 1.01, nearToe: -40, farToe: 40, look: 0 },
    23: { stretch: 0.94, nearToe: -10, farToe: 10 },
    25: { stretch: 1, nearToe: -40, farToe: 40 },
    27: { ...SITTING, gaze: 0.8, look: 12, nearWing: -22, farWing: 60 },
    33: { leaf: 1, look: -16, farWing: 22 },
  }).map((pose) => [
    penguin(pose),
    place({ y: -2.6 - 20 * (pose.stretch - SITTING.stretch), scale: 1.15 }, book(pose.leaf)),
  ]),
};

const HOLE = 19;

function tackle(rod: number, bend: number, size: number): { rod: Drawing; tip: Point } {
  const grip = { x: 5, y: -8.5, rotate: rod, scale: size };
  const cane = curve([-2, 0], [10, -bend * 0.4], [19, bend]);
  return { rod: place(grip, line(cane, CARD.base, 1.2)), tip: placePoint(grip, cane.at(-1)!) };
}

export const goFishing: Animation = {
  name: 'fisher',
  note: 'A bite, a heave, and lunch.',
  anchor: 'floor',
  frontal: true,
  loop: 1,
  frames: keyframes(
    { ...FACING, gear: 0.3, rod: -80, bend: 0, float: 0 },
    {
      4: { ...STANDING, gear: 1, rod: -42, gaze: 0.6 },
      10: { rod: -46, nod: 4 },
      14: { rod: -42, eyes: 'drowsy', nod: 8 },
      21: { stretch: 0.95, nod: 12 },
      22: { eyes: 'wide', stretch: 1.08, nod: 0, bend: 4, float: 2 },
      24: { bend: 1, float: 0, stretch: 1 },
      26: { eyes: 'wince', lean: 8, bend: 6, float: 2 },
      28: { lean: -10, rod: -62, bend: 8 },
      30: { lean: -3, rod: -52 },
      32: { lean: -14, rod: -85, bend: 0, eyes: 'open', gaze: -0.6 },
      36: { lean: -6, nod: -28, beak: 1.3, gear: 0, nearWing: -50 },
      41: { stretch: 1.1 },
      43: { stretch: 0.84, beak: 0, nod: 0, lean: 0, gaze: 0, eyes: 'happy' },
      46: { stretch: 1.03, nearWing: 50 },
      48: { stretch: 1, nearWing: 20 },
      50: { nearWing: 50 },
      53: FACING,
    },
  ).map((pose, frame) => {
    const { rod, tip } = tackle(pose.rod, pose.bend, pose.gear);
    const flight = progress(frame, 31, 42);
    const caught = {
      x: mix(HOLE, 6, flight),
      y: mix(-5, -21, flight) - 19 * arc(flight),
      rotate: -80 - 190 * flight,
    };
    const floatY = -4.4 + pose.float + 0.5 * sin(frame * 40);
    return [
      waterHole(HOLE, 5.5 * Math.min(progress(frame, -1, 3), 1 - progress(frame, 42, 47))),
      frame > 3 &&
        frame < 32 && [string(tip, [HOLE, floatY]), fill(oval(HOLE, floatY, 1.4), RED.base)],
      penguin({ ...pose, nearHand: frame > 1 && frame < 35 ? [4, -8] : undefined }),
      rod,
      place({ x: HOLE, scale: 0.6 }, splash(0, progress(frame, 30, 38))),
      flight > 0 && flight < 1 && place(caught, fish(frame % 2 ? 30 : -30)),
      heart(14, -26 - 7 * progress(frame, 44, 53), 1.2 * Math.sqrt(arc(progress(frame, 44, 54)))),
    ];
  }),
};

export const asleep = (breath: number): PenguinPose => ({
  ...SITTING,
  eyes: 'shut',
  stretch: 0.94 + 0.04 * breath,
  nod: -7 + 3 * breath,
  gaze: 0.8,
  wind: 5,
});

export function inNightcap(pose: PenguinPose, droop: number, size = 1): Drawing {
  const hat = (): Drawing => place({ scale: size, about: [0, -8] }, nightcap(droop));
  return onFloor(penguin(pose, size > 0.3 ? { ...RED_SCARF, hat } : RED_SCARF));
}

export const sleep: Animation = {
  name: 'napper',
  note: 'Forty winks.',
  anchor: 'floor',
  frontal: true,
  loop: -4,
  intro: inBetweens(
    { ...FACING, cap: 0, snore: 0 },
    {
      2: { eyes: 'shut', beak: 1.2, stretch: 1.06, nearWing: -130, farWing: 130 },
      5: { ...asleep(0), eyes: 'drowsy', stretch: 0.9, cap: 1 },
      7: { ...asleep(0), snore: 1 },
    },
  ).map((pose) => [
    inNightcap(pose, 2, pose.cap),
    place({ scale: pose.snore, about: [10, -25] }, snores(10, -25, 0)),
  ]),
  frames: cycle(28, (phase) => {
    const breath = sin(phase);
    return [
      inNightcap(asleep(breath), 2 - breath),
      bubble(3.2 - breath, -14, 1.7 - 1.4 * breath),
      snores(10, -25, phase),
    ];
  }),
};

export const bellySlide: Animation = {
  name: 'slider',
  note: 'Tobogganing: an action with a speed travels.',
  anchor: 'floor',
  leaps: true,
  speed: 4,
  loop: 1,
  frames: keyframes(
    { ...STANDING, hop: 0 },
    {
      1: { stretch: 0.82, lean: 10, nearWing: -70 },
      4: {
        stretch: 1.1,
        lean: 0,
        roll: 55,
        nod: -35,
        hop: 4,
        turn: 55,
        look: -15,
        wind: 30,
        nearToe: 50,
        farToe: 50,
      },
      6: {
        stretch: 1.12,
        roll: 86,
        nod: -72,
        hop: 0,
        eyes: 'happy',
        beak: 0.8,
        nearWing: -35,
        farWing: 0,
      },
      9: { roll: 80, nearWing: -60, nearToe: 20 },
      12: { roll: 85, nearWing: -30, nearToe: 60, farToe: 20 },
      15: { roll: 80, nearWing: -60, nearToe: 20, farToe: 60 },
      19: { roll: 85, nearWing: -30, nearToe: 60, eyes: 'open', beak: 0 },
      22: { ...STANDING, roll: 12, hop: 3, nearWing: -90, farWing: 90 },
      24: { ...STANDING, hop: 0, stretch: 0.88 },
    },
  ).map((pose, frame) => [
    frame > 5 && frame < 20 && dust(-13, (frame % 3) / 3),
    onFloor(penguin({ ...pose, flutter: frame * 70 }), pose.hop),
  ]),
};

export const dance: Animation = {
  name: 'dancer',
  note: 'A tap dance.',
  anchor: 'floor',
  frontal: true,
  loop: 3,
  intro: inBetweens(FACING, {
    3: { stretch: 0.93, nearWing: -75, farWing: 75, beak: 0.6 },
  }).map((pose) => penguin(pose)),
  frames: cycle(12, (phase, frame) => {
    const sway = sin(phase);
    const rise = (frame % 6) / 6;
    return [
      musicNote(frame < 6 ? -14 : 14, -24 - 6 * rise, 1, frame < 6 ? YELLOW : TEAL),
      penguin({
        ...FACING,
        eyes: 'happy',
        beak: 0.6,
        look: 22 * sway,
        lean: 11 * sway,
        nod: -8 * sin(phase - 50),
        y: -1.5 * Math.abs(sway),
        stretch: 1 - 0.07 * cos(2 * phase),
        nearWing: -75 - 50 * sway,
        farWing: 75 - 50 * sway,
        nearFoot: [-5 - 3 * Math.max(0, sway), -4 * Math.max(0, sway)],
        farFoot: [5 + 3 * Math.max(0, -sway), -4 * Math.max(0, -sway)],
        nearToe: 40 * Math.max(0, sway),
        farToe: 40 * Math.min(0, sway),
      }),
    ];
  }),
};

const juggling = (phase: number): PenguinPose => ({
  ...FACING,
  gaze: -1,
  look: 12 * sin(phase * 3),
  stretch: 0.98 + 0.02 * cos(phase * 3),
  nearWing: -80 - 25 * cos(phase * 3),
  farWing: 80 + 25 * sin(phase * 3),
});

/** A ball is in the air until the age of 14, and back in the throwing wing at 18. */
function juggledBall(age: number, tones: Tones, scale = 1): Drawing {
  const [thrown, passed] = [progress(age, 0, 14), progress(age, 14, 18)];
  const [x, y] = [-14 * cos(180 * (thrown + passed)), -15 - 24 * arc(thrown) + 6 * arc(passed)];
  return place({ scale, about: [x, y] }, ball(x, y, tones));
}

const BALLS = [YELLOW, PINK, BLUE];

export const juggle: Animation = {
  name: 'juggler',
  note: 'Three balls, no fingers.',
  anchor: 'floor',
  frontal: true,
  loop: 3,
  // The balls swell out of nothing, on their way to their places in the first frame.
  intro: inBetweens({ ...FACING, part: 0 }, { 5: { ...juggling(0), part: 1 } }).map((pose) => [
    penguin(pose),
    [mix(16, 18, pose.part), mix(0, 5, pose.part), mix(15, 11.5, pose.part)].map((age, i) =>
      juggledBall(age, BALLS[i], Math.min(1, 0.4 + pose.part)),
    ),
  ]),
  frames: cycle(18, (phase, frame) => [
    penguin(juggling(phase)),
    BALLS.map((tones, i) => juggledBall((frame + i * 6) % 18, tones)),
  ]),
};

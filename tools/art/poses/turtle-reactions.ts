// How the turtle meets gaps, edges, friends and the pointer.
import type { Animation, Reactions } from '../animation.ts';
import { heart } from '../characters/effects.ts';
import {
  EYES_IN_THE_DARK,
  RESTING,
  turtle,
  type Feet,
  type TurtlePose,
} from '../characters/turtle.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { onFloor } from '../drawing/placement.ts';
import { cos, sin, type Drawing, type Point } from '../drawing/shapes.ts';
import { GREETING, HELD, hungBy, JUMPING, PERCHING, STARTLED, WATCHING } from './reactions.ts';
import { HIDDEN, paddling } from './turtle-moves.ts';

const drawn = (poses: readonly TurtlePose[]): Drawing[] => poses.map((pose) => turtle(pose));

const planted = ([hindX, hindY]: Point, [foreX, foreY]: Point): Feet => [
  [hindX, hindY],
  [foreX, foreY],
  [hindX + 4, hindY],
  [foreX + 4, foreY],
];

const heave: Animation = {
  ...JUMPING,
  note: 'Nobody told it that turtles cannot jump.',
  intro: drawn(
    inBetweens(RESTING, {
      2: { y: 2, head: [9, -16], eyes: 'keen' },
      3: { stretch: 0.9, eyes: 'wince' },
      4: {},
    }),
  ),
  frames: keyframes(RESTING, {
    0: { y: -2, tilt: -16, head: [11, -15], eyes: 'keen', feet: planted([-14, 0], [5, -5]) },
    1: { tilt: -10, head: [12, -15], mouth: 0.8, eyes: 'open', feet: planted([-16, -2], [7, -5]) },
    2: { tilt: -3, eyes: 'happy', mouth: 1, feet: planted([-17, -4], [8, -4]) },
    3: { tilt: 3, head: [11, -17] },
    5: { tilt: 10, head: [9, -19], eyes: 'wide', mouth: 0.6, feet: planted([-13, -4], [4, 0]) },
  }).map((pose) => onFloor(turtle(pose))),
  outro: drawn(
    inBetweens(RESTING, {
      1: { y: 2, stretch: 0.9, head: [9, -14], eyes: 'wince' },
      2: { y: 1.5, stretch: 1, eyes: 'happy' },
      4: RESTING,
    }),
  ),
};

const seated = (phase: number): TurtlePose => ({
  ...RESTING,
  tilt: -19,
  y: 0.4,
  head: [12, -14 + 0.6 * sin(phase)],
  nod: 22 + 4 * sin(phase - 60),
  look: 40,
  feet: planted([-7, 0], [3, 0]),
});

const sitUp: Animation = {
  ...PERCHING,
  note: 'A good place to watch the world go by.',
  intro: drawn(inBetweens(RESTING, { 5: seated(0) })),
  frames: cycle(18, (phase, frame) =>
    turtle({ ...seated(phase), eyes: frame === 12 || frame === 13 ? 'shut' : 'open' }),
  ),
};

const bumpHeads: Animation = {
  ...GREETING,
  note: 'A slow nod, and a bump of heads.',
  frames: keyframes(RESTING, {
    4: { head: [11, -12], nod: 22, tilt: 4, eyes: 'shut', look: 40 },
    8: { head: [9, -19], nod: -8, tilt: -2, eyes: 'open', mouth: 0.7 },
    11: { head: [14, -17], nod: 8, tilt: 0, look: 55, mouth: 0, eyes: 'happy' },
    13: { head: [14, -18], nod: -6 },
    15: { head: [14, -17], nod: 8 },
    19: RESTING,
  }).map((pose, frame) => [
    turtle(pose),
    heart(15, -29 - 2 * progress(frame, 11, 19), 0.9 * Math.sqrt(arc(progress(frame, 10, 19)))),
  ]),
};

const craning = (phase: number): TurtlePose => ({
  ...RESTING,
  tilt: -5,
  head: [11 + sin(phase), -22 + 0.6 * cos(phase)],
  nod: -15 + 4 * sin(phase),
  look: 30,
  mouth: 0.9,
});

const crane: Animation = {
  ...WATCHING,
  note: 'So that is what the neck is for.',
  intro: drawn(inBetweens(RESTING, { 4: craning(0) })),
  frames: drawn(cycle(14, craning)),
};

const takeCover: Animation = {
  ...STARTLED,
  note: 'Indoors until the pointer has gone.',
  intro: drawn(
    inBetweens(RESTING, {
      1: { eyes: 'wide', mouth: 0.8, head: [10, -19] },
      2: {},
      4: { ...HIDDEN, stretch: 0.88 },
      6: HIDDEN,
    }),
  ),
  frames: keyframes(HIDDEN, {
    1: { tilt: 2 },
    2: { tilt: -2 },
    3: { tilt: 0 },
    14: {},
    15: { headIn: 0.5, head: [11, -11] },
    16: { headIn: 0.3, nod: -14 },
    19: {},
    20: { headIn: 0.5, nod: 0 },
    21: HIDDEN,
    23: {},
  }).map((pose, frame) => [
    turtle(pose),
    frame > 6 && frame < 15 && frame !== 10 && EYES_IN_THE_DARK,
  ]),
  outro: drawn(
    inBetweens(HIDDEN, {
      1: { headIn: 0.5, head: [11, -11] },
      3: { headIn: 0, look: 45 },
      5: { look: -15 },
      8: { ...RESTING, eyes: 'happy' },
      9: {},
    }),
  ),
};

const treadAir: Animation = {
  ...HELD,
  note: 'Still walking.',
  frames: cycle(12, (phase) =>
    hungBy(
      [-2, -20.4],
      5 * sin(phase),
      turtle({
        ...RESTING,
        y: -1,
        head: [10, -12],
        nod: -8,
        look: 12,
        mouth: 0.7,
        feet: paddling(2 * phase),
      }),
    ),
  ),
};

export const turtleReactions: Reactions = {
  jumper: heave,
  sitter: sitUp,
  greeter: bumpHeads,
  watcher: crane,
  startled: takeCover,
  held: treadAir,
};

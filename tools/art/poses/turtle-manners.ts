// How the turtle keeps out of the way, and goes to bed.
import type { Animation, Manners } from '../animation.ts';
import { snores } from '../characters/effects.ts';
import { RESTING, turtle, type TurtlePose } from '../characters/turtle.ts';
import { cycle, inBetweens, keyframes } from '../drawing/motion.ts';
import { HUDDLING, SLEEPING, YAWNING } from './reactions.ts';
import { dozing } from './turtle-actions.ts';

const LYING_LOW: TurtlePose = { ...dozing(0), head: [10, -11], eyes: 'open' };

const huddle: Animation = {
  ...HUDDLING,
  note: 'Lying low, with a periscope now and then.',
  intro: inBetweens(RESTING, { 3: LYING_LOW }).map((pose) => turtle(pose)),
  frames: (
    [
      {},
      { eyes: 'shut' },
      { head: [10, -22], look: 45, nod: -14 },
      { head: [10, -13], look: 0, nod: -6, eyes: 'happy' },
    ] satisfies Partial<TurtlePose>[]
  ).map((changes) => turtle({ ...LYING_LOW, ...changes })),
};

const yawn: Animation = {
  ...YAWNING,
  note: 'It has been a long day.',
  frames: keyframes(RESTING, {
    0: { eyes: 'drowsy' },
    2: { head: [10, -15], nod: 6 },
    7: { head: [9, -20], nod: -18, mouth: 1.4, eyes: 'shut', stretch: 1.04 },
    12: { mouth: 1.7, eyes: 'wince' },
    16: { head: [10, -15], nod: 5, mouth: 0, eyes: 'shut', stretch: 0.97 },
    19: { ...RESTING, eyes: 'drowsy' },
  }).map((pose) => turtle(pose)),
};

const sleep: Animation = {
  ...SLEEPING,
  note: 'Out for the night, and a good stretch after it.',
  intro: inBetweens(RESTING, {
    1: { eyes: 'drowsy' },
    4: { head: [10, -14], nod: 6, legsIn: 0.5 },
    7: dozing(0),
  }).map((pose) => turtle(pose)),
  frames: cycle(4, (phase) => [turtle(dozing(phase)), snores(10, -23, phase / 2)]),
  outro: inBetweens(dozing(0), {
    2: { head: [10, -13], eyes: 'drowsy' },
    5: { ...RESTING, eyes: 'drowsy' },
    9: { y: -2, tilt: -5, head: [11, -24], nod: -16, mouth: 1.2, eyes: 'wince' },
    12: { tilt: -2 },
    15: { ...RESTING, stretch: 0.95, eyes: 'happy' },
    17: RESTING,
  }).map((pose) => turtle(pose)),
};

export const turtleManners: Manners = { huddler: huddle, yawner: yawn, sleeper: sleep };

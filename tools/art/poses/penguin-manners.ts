// How the penguins keep out of the way, and go to bed.
import type { Animation, Manners } from '../animation.ts';
import { bubble, snores } from '../characters/effects.ts';
import { FACING, penguin, STANDING, type PenguinPose } from '../characters/penguin.ts';
import { cycle, inBetweens, keyframes } from '../drawing/motion.ts';
import { cos, type Drawing } from '../drawing/shapes.ts';
import { asleep, inNightcap } from './penguin-actions.ts';
import type { Figure } from './penguin-moves.ts';
import { HUDDLING, SLEEPING, YAWNING } from './reactions.ts';
import { DECK } from './skateboarder.ts';
import { AT_REST, parked } from './skateboarder-reactions.ts';

function huddle(figure: Figure, standing: PenguinPose): Animation {
  const snug: PenguinPose = { ...standing, stretch: 0.9, nearWing: -8, farWing: 12, wind: 8 };
  const poses: PenguinPose[] = [
    snug,
    { ...snug, eyes: 'shut' },
    { ...snug, stretch: 1.04, lean: 8, nod: -16, look: 16, gaze: -1, farWing: 140, nearWing: -40 },
    { ...snug, look: -36, nod: -5, eyes: 'happy' },
  ];
  return {
    ...HUDDLING,
    note: 'Quiet as a mouse, but it has to peek.',
    intro: inBetweens(standing, {
      1: { lean: -7, stretch: 0.95, nearWing: -60, farWing: 60, wind: 70 },
      2: { ...snug, stretch: 0.84, eyes: 'happy', wind: 30 },
      3: snug,
    }).map((pose) => figure(pose)),
    frames: poses.map((pose) => figure(pose)),
  };
}

function yawn(figure: Figure, standing: PenguinPose): Animation {
  return {
    ...YAWNING,
    note: 'Is that the time?',
    frames: keyframes(standing, {
      0: { eyes: 'drowsy', wind: 20 },
      2: { stretch: 0.95, nod: 6, turn: 26, wind: 10 },
      6: { stretch: 1.06, lean: -4, nod: -16, beak: 1.6, eyes: 'shut', farWing: 130 },
      10: { stretch: 1.08, beak: 1.8, farWing: 145, eyes: 'wince' },
      14: { stretch: 0.92, lean: 2, nod: 6, beak: 0, farWing: 15, eyes: 'shut' },
      17: { ...standing, eyes: 'drowsy' },
    }).map((pose) => figure(pose)),
  };
}

type Sleepy = PenguinPose & { readonly cap: number };

/** `seat` is the height of what it sits on, and `draw` puts the nightcap on, if it has one. */
function sleep(draw: (pose: Sleepy) => Drawing, awake: PenguinPose, seat: number): Animation {
  const upright: Sleepy = { ...awake, cap: 0 };
  const settled: Sleepy = { ...asleep(-1), cap: 1 };
  return {
    ...SLEEPING,
    note: 'Out for the night, and a good stretch after it.',
    frontal: true,
    intro: inBetweens(upright, {
      1: { eyes: 'drowsy' },
      4: { ...settled, eyes: 'drowsy', stretch: 0.86, nod: 0 },
      6: settled,
    }).map(draw),
    frames: cycle(4, (phase) => [
      draw({ ...asleep(-cos(phase)), cap: 1 }),
      bubble(3.2 + cos(phase), seat - 14, 1.7 + 1.4 * cos(phase)),
      snores(10, seat - 25, phase / 2),
    ]),
    outro: inBetweens(settled, {
      1: { eyes: 'drowsy', nod: 0, gaze: 0 },
      3: { ...upright, cap: 0.5, stretch: 0.88, eyes: 'drowsy' },
      6: { cap: 0, stretch: 1.1, nearWing: -150, farWing: 150, eyes: 'wince', beak: 1.3 },
      8: { lean: -6 },
      10: { lean: 6 },
      13: { ...upright, stretch: 0.93, eyes: 'happy' },
      15: upright,
    }).map(draw),
  };
}

export const penguinManners: Manners = {
  huddler: huddle(penguin, STANDING),
  yawner: yawn(penguin, STANDING),
  sleeper: sleep((pose) => inNightcap(pose, 2, pose.cap), FACING, 0),
};

export const skaterManners: Manners = {
  huddler: huddle(parked, AT_REST),
  yawner: yawn(parked, AT_REST),
  sleeper: sleep(parked, FACING, DECK),
};

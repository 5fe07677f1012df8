// How a cat keeps out of the way, and goes to bed.
import type { Animation, Manners } from '../animation.ts';
import { cat, ON_ALL_FOURS, SEATED_SIDEWAYS, type CatPose, type Fur } from '../characters/cat.ts';
import { snores } from '../characters/effects.ts';
import { cycle, inBetweens, keyframes } from '../drawing/motion.ts';
import { napping } from './cat-actions.ts';
import { HUDDLING, SLEEPING, YAWNING } from './reactions.ts';

const TUCKED_IN: CatPose = { ...SEATED_SIDEWAYS, head: [5, -18], tail: -60, curl: 110 };

const huddle = (fur: Fur): Animation => ({
  ...HUDDLING,
  note: 'Not on the keyboard, for once.',
  intro: inBetweens(ON_ALL_FOURS, { 3: TUCKED_IN }).map((pose) => cat(pose, fur)),
  frames: (
    [
      {},
      { eyes: 'shut' },
      { chest: [3, -13], head: [7, -23], look: 45, nod: -14, tail: -40, curl: 70 },
      { look: 0, nod: -8, eyes: 'happy', curl: 140 },
    ] satisfies Partial<CatPose>[]
  ).map((changes) => cat({ ...TUCKED_IN, ...changes }, fur)),
});

const yawn = (fur: Fur): Animation => ({
  ...YAWNING,
  note: 'All of its teeth.',
  frames: keyframes(ON_ALL_FOURS, {
    0: { eyes: 'drowsy' },
    2: { head: [7, -16], nod: 6, look: 12 },
    6: { head: [6, -20], nod: -16, mouth: 1.4, ears: 20, eyes: 'shut', tail: -20 },
    10: { mouth: 1.7, ears: 28, eyes: 'wince', curl: 110 },
    14: { head: [7, -16], nod: 5, mouth: 0, ears: 4, eyes: 'shut', tail: -55 },
    17: { ...ON_ALL_FOURS, eyes: 'drowsy' },
  }).map((pose) => cat(pose, fur)),
});

const sleep = (fur: Fur): Animation => ({
  ...SLEEPING,
  note: 'Out for the night, and a good stretch after it.',
  intro: inBetweens(ON_ALL_FOURS, {
    1: { eyes: 'drowsy' },
    4: { ...napping(0), head: [6, -13], nod: 0, eyes: 'drowsy' },
    7: napping(0),
  }).map((pose) => cat(pose, fur)),
  frames: cycle(4, (phase) => [cat(napping(phase), fur), snores(9, -22, phase / 2)]),
  outro: inBetweens(napping(0), {
    2: { head: [6, -13], nod: 0, ears: 0, eyes: 'drowsy' },
    6: {
      hips: [-8, -14],
      chest: [3, -6],
      arch: -1.4,
      head: [7, -12],
      nod: -14,
      mouth: 1.3,
      ears: 20,
      eyes: 'wince',
      paws: [
        [-9, 0],
        [13, 0],
        [-6, 0],
        [15, 0],
      ],
      tail: -10,
      curl: 60,
    },
    9: { curl: 110 },
    13: { ...ON_ALL_FOURS, hips: [-6, -12], chest: [3, -12], arch: 4, eyes: 'happy' },
    16: ON_ALL_FOURS,
  }).map((pose) => cat(pose, fur)),
});

export const catManners = (fur: Fur): Manners => ({
  huddler: huddle(fur),
  yawner: yawn(fur),
  sleeper: sleep(fur),
});

// How a cat meets gaps, edges, friends and the pointer.
import type { Animation, Reactions } from '../animation.ts';
import {
  cat,
  ON_ALL_FOURS,
  SEATED_SIDEWAYS,
  type CatPose,
  type Fur,
  type Paws,
} from '../characters/cat.ts';
import { heart } from '../characters/effects.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { sin, type Point } from '../drawing/shapes.ts';
import { GREETING, HELD, hungBy, JUMPING, PERCHING, STARTLED, WATCHING } from './reactions.ts';

/** Each far paw is just ahead of its near one. */
const inPairs = (hind: Point, fore: Point): Paws => [
  hind,
  fore,
  [hind[0] + 2.5, hind[1]],
  [fore[0] + 2.5, fore[1]],
];

const CROUCHED: CatPose = {
  ...ON_ALL_FOURS,
  hips: [-7, -7],
  chest: [3, -6.5],
  head: [7, -13],
  ears: 12,
};

const leap = (fur: Fur): Animation => ({
  ...JUMPING,
  note: 'A leap, measured first.',
  intro: keyframes(ON_ALL_FOURS, {
    0: { hips: [-7, -9], chest: [3, -8.5], head: [7, -16], look: 35 },
    1: { ...CROUCHED, hips: [-7, -9], look: 40, eyes: 'keen', curl: 40 },
    2: { hips: [-8, -6], nod: -8, curl: 100 },
  }).map((pose) => cat(pose, fur)),
  frames: keyframes(ON_ALL_FOURS, {
    0: {
      hips: [-6, -9],
      chest: [3, -14],
      head: [7, -21],
      nod: -12,
      look: 40,
      ears: 14,
      paws: inPairs([-13, 0], [10, -7]),
      tail: -60,
      curl: 60,
    },
    1: {
      hips: [-7, -9],
      chest: [4, -12],
      head: [8, -20],
      paws: inPairs([-15, -1], [13, -7]),
      tail: -48,
    },
    3: {
      chest: [4, -9],
      arch: 1.5,
      head: [8, -17],
      nod: 0,
      paws: inPairs([-15, -4], [13, -2]),
      tail: -38,
      curl: 40,
    },
    5: {
      hips: [-6, -14],
      chest: [3, -10],
      head: [8, -16],
      nod: 10,
      ears: 0,
      paws: inPairs([-11, -6], [8, 0]),
      tail: -25,
      curl: 20,
    },
  }).map((pose) => onFloor(cat(pose, fur))),
  outro: inBetweens(CROUCHED, {
    1: { hips: [-6, -11], nod: 8, eyes: 'shut', paws: inPairs([-8, -2], [6, 0]), tail: -25 },
    2: { ...CROUCHED, head: [7, -14] },
    4: ON_ALL_FOURS,
  }).map((pose) => cat(pose, fur)),
});

const surveying = (phase: number): CatPose => ({
  ...SEATED_SIDEWAYS,
  look: 42,
  nod: 8 + 3 * sin(phase),
  tail: -72 + 5 * sin(phase),
  curl: 120 + 28 * sin(phase - 60),
});

const survey = (fur: Fur): Animation => ({
  ...PERCHING,
  note: 'All this is mine.',
  intro: inBetweens(ON_ALL_FOURS, { 5: surveying(0) }).map((pose) => cat(pose, fur)),
  frames: cycle(18, (phase, frame) =>
    cat({ ...surveying(phase), eyes: frame === 12 || frame === 13 ? 'shut' : 'open' }, fur),
  ),
});

const rubNoses = (fur: Fur): Animation => ({
  ...GREETING,
  note: 'A sniff, and a rub of noses.',
  frames: keyframes(ON_ALL_FOURS, {
    3: { head: [8, -17], chest: [4, -10], look: 50, tail: -30, curl: 30 },
    5: { head: [9, -17], chest: [5, -10], hips: [-6, -11], nod: -6 },
    7: { head: [9.5, -19], nod: -12, eyes: 'happy', ears: 8, curl: 55 },
    10: { head: [9.3, -16], nod: 3, curl: 15 },
    13: { head: [9.5, -19], nod: -12, curl: 55 },
    16: { head: [8, -18], nod: 0, look: 35, ears: 0, mouth: 0.6 },
    19: ON_ALL_FOURS,
  }).map((pose, frame) => [
    cat(pose, fur),
    heart(14, -32 - 2 * progress(frame, 8, 18), 0.9 * Math.sqrt(arc(progress(frame, 8, 19)))),
  ]),
});

const reaching = (paw: Point): Paws => [[-2, 0], paw, [-1, 0], [5, 0]];
const POISED: CatPose = {
  ...SEATED_SIDEWAYS,
  chest: [1, -13],
  head: [1, -22],
  nod: -22,
  look: 38,
  paws: reaching([9, -10]),
};

const swipe = (fur: Fur): Animation => ({
  ...WATCHING,
  note: 'It is a mouse, after all.',
  intro: inBetweens(ON_ALL_FOURS, { 4: POISED }).map((pose) => cat(pose, fur)),
  frames: keyframes(POISED, {
    2: { paws: reaching([8, -12]), head: [1, -21], curl: 150 },
    4: {
      paws: reaching([13, -25]),
      chest: [2, -15],
      head: [1, -24],
      nod: -30,
      mouth: 0.7,
      curl: 100,
    },
    6: { paws: reaching([14, -15]), nod: -24 },
    8: { paws: reaching([13, -26]), nod: -30, curl: 150 },
    10: { paws: reaching([14, -14]), mouth: 0, nod: -24 },
    14: POISED,
  })
    .slice(0, -1)
    .map((pose) => cat(pose, fur)),
});

const bristle = (fur: Fur): Animation => ({
  ...STARTLED,
  note: 'Twice the size, and hissing.',
  leaps: true,
  loop: 1,
  frames: keyframes(
    { ...ON_ALL_FOURS, hop: 0 },
    {
      0: { stretch: 0.92, eyes: 'wide' },
      2: {
        stretch: 1,
        hop: 3,
        hips: [-8, -13],
        chest: [3, -13],
        arch: 6,
        bristle: 3.5,
        head: [9, -14],
        look: 10,
        mouth: 1.1,
        ears: 28,
        paws: inPairs([-10, 0], [3, 0]),
        tail: -35,
        curl: 35,
      },
      4: { hop: 0 },
      5: { arch: 7, bristle: 4.5, eyes: 'keen', curl: 20 },
      7: { arch: 6, bristle: 3, curl: 45 },
      9: { arch: 7, bristle: 4.5, curl: 20 },
      11: { arch: 4, bristle: 2, mouth: 0, eyes: 'open' },
      14: ON_ALL_FOURS,
    },
  ).map((pose) => place({ y: -pose.hop }, cat(pose, fur))),
});

const hangLimp = (fur: Fur): Animation => ({
  ...HELD,
  note: 'By the scruff, and it will remember this.',
  frames: cycle(12, (phase) => {
    const kick = 2 * sin(2 * phase);
    const lag = -1.5 * sin(phase - 70);
    const pose: CatPose = {
      ...ON_ALL_FOURS,
      head: [2, -21],
      chest: [0, -13],
      hips: [-1 + lag, -3],
      look: 18,
      nod: 5,
      eyes: 'drowsy',
      ears: 20,
      paws: [
        [lag + kick, 8 - kick / 2],
        [5, -4],
        [4 + lag - kick, 7 + kick / 2],
        [9, -6],
      ],
      tail: -135,
      curl: -60 + 40 * sin(phase - 120),
    };
    return hungBy([0, -27], 7 * sin(phase), cat(pose, fur));
  }),
});

export const catReactions = (fur: Fur): Reactions => ({
  jumper: leap(fur),
  sitter: survey(fur),
  greeter: rubNoses(fur),
  watcher: swipe(fur),
  startled: bristle(fur),
  held: hangLimp(fur),
});

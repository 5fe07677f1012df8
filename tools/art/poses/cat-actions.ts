// What a cat does when it stops walking.
import type { Animation } from '../animation.ts';
import {
  cat,
  ON_ALL_FOURS,
  SEATED,
  SEATED_SIDEWAYS,
  type CatPose,
  type Fur,
  type Paws,
} from '../characters/cat.ts';
import { RED } from '../characters/colours.ts';
import { heart, snores } from '../characters/effects.ts';
import { carton, yarn } from '../characters/props.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { place } from '../drawing/placement.ts';
import { fill, mix, oval, sin, type Drawing } from '../drawing/shapes.ts';
import { TROT, trotting } from './cat-moves.ts';

const lifting = (x: number, y: number): Paws => [
  SEATED.paws[0],
  SEATED.paws[1],
  SEATED.paws[2],
  [x, y],
];

/** It sits, then turns to the viewer. */
const SITTING_DOWN = inBetweens(ON_ALL_FOURS, {
  2: { ...SEATED_SIDEWAYS, head: [3, -20], look: 15 },
  3: { ...SEATED, hips: [-2, -6], head: [1, -20], look: 8, stretch: 0.95 },
  4: SEATED,
});

export const wash = (fur: Fur): Animation => ({
  name: 'washer',
  note: 'A lick, and behind the ear.',
  anchor: 'floor',
  loop: 2,
  intro: SITTING_DOWN.map((pose) => cat(pose, fur)),
  frames: keyframes(SEATED, {
    3: { curl: 100 },
    6: { paws: lifting(5, -11), eyes: 'shut', look: 22, nod: 10, mouth: 0.7 },
    8: { paws: lifting(4, -14), nod: 3, mouth: 0.3 },
    10: { paws: lifting(5, -11), nod: 10, mouth: 0.7, curl: 150 },
    12: { paws: lifting(4, -14), nod: 3, mouth: 0 },
    15: { paws: lifting(9, -21), nod: 18, ears: 15, eyes: 'happy', look: 0 },
    18: { paws: lifting(6, -15), nod: 8, curl: 100 },
    21: { paws: lifting(9, -21), nod: 18 },
    25: SEATED,
  }).map((pose) => cat(pose, fur)),
});

export const napping = (phase: number): CatPose => ({
  ...ON_ALL_FOURS,
  hips: [-7, -5.4],
  chest: [2, -5.4],
  arch: 2 + 0.9 * sin(phase),
  head: [6, -9],
  look: 0,
  nod: 8,
  eyes: 'shut',
  ears: 6,
  paws: [
    [-5, 0],
    [2, 0],
    [-6, 0],
    [11, 0],
  ],
  tail: -75,
  curl: 120 + 25 * sin(phase),
});

export const nap = (fur: Fur): Animation => ({
  name: 'napper',
  note: 'A catnap.',
  anchor: 'floor',
  loop: -5,
  intro: inBetweens(
    { ...ON_ALL_FOURS, snore: 0 },
    {
      2: { eyes: 'shut', mouth: 1.3, nod: -12, ears: 16, look: 12 },
      3: { hips: [-7, -9] },
      6: { ...napping(0), head: [6, -12], nod: 0, eyes: 'drowsy' },
      9: { ...napping(0), snore: 1 },
    },
  ).map((pose) => [
    cat(pose, fur),
    pose.snore > 0.5 && place({ scale: pose.snore, about: [9, -20] }, snores(9, -22, 0)),
  ]),
  frames: cycle(24, (phase, frame) => [
    cat({ ...napping(phase), ears: frame === 14 || frame === 16 ? 22 : 6 }, fur),
    snores(9, -22, phase),
  ]),
});

export const stretch = (fur: Fur): Animation => ({
  name: 'stretcher',
  note: 'A long stretch and a yawn.',
  anchor: 'floor',
  loop: 1,
  frames: keyframes(ON_ALL_FOURS, {
    6: {
      hips: [-8, -13],
      chest: [3, -6],
      arch: -1.4,
      head: [7, -12],
      eyes: 'shut',
      paws: [
        [-9, 0],
        [13, 0],
        [-6, 0],
        [16, 0],
      ],
      tail: -10,
      curl: 60,
    },
    10: { hips: [-9, -14], mouth: 1.4, nod: -16, ears: 22, eyes: 'wince', curl: 110 },
    15: { curl: 70 },
    18: { mouth: 0, nod: 0, ears: 0, eyes: 'drowsy' },
    23: {
      ...ON_ALL_FOURS,
      hips: [-6, -12],
      chest: [3, -12],
      arch: 4,
      head: [8, -16],
      eyes: 'happy',
    },
    26: {},
    29: ON_ALL_FOURS,
  }).map((pose) => cat(pose, fur)),
});

/** One stride. `playing` goes from 0, head up and no wool, to 1, with the wool at its paws. */
function chase(fur: Fur, playing: (part: number) => number): Drawing[] {
  return cycle(TROT.frames, (phase, frame) => {
    const [part, bounce] = [playing(frame / TROT.frames), arc(frame / TROT.frames)];
    const look = mix(ON_ALL_FOURS.look, 42, part);
    // It rolls in from the distance, and away again.
    const wool = { x: mix(21, 14 + 4 * bounce, part), y: -2 * bounce, scale: Math.sqrt(part) };
    return [
      cat({ ...trotting(phase, frame), nod: 12 * part, look }, fur),
      place(wool, yarn(0, -4, phase / 2)),
    ];
  });
}

export const dribble = (fur: Fur): Animation => ({
  name: 'dribbler',
  note: 'After a ball of wool.',
  anchor: 'floor',
  speed: TROT.speed,
  loop: -6,
  intro: chase(fur, (part) => part),
  frames: chase(fur, () => 1),
  outro: chase(fur, (part) => 1 - part),
});

export const pounce = (fur: Fur): Animation => ({
  name: 'pouncer',
  note: 'The red dot gets away again.',
  anchor: 'floor',
  leaps: true,
  loop: 1,
  frames: keyframes(
    { ...ON_ALL_FOURS, hop: 0, dot: 20 },
    {
      4: {
        hips: [-10, -10],
        chest: [0, -6],
        head: [5, -10],
        look: 40,
        ears: 14,
        eyes: 'keen',
        dot: 18,
      },
      6: { hips: [-9, -13], curl: 20 },
      8: { hips: [-11, -10], curl: 100, dot: 20 },
      10: { hips: [-9, -13], curl: 20 },
      12: { hips: [-11, -7], curl: 100, dot: 17 },
      15: {
        hop: 8,
        hips: [-5, -9],
        chest: [5, -14],
        head: [9, -21],
        eyes: 'open',
        mouth: 0.9,
        paws: [
          [-12, 0],
          [14, -9],
          [-10, 0],
          [16, -11],
        ],
        curl: 0,
      },
      18: {
        hop: 0,
        hips: [-3, -14],
        chest: [6, -7],
        head: [10, -12],
        eyes: 'wince',
        mouth: 0,
        paws: [
          [-6, -3],
          [15, 0],
          [-4, -2],
          [17, 0],
        ],
        tail: -10,
      },
      20: {
        hips: [-4, -10],
        paws: [
          [-6, 0],
          [15, 0],
          [-4, 0],
          [17, 0],
        ],
        dot: 16,
      },
      21: { dot: -17 },
      24: { eyes: 'open', nod: 16, ears: 0, curl: 120 },
      29: { look: -35, nod: -10, head: [8, -17] },
      33: { ...ON_ALL_FOURS, dot: -20 },
    },
  ).map((pose, frame) => [
    frame < 31 && fill(oval(pose.dot, -1.2, 1.2), RED.light, { rim: RED.base }),
    place({ y: -pose.hop }, cat(pose, fur)),
  ]),
});

export const sitInBox = (fur: Fur): Animation => ({
  name: 'boxer',
  note: 'If it fits, it sits.',
  anchor: 'floor',
  loop: 1,
  intro: SITTING_DOWN.map((pose, frame) => [
    cat(pose, fur),
    place({ scaleX: (frame + 1) / 4, scaleY: 0.15 }, carton()),
  ]),
  frames: keyframes(
    { ...SEATED, box: 0.2 },
    {
      3: { box: 1.1, tail: -50, curl: 40, stretch: 1.06 },
      5: { box: 1, stretch: 1 },
      9: { head: [0, -8], chest: [0, -7], tail: -30 },
      14: { curl: -20 },
      18: { head: [0, -14], curl: 60 },
      22: { look: -40 },
      24: {},
      28: { look: 40, curl: 0 },
      30: {},
      33: {
        head: [0, -21],
        chest: [0, -11],
        look: 0,
        eyes: 'happy',
        mouth: 0.7,
        nod: -10,
        curl: 70,
      },
      40: { nod: 8 },
      43: { ...SEATED, box: 0.2 },
    },
  ).map((pose, frame) => [
    cat(pose, fur),
    place({ scaleY: pose.box }, carton()),
    heart(13, -27 - 4 * progress(frame, 33, 42), Math.sqrt(arc(progress(frame, 33, 43)))),
  ]),
});

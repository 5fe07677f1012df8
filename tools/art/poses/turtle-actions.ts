// What the turtle does when it stops walking.
import type { Animation } from '../animation.ts';
import { bubble, butterfly, heart } from '../characters/effects.ts';
import { strawberry } from '../characters/props.ts';
import { EYES_IN_THE_DARK, RESTING, turtle, type TurtlePose } from '../characters/turtle.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { cos, sin, type Point } from '../drawing/shapes.ts';
import { HIDDEN, paddling } from './turtle-moves.ts';

export const hide: Animation = {
  name: 'hider',
  note: 'Nobody home.',
  anchor: 'floor',
  loop: 1,
  frames: keyframes(RESTING, {
    2: { eyes: 'wide', mouth: 0.8, head: [10, -21], stretch: 1.06 },
    4: {},
    6: { ...HIDDEN, stretch: 0.86 },
    8: { stretch: 1 },
    10: { tilt: 3 },
    12: { tilt: 0 },
    20: {},
    24: { headIn: 0, head: [11, -10], look: 45 },
    27: { look: -25 },
    30: {},
    33: { ...RESTING, eyes: 'happy', stretch: 1.05 },
    35: RESTING,
  }).map((pose, frame) => [
    turtle(pose),
    frame > 11 && frame < 21 && frame !== 16 && EYES_IN_THE_DARK,
  ]),
};

export const munch: Animation = {
  name: 'muncher',
  note: 'A strawberry, in two bites.',
  anchor: 'floor',
  loop: 1,
  frames: keyframes(
    { ...RESTING, berry: 0.3 },
    {
      3: { berry: 1, look: 45, nod: 14 },
      7: { head: [8, -18], mouth: 1.2, nod: 0 },
      10: { head: [14, -10], nod: 22, tilt: 4 },
      11: { berry: 0.68, mouth: 0, eyes: 'happy' },
      14: { head: [10, -16], nod: 0, tilt: 0, mouth: 0.5, look: 25 },
      16: { mouth: 0, head: [10, -15] },
      18: { mouth: 1.2, head: [9, -17], eyes: 'open', look: 45 },
      21: { head: [15, -9], nod: 24, tilt: 4 },
      22: { berry: 0, mouth: 0, eyes: 'happy' },
      25: { head: [10, -17], nod: -8, tilt: 0, mouth: 0.5, look: 15 },
      27: { mouth: 0, nod: 6 },
      29: { mouth: 0.5, nod: -8 },
      33: RESTING,
    },
  ).map((pose, frame) => [
    turtle(pose),
    place({ x: 19, scale: pose.berry }, strawberry()),
    heart(19, -25 - 4 * progress(frame, 24, 33), Math.sqrt(arc(progress(frame, 24, 34)))),
  ]),
};

export const breakdance: Animation = {
  name: 'breakdancer',
  note: 'A backspin.',
  anchor: 'floor',
  leaps: true,
  loop: 1,
  frames: keyframes(
    { ...RESTING, roll: 0, hop: 0, spin: 0 },
    {
      2: { stretch: 0.8 },
      5: { stretch: 1, roll: -90, hop: 3, eyes: 'happy', mouth: 0.9 },
      8: { roll: -180, hop: 0, head: [11, -11], nod: 170 },
      24: { spin: 720 },
      27: { roll: -270, hop: 3, nod: 60 },
      30: { ...RESTING, roll: -360, hop: 0, stretch: 0.82, eyes: 'happy' },
      32: RESTING,
    },
  ).map((pose, frame) => {
    const facing = cos(pose.spin);
    const figure = turtle(frame > 4 && frame < 28 ? { ...pose, feet: paddling(frame * 70) } : pose);
    const scaleX = Math.sign(facing) * (0.55 + 0.45 * Math.abs(facing));
    return onFloor(
      place({ scaleX }, place({ rotate: pose.roll, about: [0, -11] }, figure)),
      pose.hop,
    );
  }),
};

export const meetButterfly: Animation = {
  name: 'dreamer',
  note: 'A butterfly comes to call.',
  anchor: 'floor',
  loop: 1,
  frames: keyframes(
    { ...RESTING, visitor: [-14, -30] as Point, size: 0.3 },
    {
      3: { size: 1, visitor: [-9, -27], look: -30, nod: 8 },
      8: { visitor: [2, -33], look: 0, nod: -8 },
      13: { visitor: [10, -26], look: 15, nod: 0 },
      15: { eyes: 'happy', head: [10, -16], visitor: [10, -25] },
      24: {},
      28: { visitor: [16, -32], eyes: 'open', mouth: 0.7, nod: -18, look: 45, head: [11, -19] },
      33: { ...RESTING, visitor: [18, -35], size: 0.2 },
    },
  ).map((pose, frame) => {
    const perched = frame > 12 && frame < 25;
    const [x, y] = pose.visitor;
    return [
      turtle(pose),
      place(
        { scale: pose.size, about: pose.visitor },
        butterfly(x, y, perched ? frame % 6 < 4 : frame % 2 === 0),
      ),
    ];
  }),
};

export const dozing = (phase: number): TurtlePose => ({
  ...RESTING,
  legsIn: 0.75,
  y: 0.75,
  stretch: 1 + 0.04 * sin(phase),
  head: [10, -10],
  eyes: 'shut',
});

export const doze: Animation = {
  name: 'napper',
  note: 'Worn out.',
  anchor: 'floor',
  loop: -5,
  intro: inBetweens(RESTING, {
    2: { eyes: 'shut', mouth: 1.3, nod: -14 },
    3: {},
    5: { eyes: 'drowsy', mouth: 0, nod: 4, head: [10, -15], legsIn: 0.4 },
    7: dozing(0),
    8: {},
  }).map((pose, frame) => [turtle(pose), frame === 6 && bubble(16, -6, 1)]),
  frames: cycle(20, (phase) => [
    turtle(dozing(phase)),
    bubble(16 - sin(phase), -6 + 0.6 * sin(phase), 2 - 1.5 * sin(phase)),
  ]),
};

// How each character shows that a job is running, has worked, or has failed.
import type { Signals } from '../animation.ts';
import { cat, ON_ALL_FOURS, SEATED_SIDEWAYS, type CatPose, type Fur } from '../characters/cat.ts';
import { confetti, drizzle } from '../characters/effects.ts';
import type { PenguinPose } from '../characters/penguin.ts';
import { laptop } from '../characters/props.ts';
import { RESTING, turtle, type TurtlePose } from '../characters/turtle.ts';
import { arc, cycle, inBetweens } from '../drawing/motion.ts';
import { boundsOf, place } from '../drawing/placement.ts';
import { cos, sin, type Drawing } from '../drawing/shapes.ts';
import type { Figure } from './penguin-moves.ts';
import { BUSY, CHEERING, DROOPING } from './reactions.ts';

/** All characters go through the same motions, in poses of their own. */
interface Acting<Pose> {
  readonly draw: (pose: Pose) => Drawing;
  readonly standing: Pose;
  /** `tap` is 1 while the near hand is up, and 0 while the far one is. */
  readonly typing: (tap: number) => Partial<Pose>;
  readonly laptopAt: number;
  /** `height` runs from 0, crouched, to 1 at the top of the leap. */
  readonly leaping: (height: number) => Partial<Pose>;
  /** `breath` runs from -1 to 1. */
  readonly sagging: (breath: number) => Partial<Pose>;
  /** The middle of its head, from side to side. */
  readonly headAt: number;
}

const LEAP = 6;
const LEAP_FRAMES = 8;

function signals<Pose extends object>(acting: Acting<Pose>): Signals {
  const { draw, standing, typing, laptopAt, leaping, sagging, headAt } = acting;
  const posed = (changes: Partial<Pose>): Drawing => draw({ ...standing, ...changes });
  const wayInto = (changes: Partial<Pose>, prop: (size: number) => Drawing): Drawing[] =>
    inBetweens(standing, { 3: changes }).map((pose, frame) => [draw(pose), prop((frame + 1) / 3)]);
  const cloudAt = boundsOf(posed(sagging(0))).top - 6;
  const top = boundsOf(draw(standing)).top;
  return {
    busy: {
      ...BUSY,
      note: 'Hard at work. "xpenguins ctl play busy --repeat" asks for it.',
      intro: wayInto(typing(0.5), (size) => laptop(laptopAt, 0, size)),
      frames: [0, 1, 0, 1].map((tap, frame) => [laptop(laptopAt, frame / 3), posed(typing(tap))]),
      holds: [1, 2, 3, 4].map((frame) => [frame, 180]),
    },
    cheer: {
      ...CHEERING,
      note: 'It worked!',
      frames: cycle(LEAP_FRAMES, (phase, frame) => {
        const height = arc(frame / (LEAP_FRAMES - 1));
        return [
          confetti(headAt / 2, top - LEAP - 6, phase),
          place({ y: -Math.round(LEAP * height) }, posed(leaping(height))),
        ];
      }),
    },
    droop: {
      ...DROOPING,
      note: 'It did not.',
      intro: wayInto(sagging(1), (size) => drizzle(headAt, cloudAt, 0, size)),
      frames: cycle(4, (phase) => [posed(sagging(cos(phase))), drizzle(headAt, cloudAt, phase)]),
      holds: [1, 2, 3, 4].map((frame) => [frame, 180]),
    },
  };
}

export const penguinSignals = (figure: Figure, standing: PenguinPose): Signals =>
  signals<PenguinPose>({
    draw: (pose) => figure(pose),
    standing,
    typing: (tap) => ({
      turn: 50,
      lean: 9,
      nod: 5,
      gaze: 0.8,
      wind: 10,
      nearWing: 48 + 30 * tap,
      farWing: 70 - 30 * tap,
    }),
    laptopAt: 15,
    leaping: (height) => ({
      turn: 12,
      stretch: 0.88 + 0.18 * height,
      nod: -6 * height,
      eyes: 'happy',
      beak: 1.3 * height,
      nearWing: -60 - 85 * height,
      farWing: 60 + 85 * height,
      wind: 30 + 50 * height,
    }),
    sagging: (breath) => ({
      stretch: 0.87 + 0.02 * breath,
      lean: 7,
      nod: 13 - 2 * breath,
      gaze: 1.4,
      eyes: 'shut',
      nearWing: -2,
      farWing: 8,
      wind: 0,
    }),
    headAt: 3,
  });

export const catSignals = (fur: Fur): Signals =>
  signals<CatPose>({
    draw: (pose) => cat(pose, fur),
    standing: ON_ALL_FOURS,
    typing: (tap) => ({
      ...SEATED_SIDEWAYS,
      look: 45,
      nod: 8,
      curl: 100 + 30 * tap,
      paws: [
        [-2, 0],
        [9, -2 - 3 * tap],
        [-1, 0],
        [12, -5 + 3 * tap],
      ],
    }),
    laptopAt: 15,
    leaping: (height) => ({
      hips: [-6, -8 - height],
      chest: [2, -9 - 5 * height],
      head: [5, -17 - 5 * height],
      look: 10,
      nod: -8 * height,
      eyes: 'happy',
      mouth: 1.2 * height,
      tail: -30,
      paws: [
        [-9, 0],
        [3 + 5 * height, -9 * height],
        [-6, 0],
        [6 + 6 * height, -12 * height],
      ],
    }),
    sagging: (breath) => ({
      ...SEATED_SIDEWAYS,
      chest: [2, -9],
      head: [7, -14.5 - 0.5 * breath],
      nod: 14,
      ears: 45,
      eyes: 'shut',
      tail: -100,
      curl: 10 + 8 * breath,
    }),
    headAt: 6,
  });

export const turtleSignals: Signals = signals<TurtlePose>({
  draw: (pose) => turtle(pose),
  standing: RESTING,
  typing: (tap) => ({
    head: [8, -18 + tap],
    look: 45,
    nod: 8,
    feet: [
      [-11, 0],
      [6, -1 - 2 * tap],
      [-7, 0],
      [10, -4 + 2 * tap],
    ],
  }),
  laptopAt: 16,
  leaping: (height) => ({
    stretch: 0.92 + 0.1 * height,
    head: [10, -16 - 5 * height],
    look: 8,
    nod: -8 * height,
    eyes: 'happy',
    mouth: 1.2 * height,
    tilt: -8 * sin(90 * height),
  }),
  sagging: (breath) => ({
    legsIn: 0.5,
    head: [11, -10.5 - 0.5 * breath],
    nod: 16,
    eyes: 'shut',
  }),
  headAt: 7,
});

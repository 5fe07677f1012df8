// How each character takes a stroke and a treat.
import type { Comforts } from '../animation.ts';
import { cat, ON_ALL_FOURS, type CatPose, type Fur } from '../characters/cat.ts';
import { BLUE } from '../characters/colours.ts';
import { heart, hearts } from '../characters/effects.ts';
import type { PenguinPose } from '../characters/penguin.ts';
import { fish, strawberry } from '../characters/props.ts';
import { RESTING, turtle, type TurtlePose } from '../characters/turtle.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { boundsOf, onFloor, place } from '../drawing/placement.ts';
import { cos, sin, type Drawing, type Point } from '../drawing/shapes.ts';
import type { Figure } from './penguin-moves.ts';

/** All characters go through the same motions, in poses of their own. */
interface Pampering<Pose> {
  readonly draw: (pose: Pose) => Drawing;
  readonly standing: Pose;
  readonly bliss: (phase: number) => Partial<Pose>;
  readonly blissNote: string;
  /** Hearts rise on both sides of this point. */
  readonly heartsAt: Point;
  /** Its mouth is at the treat in frame 4, and it has the treat from frame 5. */
  readonly meal: Record<number, Partial<Pose>>;
  /** Where the treat sticks out of its mouth in each of the frames from 5 on, until it is swallowed. */
  readonly mouthful: readonly Point[];
  readonly treat: Drawing;
}

const BITE_FRAME = 5;

function comforts<Pose extends object>({
  draw,
  standing,
  bliss,
  blissNote,
  heartsAt,
  meal,
  mouthful,
  treat,
}: Pampering<Pose>): Comforts {
  const eating = keyframes(standing, meal);
  const treatHeight = -boundsOf(onFloor(treat)).top;
  return {
    petted: {
      name: 'petted',
      note: blissNote,
      anchor: 'floor',
      intro: inBetweens(standing, { 3: bliss(0) }).map(draw),
      frames: cycle(12, (phase) => [
        draw({ ...standing, ...bliss(phase) }),
        hearts(heartsAt[0], heartsAt[1], phase),
      ]),
    },
    eater: {
      name: 'eater',
      note: 'First come, first served.',
      anchor: 'floor',
      frames: eating.map((pose, frame) => {
        const bite = frame - BITE_FRAME;
        const [x, y] = mouthful[bite] ?? [];
        const joy = progress(frame, eating.length - 12, eating.length);
        return [
          draw(pose),
          x !== undefined &&
            place(
              { x, y, rotate: -14 * bite, scale: 1 - (0.6 * bite) / mouthful.length },
              place({ y: treatHeight / 2 }, onFloor(treat)),
            ),
          heart(heartsAt[0] + 13, heartsAt[1] - 4 * joy, Math.sqrt(arc(joy))),
        ];
      }),
    },
    treat: {
      name: 'treat',
      note: 'It spins as it falls.',
      anchor: 'air',
      frontal: true,
      frames: cycle(8, (phase) =>
        onFloor(place({ rotate: phase }, place({ y: treatHeight / 2 }, onFloor(treat)))),
      ),
    },
  };
}

const FISH = place({ x: 1, scale: 1.25 }, fish(0));

/** `deck` is the height of what it stands on. */
export const penguinComforts = (figure: Figure, standing: PenguinPose, deck = 0): Comforts =>
  comforts<PenguinPose>({
    draw: (pose) => figure(pose),
    standing,
    blissNote: 'It wriggles, and flaps for more.',
    heartsAt: [2, deck - 29],
    bliss: (phase) => ({
      turn: 14,
      eyes: 'happy',
      beak: 0.7,
      stretch: 0.95 + 0.04 * cos(2 * phase),
      lean: 7 * sin(phase),
      nod: 11 * sin(phase - 40),
      nearWing: -55 - 28 * sin(3 * phase),
      farWing: 55 + 28 * sin(3 * phase),
      farFoot: [4, -1.5 * Math.max(0, -sin(phase))],
      flutter: phase,
    }),
    meal: {
      1: { lean: -4, eyes: 'keen', turn: 50, beak: 0.6 },
      4: {
        lean: 36 - deck,
        y: -1.8,
        stretch: 0.9,
        nod: 12 - deck,
        beak: 1.4,
        nearWing: -90,
        farWing: -20,
        eyes: 'shut',
      },
      5: { beak: 0.4 },
      9: {
        lean: -6,
        y: 0,
        stretch: 1.06,
        nod: -30,
        beak: 1.4,
        nearWing: -50,
        farWing: 40,
        eyes: 'happy',
      },
      11: {},
      13: { lean: 0, stretch: 0.85, nod: 0, beak: 0, turn: 25 },
      16: { stretch: 1.03, nearWing: 50 },
      18: { stretch: 1, nearWing: 20 },
      20: { nearWing: 50 },
      22: { nearWing: 20 },
      25: standing,
    },
    mouthful: [
      [17, -7],
      [16, -11],
      [13, -18],
      [10, -23],
      [8, -26],
      [7, -25],
      [5, -23],
    ].map(([x, y], frame): Point => [x, y + (frame > 0 ? deck : deck / 2)]),
    treat: FISH,
  });

export const catComforts = (fur: Fur): Comforts =>
  comforts<CatPose>({
    draw: (pose) => cat(pose, fur),
    standing: ON_ALL_FOURS,
    blissNote: 'It arches into the hand, and kneads.',
    heartsAt: [4, -33],
    bliss: (phase) => ({
      hips: [-7, -12 - 1.2 * sin(phase - 120)],
      chest: [3, -10.5 - sin(phase)],
      arch: 2 + 1.6 * sin(phase - 60),
      head: [7, -19 - 1.5 * sin(phase + 40)],
      nod: -8 + 10 * cos(phase),
      look: 10,
      eyes: 'happy',
      ears: 14,
      tail: -18,
      curl: 35 + 18 * sin(3 * phase),
      paws: [
        [-9, 0],
        [3, -2.5 * Math.max(0, sin(2 * phase))],
        [-6, 0],
        [7, -2.5 * Math.max(0, -sin(2 * phase))],
      ],
    }),
    meal: {
      1: { eyes: 'keen', look: 45, mouth: 0.6 },
      4: { hips: [-6, -12], chest: [4, -7], head: [11, -9.5], nod: 14, mouth: 1.3, tail: -20 },
      5: { mouth: 0.3, eyes: 'shut' },
      9: { ...ON_ALL_FOURS, head: [7, -19], nod: -10, mouth: 0.9, eyes: 'happy' },
      11: { mouth: 0.3, nod: 4 },
      13: { mouth: 0.9, nod: -6, look: 8 },
      15: { mouth: 0, nod: 4, curl: 120 },
      18: { mouth: 0.6, nod: -10, curl: 40 },
      21: { mouth: 0, nod: 8, curl: 120 },
      25: ON_ALL_FOURS,
    },
    mouthful: [
      [16, -4],
      [15, -6],
      [13, -10],
      [12, -13],
      [11, -14],
      [10, -14],
      [10, -14],
    ],
    treat: place({ x: 1, scale: 1.25 }, fish(0, BLUE)),
  });

export const turtleComforts: Comforts = comforts<TurtlePose>({
  draw: (pose) => turtle(pose),
  standing: RESTING,
  blissNote: 'A turtle whose shell is scratched dances with its rear.',
  heartsAt: [3, -30],
  bliss: (phase) => ({
    y: -1.2,
    tilt: 5 + 6 * sin(2 * phase),
    head: [11, -20 - sin(2 * phase)],
    nod: -12 + 8 * sin(phase),
    look: 8,
    eyes: 'happy',
    mouth: 0.8,
    feet: [
      [-12, -2 * Math.max(0, sin(2 * phase))],
      [1, 0],
      [-7, 0],
      [5, 0],
    ],
  }),
  meal: {
    1: { head: [9, -18], look: 45, mouth: 1.2 },
    4: { head: [13, -9.5], nod: 22, tilt: 4 },
    5: { mouth: 0.5, eyes: 'happy' },
    9: { head: [10, -18], nod: -8, tilt: 0, mouth: 1.1, look: 25 },
    12: { mouth: 0, nod: 6, head: [10, -16] },
    15: { mouth: 0.6, nod: -8, look: 8 },
    18: { mouth: 0, nod: 6 },
    21: { mouth: 0.6, nod: -8 },
    26: RESTING,
  },
  mouthful: [
    [17, -5],
    [17, -7],
    [16, -10],
    [15, -12],
    [14, -13],
    [13, -13],
    [12, -13],
  ],
  treat: strawberry(),
});

// The turtle: a big head and four stumps that all fit inside the shell.
import { place, stretched } from '../drawing/placement.ts';
import {
  box,
  fill,
  INK,
  line,
  mix,
  oval,
  path,
  sin,
  solid,
  WHITE,
  type Drawing,
  type Point,
  type Tones,
} from '../drawing/shapes.ts';
import { RED, SNOW } from './colours.ts';
import { BLUSH, eyePair, type Eyes } from './face.ts';

const SKIN: Tones = { light: '#d6f59a', base: '#9fdc62', shade: '#62ad4b' };
const SHELL: Tones = { light: '#f2b45a', base: '#cf8236', shade: '#9c5428' };
const SEAM = '#743a20';
const CREAM = '#ffe9a8';
const LEAF_EDGE = '#27562f';

/** Near hind, near fore, far hind, far fore. */
export type Feet = readonly [Point, Point, Point, Point];

export interface TurtlePose {
  readonly y: number;
  readonly tilt: number;
  readonly stretch: number;
  readonly head: Point;
  readonly nod: number;
  /** 0 faces the viewer, 90 faces right. */
  readonly look: number;
  readonly eyes: Eyes;
  readonly mouth: number;
  /** From 0, out, to 1, inside the shell. */
  readonly headIn: number;
  readonly legsIn: number;
  readonly feet: Feet;
}

export const HIPS = [-10, 1, -7, 4] as const;

export const RESTING: TurtlePose = {
  y: 0,
  tilt: 0,
  stretch: 1,
  head: [10, -17],
  nod: 0,
  look: 25,
  eyes: 'open',
  mouth: 0,
  headIn: 0,
  legsIn: 0,
  feet: [
    [-11, 0],
    [1, 0],
    [-7, 0],
    [5, 0],
  ],
};

/** The origin is the middle of its underside. */
export function shell(): Drawing {
  const seam = (data: string): Drawing => line(path(data), SEAM, 0.9);
  const plates = [
    seam('M-3 -10.5 L3 -10.5 L5.4 -6.5 L3 -2.5 L-3 -2.5 L-5.4 -6.5 L-3 -10.5'),
    [-1, 1].map((scaleX) => place({ scaleX }, seam('M3 -10.5 L5 -15'), seam('M5.4 -6.5 L12 -7'))),
    fill(oval(-0.6, -7.6, 2.2, 1.4), SHELL.light),
  ];
  return [
    solid(path('M-11.4 -1 C-12 -19 12 -19 11.4 -1'), SHELL, 1.8, { edge: INK, inside: plates }),
    line(path('M-11.4 -1.4 Q0 0.6 11.4 -1.4'), CREAM, 2.2, { edge: SEAM }),
  ];
}

function head({ look, eyes, mouth }: TurtlePose): Drawing {
  const middle = 4 * sin(look);
  const cheeks = [-1, 1].map((side) => fill(oval(middle + side * 5.4, 2.4, 1.6, 1.1), BLUSH));
  const lips =
    mouth > 0.2
      ? place(
          { x: middle + 0.4, y: 2.4, scaleY: mouth },
          fill(path('M-2.4 0 L2.4 0 C2.4 4.4 -2.4 4.4 -2.4 0'), '#8c1f38', {
            rim: null,
            inside: fill(oval(0, 3.2, 1.8, 1.3), BLUSH),
          }),
        )
      : line(path(`M${middle - 1.6} 3 Q${middle + 0.3} 4.8 ${middle + 2.2} 3`), LEAF_EDGE, 0.95, {
          rim: null,
        });
  return [
    solid(
      path(
        'M0 -7 C5 -7 7.8 -3 7.8 1 C7.8 5.4 4 6.6 0 6.6 C-4 6.6 -7.4 5 -7.4 1 C-7.4 -3 -5 -7 0 -7',
      ),
      SKIN,
      1.4,
      { edge: LEAF_EDGE, inside: cheeks },
    ),
    eyePair(eyes, middle - 3, middle + 3, -1),
    lips,
  ];
}

function leg(hip: Point, [x, y]: Point, colour: string): Drawing {
  return [
    line([hip, [x, y - 2.2]], colour, 4.2, { edge: LEAF_EDGE }),
    fill(path(`M${x - 2} ${y} L${x - 2} ${y - 2} Q${x + 3} ${y - 3.4} ${x + 3} ${y}`), colour),
  ];
}

export function turtle(pose: TurtlePose, cargo: Drawing = false): Drawing {
  const { headIn, legsIn } = pose;
  const y = pose.y + 3 * legsIn;
  const body = { y, rotate: pose.tilt, about: [-4, -6] } as const;
  const legs = pose.feet.map(([x, footY], i) => {
    const hip: Point = [HIPS[i], -6.5 + y + (HIPS[i] + 4) * sin(pose.tilt)];
    const foot: Point = [mix(x, HIPS[i] * 0.8, legsIn), footY * (1 - legsIn)];
    return leg(hip, foot, i < 2 ? SKIN.base : SKIN.shade);
  });
  const skull: Point = [mix(pose.head[0], 1, headIn), mix(pose.head[1], -10, headIn)];
  const face = place(
    { x: skull[0], y: skull[1], rotate: pose.nod, scale: 1 - 0.45 * headIn },
    head(pose),
  );
  const opening = headIn > 0.5 && fill(oval(4, -9.4, 3, 3.2), INK);
  return place(
    stretched(pose.stretch),
    legs[2],
    legs[3],
    place(
      body,
      place(
        { x: 6 * legsIn, y: -2 * legsIn },
        fill(path('M-13 -7 L-18 -5.4 Q-16 -3 -12 -4'), SKIN.base),
      ),
      line([[3, -8], skull], SKIN.base, 5),
      fill(oval(-4, -5.4, 10, 2.4), '#e8c477'),
    ),
    legs[0],
    legs[1],
    place(
      body,
      headIn > 0.5 && face,
      place({ x: -4, y: -6 }, shell()),
      opening,
      cargo,
      headIn <= 0.5 && face,
    ),
  );
}

/** From facing the viewer at 0 to facing right at 1. The shell stays in the middle as it turns. */
export function turnedTurtle(part: number, changes: Partial<TurtlePose> = {}): Drawing {
  const head: Point = [mix(-4, 10, part), mix(-12, -17, part)];
  return place({ x: 4 * (1 - part) }, turtle({ ...RESTING, head, look: 25 * part, ...changes }));
}

/** All that shows of a turtle that is inside its shell. */
export const EYES_IN_THE_DARK: Drawing = [2.5, 5.5].map((x) => fill(oval(x, -7, 0.7, 1.1), WHITE));

/** Out of its shell, upright, in its underpants, with one hand at `hand` and the other opposite. */
export function bareTurtle(pose: TurtlePose, kick: number, hand: Point): Drawing {
  const spots = [
    [-3.5, -6.5],
    [0.5, -7.5],
    [3.5, -5.5],
  ].map(([x, y]) => fill(oval(x, y, 1), RED.base));
  return [
    [-1, 1].map((side) => [
      line(
        [
          [side * 4, -13],
          [side * (hand[0] - 2), -13.5],
          [side * hand[0], hand[1]],
        ],
        SKIN.base,
        3,
      ),
      line(
        [
          [side * 3, -6],
          [side * (3.6 + kick * side), -1.6 + kick * side],
        ],
        SKIN.base,
        3.6,
      ),
    ]),
    solid(oval(0, -10.5, 5.6, 6), SKIN, 1, { inside: fill(oval(0, -10.5, 3.4, 4), CREAM) }),
    solid(path('M-5.6 -9 L5.6 -9 L6.2 -4 L1 -4 L0 -5 L-1 -4 L-6.2 -4'), SNOW, 0.8, {
      edge: INK,
      inside: [spots, fill(box(-6, -9, 12, 0.8), WHITE)],
    }),
    place({ y: -21, rotate: pose.nod }, head(pose)),
  ];
}

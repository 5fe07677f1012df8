// The cat: a bendy spine between hips and chest, with legs, tail and head hung on it.
import { pinned, place, stretched } from '../drawing/placement.ts';
import {
  cos,
  curve,
  fill,
  INK,
  line,
  mix,
  oval,
  path,
  sausage,
  sin,
  solid,
  times,
  WHITE,
  type Drawing,
  type Point,
  type Tones,
} from '../drawing/shapes.ts';
import { PINK } from './colours.ts';
import { BLUSH, eyePair, type Eyes } from './face.ts';

export interface Fur extends Tones {
  readonly stripe: string;
}

export const GINGER: Fur = {
  light: '#ffd08a',
  base: '#ffa94d',
  shade: '#dd7a2c',
  stripe: '#cf6322',
};
export const SILVER: Fur = {
  light: '#dde3f0',
  base: '#aeb7cc',
  shade: '#7f89a5',
  stripe: '#636c8a',
};
const BIB = '#fff8ec';

/** Near hind, near fore, far hind, far fore. */
export type Paws = readonly [Point, Point, Point, Point];

export interface CatPose {
  readonly hips: Point;
  readonly chest: Point;
  /** How far the middle of the back rises. */
  readonly arch: number;
  /** How far the fur on the back stands on end. */
  readonly bristle: number;
  readonly stretch: number;
  readonly head: Point;
  readonly nod: number;
  /** 0 faces the viewer, 90 faces right. */
  readonly look: number;
  readonly eyes: Eyes;
  readonly mouth: number;
  /** How far the ears lie back, in degrees. */
  readonly ears: number;
  readonly paws: Paws;
  /** The tail's angle from upright at its root, and how much it bends by its tip. */
  readonly tail: number;
  readonly curl: number;
  /** The body faces the viewer, so both forelegs are in front of it. */
  readonly frontal: boolean;
}

export const ON_ALL_FOURS: CatPose = {
  hips: [-7, -10],
  chest: [3, -10],
  arch: 0,
  bristle: 0,
  stretch: 1,
  head: [7, -18],
  nod: 0,
  look: 25,
  eyes: 'open',
  mouth: 0,
  ears: 0,
  paws: [
    [-9, 0],
    [3, 0],
    [-6, 0],
    [6, 0],
  ],
  tail: -45,
  curl: 75,
  frontal: false,
};

export const SEATED: CatPose = {
  ...ON_ALL_FOURS,
  frontal: true,
  hips: [0, -6],
  chest: [0, -11],
  head: [0, -20],
  look: 0,
  paws: [
    [-7, 0],
    [-2.5, 0],
    [7, 0],
    [2.5, 0],
  ],
  tail: -105,
  curl: 130,
};

export const SEATED_SIDEWAYS: CatPose = {
  ...ON_ALL_FOURS,
  hips: [-5, -5.6],
  chest: [2, -11],
  arch: 0.6,
  head: [5, -20],
  paws: [
    [-2, 0],
    [4, 0],
    [-1, 0],
    [7, 0],
  ],
  tail: -85,
  curl: 120,
};

/** On all fours, from facing the viewer at 0 to facing right at 1. */
export const turned = (part: number): CatPose => ({
  ...ON_ALL_FOURS,
  hips: [mix(-1.5, -7, part), -10],
  chest: [mix(1.5, 3, part), mix(-9, -10, part)],
  head: [7 * part, mix(-17, -18, part)],
  look: 25 * part,
  paws: [
    [mix(-3.5, -9, part), 0],
    [mix(2.5, 3, part), 0],
    [-6, 0],
    [mix(5, 6, part), 0],
  ],
  tail: mix(-60, -45, part),
});

function head({ look, eyes, mouth, ears }: CatPose, fur: Fur): Drawing {
  const middle = 4.4 * sin(look);
  const ear = (side: number): Drawing =>
    place(
      { scaleX: side },
      place(
        { rotate: ears, about: [4, -3] },
        fill(path('M1.6 -6 Q5 -10 7.6 -11 Q9 -7 8.2 -2'), fur.base, {
          inside: fill(path('M4 -5.6 L7 -8.8 L7.2 -4'), BLUSH),
        }),
      ),
    );
  const markings = [
    [-3, 0, 3].map((x) =>
      line(path(`M${middle + x} -8 L${middle + x * 0.8} ${x ? -5 : -4}`), fur.stripe, 1.2),
    ),
    fill(oval(middle, 4.8, 4.6, 3.4), BIB),
    [-1, 1].map((side) => fill(oval(middle + side * 6.2, 3, 1.6, 1), BLUSH)),
  ];
  const skull =
    'M0 -7 C6 -7 9 -4 9 0.6 L10.2 2.4 L8.8 3 C8 6.4 4 7 0 7 C-4 7 -8 6.4 -8.8 3 L-10.2 2.4 L-9 0.6 C-9 -4 -6 -7 0 -7';
  const bare = { rim: null };
  return [
    ear(-1),
    ear(1),
    solid(path(skull), fur, 1.2, { edge: fur.stripe, inside: markings }),
    eyePair(eyes, middle - 3.5, middle + 3.5, 0),
    pinned(
      { x: middle, y: 3 },
      mouth > 0.2
        ? fill(oval(0, 1.4 + mouth, 1.7, 1.7 * mouth), '#8c1f38', {
            ...bare,
            inside: fill(oval(0, 2.4 + 1.6 * mouth, 1.6, 1.2), BLUSH),
          })
        : line(path('M-2.5 0.6 Q-1.5 2.3 0 0.7 Q1.5 2.3 2.5 0.6'), '#8a5048', 0.75, bare),
      fill(path('M-1.3 -1 L1.3 -1 L0 0.7'), PINK.base, bare),
    ),
  ];
}

function tail({ hips, tail: angle, curl }: CatPose, fur: Fur): Drawing {
  const points: Point[] = [[hips[0] + 4 * sin(angle), hips[1] - 3 * cos(angle)]];
  times(12, (step) => {
    const heading = angle + (curl * step) / 12;
    points.push([points[step][0] + 1.1 * sin(heading), points[step][1] - 1.1 * cos(heading)]);
  });
  const bands = [4, 8].map((step) => fill(oval(...points[step], 1.5), fur.stripe));
  return [line(points, fur.base, 3), bands, line(points.slice(-2), BIB, 3)];
}

function torso({ hips, chest, arch, bristle, frontal }: CatPose, fur: Fur): Drawing {
  const spine = curve(hips, [(hips[0] + chest[0]) / 2, (hips[1] + chest[1]) / 2 - 2 * arch], chest);
  const stripes = [-1, 2, 5].map((step) => {
    const [x, y] = spine[Math.max(0, step)];
    const at = step < 0 ? x - 2 : x;
    return line(
      [
        [at - 0.6, y - 6],
        [at, y - 2],
      ],
      fur.stripe,
      1.3,
    );
  });
  const bib = fill(oval(chest[0] + (frontal ? 0 : 3), chest[1] + 2, 3.6, 4.6), BIB);
  const hackles = [0, 2, 4, 6, 8].map((step) => {
    const [x, y] = spine[step];
    const tuft = path(`M-2 -4.4 L0 ${-5.4 - bristle} L2 -4.4`);
    return place({ x, y, rotate: (step - 5) * 14 }, fill(tuft, fur.base));
  });
  return [
    bristle > 0 && hackles,
    frontal && solid(oval(hips[0], hips[1] + 1, 8, 5), fur, 1.4),
    solid(sausage(spine, 5.4), fur, 1.4, { inside: [!frontal && stripes, bib] }),
  ];
}

export function cat(pose: CatPose, fur: Fur): Drawing {
  const { hips, chest, frontal } = pose;
  const legs = pose.paws.map(([x, y], i) => {
    const [fore, far] = [i % 2 === 1, i > 1];
    const joint = fore ? chest : hips;
    const root: Point = [joint[0] + (frontal ? (far ? 2.8 : -2.8) : fore ? 0.5 : -1), joint[1] + 2];
    const knee: Point = [(root[0] + x) / 2 - (fore || frontal ? 0 : 1.6), (root[1] + y) / 2];
    const shaded = far && !frontal;
    return [
      line(curve(root, knee, [x, y - 1.8]), shaded ? fur.shade : fur.base, 3.4, {
        edge: frontal && fore ? fur.stripe : undefined,
      }),
      fill(oval(x + (frontal ? 0 : 0.5), y - 1.6, 2.3, 1.6), shaded ? '#d9d2cc' : WHITE, {
        edge: frontal ? INK : undefined,
      }),
    ];
  });
  const face = place({ x: pose.head[0], y: pose.head[1], rotate: pose.nod }, head(pose, fur));
  // A paw lifted to the face goes in front of it.
  const raised = frontal && pose.paws[3][1] < -8;
  return place(
    stretched(pose.stretch),
    tail(pose, fur),
    frontal
      ? [torso(pose, fur), legs[0], legs[2], legs[1], raised ? [face, legs[3]] : [legs[3], face]]
      : [legs[2], legs[3], torso(pose, fur), legs[0], legs[1], face],
  );
}

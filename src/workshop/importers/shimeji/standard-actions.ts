// The meaning of shime1.png to shime46.png, for a pack that is only images.

import type { Point } from '../../../common/geometry.ts';
import type { Action } from './actions.ts';

const STILL: Point = { x: 0, y: 0 };

function action(
  name: string,
  kind: string,
  border: string,
  images: readonly number[],
  ticks: number,
  velocity: Point = STILL,
): Action {
  const poses = images.map((number) => ({
    image: `shime${number}.png`,
    anchor: null,
    velocity,
    ticks,
  }));
  return { name, kind, border, poses };
}

/** Each pose as its image, its ticks, and the pixels that it goes in each of them. */
type Rhythm = readonly (readonly [image: number, ticks: number, speed: number])[];

/** A climber rests, pulls itself up slowly, rests again, and pulls faster: 36 pixels in 56 ticks. */
const hauling = (rest: number, middle: number, stretched: number): Rhythm => [
  [rest, 16, 0],
  ...[rest, middle, stretched].map((image) => [image, 4, 1] as const),
  [stretched, 16, 0],
  ...[stretched, middle, rest].map((image) => [image, 4, 2] as const),
];

function moving(name: string, border: string, rhythm: Rhythm): Action {
  const poses = rhythm.map(([number, ticks, speed]) => ({
    image: `shime${number}.png`,
    anchor: null,
    velocity: border === 'wall' ? { x: 0, y: -speed } : { x: -speed, y: 0 },
    ticks,
  }));
  return { name, kind: 'move', border, poses };
}

/** The seat is an eighth of the way up the image, and the legs hang below it. */
const seated = (sitting: Action): Action => ({
  ...sitting,
  poses: sitting.poses.map((pose) => ({ ...pose, overhang: 1 / 8 })),
});

export const STANDARD_ACTIONS: readonly Action[] = [
  action('Stand', 'stay', 'floor', [1], 250),
  action('Walk', 'move', 'floor', [1, 2, 1, 3], 6, { x: -2, y: 0 }),
  action('Run', 'move', 'floor', [1, 2, 1, 3], 2, { x: -4, y: 0 }),
  action('Dash', 'move', 'floor', [1, 2, 1, 3], 2, { x: -8, y: 0 }),
  action('Sit', 'stay', 'floor', [11], 250),
  action('SitAndLookUp', 'stay', 'floor', [26], 250),
  action('SitAndSpinHead', 'animate', 'floor', [26, 15, 27, 16, 28, 17, 29, 11], 5),
  action('SitWithLegsUp', 'stay', 'floor', [30], 250),
  seated(action('SitAndDangleLegs', 'stay', 'floor', [31, 32, 32, 32, 31, 33, 33, 33], 5)),
  action('Sprawl', 'stay', 'floor', [21], 250),
  moving('Creep', 'floor', [
    [20, 28, 0],
    [20, 4, 2],
    [21, 8, 1.5],
    [21, 24, 0],
  ]),
  moving('ClimbWall', 'wall', hauling(14, 12, 13)),
  action('Jumping', 'jump', '', [22], 250),
  action('Falling', 'fall', '', [4], 250),
  action('Bouncing', 'animate', 'floor', [18, 19], 4),
  action('Resisting', 'regist', '', [5, 6], 5),
  action('Pinched', 'dragged', '', [7, 9, 7, 8, 10, 8], 5),
  moving('ClimbCeiling', 'ceiling', hauling(25, 23, 24)),
  action('WalkWithIe', 'walkwithie', 'floor', [34, 35, 36, 37], 6),
  action('PullUp', 'breed', '', [38, 39, 40, 41], 40),
  action('Divide', 'breed', '', [42, 43, 44, 45, 46], 5),
];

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

export const STANDARD_ACTIONS: readonly Action[] = [
  action('Stand', 'stay', 'floor', [1], 250),
  action('Walk', 'move', 'floor', [1, 2, 1, 3], 6, { x: -2, y: 0 }),
  action('Run', 'move', 'floor', [1, 2, 1, 3], 2, { x: -4, y: 0 }),
  action('Sit', 'stay', 'floor', [11], 250),
  action('SitAndLookUp', 'stay', 'floor', [26], 250),
  action('SitAndSpinHead', 'animate', 'floor', [26, 15, 27, 16, 28, 17, 29, 11], 5),
  action('SitWithLegsUp', 'stay', 'floor', [30], 250),
  action('SitAndDangleLegs', 'stay', 'floor', [31, 32, 32, 32, 31, 33, 33, 33], 5),
  action('Sprawl', 'stay', 'floor', [21], 250),
  action('Creep', 'move', 'floor', [20, 21, 21], 4, { x: -2, y: 0 }),
  action('ClimbWall', 'move', 'wall', [14, 12, 13, 13, 12, 14], 4, { x: 0, y: -1.5 }),
  action('Jumping', 'jump', '', [22], 250),
  action('Falling', 'fall', '', [4], 250),
  action('Bouncing', 'animate', 'floor', [18, 19], 4),
  action('Resisting', 'regist', '', [5, 6], 5),
  action('Pinched', 'dragged', '', [7, 9, 7, 8, 10, 8], 5),
  action('ClimbCeiling', 'move', 'ceiling', [25, 23, 24, 24, 23, 25], 4, { x: -1.5, y: 0 }),
  action('WalkWithIe', 'walkwithie', 'floor', [34, 35, 36, 37], 6),
  action('PullUp', 'breed', '', [38, 39, 40, 41], 40),
  action('Divide', 'breed', '', [42, 43, 44, 45, 46], 5),
];

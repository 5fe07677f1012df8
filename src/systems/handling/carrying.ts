// A held toon follows the pointer. One with a sheet for it slips down until it dangles.

import { Held } from './grip.ts';
import { keepOnScreen } from './carried.ts';
import { arraysOf, defineQuery } from '../../engine/queries.ts';
import { clipOf, type World } from '../../engine/world.ts';

const held = defineQuery(Held);

export function carry(world: World): void {
  const toons = held(world);
  for (let index = 0; index < toons.length; index++) carryOne(world, toons[index]);
}

function carryOne(world: World, toon: number): void {
  const { Sprite } = world;
  const { pointerX, pointerY, offsetX, offsetY } = arraysOf(world, Held);
  const halfHeight = Sprite.height[toon] >> 1;
  if (clipOf(world, toon).name === 'held') {
    offsetX[toon] = nearer(offsetX[toon], 0);
    offsetY[toon] = nearer(offsetY[toon], (Sprite.height[toon] >> 3) - halfHeight);
  }
  const x = pointerX[toon] - offsetX[toon] - (Sprite.width[toon] >> 1);
  keepOnScreen(world, toon, x, pointerY[toon] - offsetY[toon] - halfHeight);
}

function nearer(value: number, goal: number): number {
  return goal + Math.trunc(0.75 * (value - goal));
}

// What a toon asks about the toons around it.

import type { Ledge } from './ledges.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { speciesOf, type World } from '../../engine/world.ts';

/** Whether the toon, `ahead` pixels on and `width` wide, would keep clear of those that have settled. */
export function isSpotFree(world: World, toon: number, ahead: number, width: number): boolean {
  const { settlers } = world;
  const x = middleOf(world, toon) + world.Activity.heading[toon] * ahead;
  const count = settlers.find(x - width + 1, x + width - 1, feetOf(world, toon));
  return count === 0 || (count === 1 && settlers.found[0] === toon);
}

/** How full a ledge would be with one more like this toon: at 1 they stand shoulder to shoulder. */
export function crowding(world: World, toon: number, { left, right, y }: Ledge): number {
  const count = 1 + world.passersBy.find(left, right, y) + world.settlers.find(left, right, y);
  return (count * speciesOf(world, toon).clips.walker.width) / (right - left);
}

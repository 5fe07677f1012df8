// What a toon asks about the toons around it. They keep apart by their pictures, not their bodies.

import type { Store } from '../components/component.ts';
import { Acting, type ToonState } from '../components/states.ts';
import { tryAction } from './actions.ts';
import type { Clip } from './clips.ts';
import { feetOf, middleOf } from './motion.ts';
import { NeighbourIndex } from './neighbour-index.ts';
import { storeOf } from './queries.ts';
import type { World } from './world.ts';

/** The toons that walk, and those that stay in one spot, as at the start of this step. */
export const Neighbours: Store<Record<'passersBy' | 'settlers', NeighbourIndex>> = (size) => ({
  passersBy: new NeighbourIndex(size),
  settlers: new NeighbourIndex(size),
});

/** Whether the toon, `ahead` pixels on and `width` wide, would keep clear of those that have settled. */
export function isSpotFree(world: World, toon: number, ahead: number, width: number): boolean {
  const { settlers } = storeOf(world, Neighbours);
  const x = middleOf(world, toon) + world.Activity.heading[toon] * ahead;
  const count = settlers.find(x - width + 1, x + width - 1, feetOf(world, toon));
  return count === 0 || (count === 1 && settlers.found[0] === toon);
}

/** Starts an action that stays in one spot, unless another toon has settled there. */
export function trySettling(
  world: World,
  toon: number,
  clip: Clip,
  state: ToonState = Acting,
): boolean {
  if (!isSpotFree(world, toon, 0, clip.sheet.width) || !tryAction(world, toon, clip, state))
    return false;
  takeSpot(world, toon);
  return true;
}

export function takeSpot(world: World, toon: number): void {
  storeOf(world, Neighbours).settlers.add(toon, middleOf(world, toon), feetOf(world, toon));
}

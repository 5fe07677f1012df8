// Choosing among a toon's walks or actions, by their weights.

import type { Clip } from './clips.ts';
import type { World } from './world.ts';

/** Gives an index into `clips`, which must not be empty. */
export function drawByWeight(world: World, clips: readonly Clip[]): number {
  let total = 0;
  for (let index = 0; index < clips.length; index++) total += clips[index].weight;
  let index = 0;
  for (let lot = world.random.below(total); lot >= clips[index].weight; index++) {
    lot -= clips[index].weight;
  }
  return index;
}

/** As `drawByWeight`, but where there is no choice to make, it draws no number. */
export function chooseClip(world: World, clips: readonly Clip[]): Clip | undefined {
  return clips.length > 1 ? clips[drawByWeight(world, clips)] : clips.at(0);
}

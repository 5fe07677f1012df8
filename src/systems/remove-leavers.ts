// Removes the toons that have left for good. It runs last: bitecs reuses ids at once.

import { commitRemovals, removeEntity } from 'bitecs';
import { Kind } from '../components/activity.ts';
import type { World } from '../engine/world.ts';

export function removeLeavers(world: World): void {
  const { toons, Activity } = world;
  let removed = false;
  for (let index = toons.length - 1; index >= 0; index--) {
    const toon = toons[index];
    if (!Activity.leaving[toon] || Activity.kind[toon] !== Kind.Waiting) continue;
    removeEntity(world, toon);
    removed = true;
  }
  if (removed) commitRemovals(world);
}

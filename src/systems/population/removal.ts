// Removes the toons that have left for good. It runs last: bitecs reuses ids at once.

import { removeEntity } from 'bitecs';
import { Leaving, Waiting } from '../../components/life-cycle.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const gone = defineQuery(Leaving, Waiting);

export function removeLeavers(world: World): void {
  const toons = gone(world);
  for (let index = 0; index < toons.length; index++) removeEntity(world, toons[index]);
}

// Files the toons on the ground by place, for those that look round in this step.

import { Acting, Hiding, Walking, Watching } from '../../components/states.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import type { NeighbourIndex } from './neighbour-index.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const walkers = defineQuery(Walking);
const actors = defineQuery(Acting);
const watchers = defineQuery(Watching);
const hiders = defineQuery(Hiding);

export function indexNeighbours(world: World): void {
  const { passersBy, settlers } = world;
  passersBy.reset(world.toons.length);
  settlers.reset(world.toons.length);
  file(world, walkers(world), passersBy);
  file(world, actors(world), settlers);
  file(world, watchers(world), settlers);
  file(world, hiders(world), settlers);
}

function file(world: World, toons: readonly number[], neighbours: NeighbourIndex): void {
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    neighbours.add(toon, middleOf(world, toon), feetOf(world, toon));
  }
}

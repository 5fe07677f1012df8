// Files the toons on the ground by place, for those that look round in this step.

import { Walking } from '../../components/states.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { Neighbours } from '../../engine/neighbours.ts';
import { storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

export function indexNeighbours(world: World): void {
  const { toons, states } = world;
  const { passersBy, settlers } = storeOf(world, Neighbours);
  passersBy.reset(toons.length);
  settlers.reset(toons.length);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const state = states[toon];
    if (state === Walking) passersBy.add(toon, middleOf(world, toon), feetOf(world, toon));
    else if (state?.takesSpot) settlers.add(toon, middleOf(world, toon), feetOf(world, toon));
  }
}

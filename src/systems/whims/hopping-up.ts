// A walker hops up to a ledge that is in reach ahead of it.

import { Walking } from '../../components/states.ts';
import { HIGHEST_JUMP, LONGEST_JUMP, tryJump } from '../../engine/jumps.ts';
import { defineQuery, forOneIn } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const LOOK_ONE_IN = 6;

const walkers = defineQuery(Walking);

export function hopUp(world: World): void {
  forOneIn(world, LOOK_ONE_IN, walkers(world), lookUp);
}

function lookUp(world: World, toon: number): void {
  const species = speciesOf(world, toon);
  const distance = world.Body.width[toon] + world.random.below(sized(species, LONGEST_JUMP) >> 1);
  tryJump(world, toon, distance, -sized(species, HIGHEST_JUMP), -species.bumpHeight - 1);
}

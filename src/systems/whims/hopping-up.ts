// A walker hops up to a ledge that is in reach ahead of it.

import { Walking } from '../../components/states.ts';
import { HIGHEST_JUMP, LONGEST_JUMP, tryJump } from './jumps.ts';
import { defineQuery, forOneIn } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const LOOK_ONE_IN = 6;

const walkers = defineQuery(Walking);

export function hopUp(world: World): void {
  forOneIn(world, LOOK_ONE_IN, walkers(world), lookUp);
}

function lookUp(world: World, toon: number): void {
  const { stride } = world;
  const distance = world.Sprite.width[toon] + world.random.below((LONGEST_JUMP * stride) >> 1);
  tryJump(world, toon, distance, -HIGHEST_JUMP * stride, -stride - 1);
}

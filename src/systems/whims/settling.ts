// Walkers start actions as often as ever, but not on top of each other, nor to slide off an edge.

import { Walking } from '../../components/states.ts';
import { ACTION_ONE_IN, startAnyAction, tryAction, trySettling } from '../../engine/actions.ts';
import type { Clip } from '../../engine/clips.ts';
import { hasGroundAhead } from '../../engine/motion.ts';
import { defineQuery, forOneIn } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const walkers = defineQuery(Walking);

export function settle(world: World): void {
  forOneIn(world, ACTION_ONE_IN, walkers(world), chooseAction);
}

function chooseAction(world: World, toon: number): void {
  startAnyAction(world, toon, tryWithCare);
}

function tryWithCare(world: World, toon: number, action: Clip): boolean {
  const { speed, cycle, intro, outro, loop } = action;
  if (speed === 0) return trySettling(world, toon, action);
  const run = speed * (intro + cycle * Math.max(1, loop) + outro);
  return hasGroundAhead(world, toon, run) && tryAction(world, toon, action);
}

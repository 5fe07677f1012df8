// Walkers start actions as often as ever, but not on top of each other, nor to slide off an edge.

import { Walking } from '../../components/states.ts';
import { ACTION_ONE_IN, startAnyAction, tryAction, windDown } from '../../engine/actions.ts';
import type { Clip } from '../../engine/clips.ts';
import { hasGroundAhead, isBlocked } from '../../engine/motion.ts';
import { trySettling } from '../../engine/neighbours.ts';
import { defineQuery, forOneIn } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const walkers = defineQuery(Walking);

export function settle(world: World): void {
  forOneIn(world, ACTION_ONE_IN, walkers(world), stopForAction);
}

function stopForAction(world: World, toon: number): void {
  // A window may have moved from under it in this step, which only `walk` would find out.
  if (!isBlocked(world, toon, 0, 1)) return;
  if (speciesOf(world, toon).choices.action.length > 0) windDown(world, toon, chooseAction);
}

function chooseAction(world: World, toon: number): void {
  startAnyAction(world, toon, tryWithCare);
}

function tryWithCare(world: World, toon: number, action: Clip): boolean {
  if (action.distance === 0) return trySettling(world, toon, action);
  return hasGroundAhead(world, toon, Math.ceil(action.distance)) && tryAction(world, toon, action);
}

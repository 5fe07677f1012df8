// A walker that sees the pointer move turns to it, and stops to watch. Then it minds its own
// business for a while.

import { Walking, Watching } from '../../components/states.ts';
import { trySettling } from '../../engine/neighbours.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { Attention, facePointer, inAWhile, isPointerStirring, seesPointer } from './attention.ts';

/** A pointer that only sweeps past is seen by few, and not by all at once. */
const GLANCE_ONE_IN = 8;
// In steps.
const LOOK = 30;
const HUNT = 90;
const QUIET = 250;

const walkers = defineQuery(Walking);

export function noticePointer(world: World): void {
  if (isPointerStirring(world)) forOneIn(world, GLANCE_ONE_IN, walkers(world), glance);
}

function glance(world: World, toon: number): void {
  const { temper, roles } = speciesOf(world, toon);
  const { nextLook, boredAt } = storeOf(world, Attention);
  if (temper === 'aloof' || nextLook[toon] > world.steps || !seesPointer(world, toon)) return;
  if (!trySettling(world, toon, roles.watcher, Watching)) return;
  facePointer(world, toon);
  const span = temper === 'playful' ? HUNT : LOOK;
  boredAt[toon] = inAWhile(world, toon, span);
  nextLook[toon] = inAWhile(world, toon, QUIET + span);
}

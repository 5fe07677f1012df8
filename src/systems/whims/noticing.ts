// A walker that sees the pointer move turns to it, and stops to watch. One at rest gets up for it. Then it minds its own
// business for a while.

import { Idling, Walking, Watching } from '../../components/states.ts';
import { walkAhead, windDown } from '../../engine/actions.ts';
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
const idlers = defineQuery(Idling);

export function noticePointer(world: World): void {
  if (!isPointerStirring(world)) return;
  forOneIn(world, GLANCE_ONE_IN, walkers(world), glance);
  forOneIn(world, GLANCE_ONE_IN, idlers(world), stir);
}

function isCurious(world: World, toon: number): boolean {
  const isDue = storeOf(world, Attention).nextLook[toon] <= world.steps;
  return isDue && speciesOf(world, toon).temper !== 'aloof' && seesPointer(world, toon);
}

function glance(world: World, toon: number): void {
  if (isCurious(world, toon)) tryWatching(world, toon);
}

function stir(world: World, toon: number): void {
  if (isCurious(world, toon)) windDown(world, toon, watchAtEase);
}

/** A toon that has had a rest takes no fright, so the hand can come near enough to stroke it. */
function watchAtEase(world: World, toon: number): void {
  const { nextFright, boredAt } = storeOf(world, Attention);
  if (tryWatching(world, toon)) nextFright[toon] = Math.max(nextFright[toon], boredAt[toon]);
  else walkAhead(world, toon);
}

function tryWatching(world: World, toon: number): boolean {
  const { temper, roles } = speciesOf(world, toon);
  const { nextLook, boredAt } = storeOf(world, Attention);
  if (!trySettling(world, toon, roles.watcher, Watching)) return false;
  facePointer(world, toon);
  const span = temper === 'playful' ? HUNT : LOOK;
  boredAt[toon] = inAWhile(world, toon, span);
  nextLook[toon] = inAWhile(world, toon, QUIET + span);
  return true;
}

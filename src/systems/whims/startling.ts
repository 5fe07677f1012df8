// A pointer that comes too close frightens a toon. A shy one hides; the others start, and run.

import type { Temper } from '../../assets/theme.ts';
import { Departure } from '../../components/activity.ts';
import { Acting, Hiding, Walking, Watching } from '../../components/states.ts';
import { trySettling } from '../../engine/neighbours.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import {
  Attention,
  facePointer,
  inAWhile,
  isPointerStirring,
  offsetToPointer,
} from './attention.ts';

/** In pixels at scale 1, from the toon's middle. */
const TOO_CLOSE: Readonly<Record<Temper, number>> = {
  shy: 80,
  jumpy: 64,
  playful: 8,
  calm: 0,
  aloof: 0,
};
const REACT_ONE_IN = 3;
// In steps.
const LONGEST_HIDE = 80;
const QUIET = 300;

const walkers = defineQuery(Walking);
const watchers = defineQuery(Watching);

export function startle(world: World): void {
  if (!isPointerStirring(world)) return;
  forOneIn(world, REACT_ONE_IN, walkers(world), react);
  forOneIn(world, REACT_ONE_IN, watchers(world), react);
}

function react(world: World, toon: number): void {
  const { temper, roles, scale } = speciesOf(world, toon);
  const reach = TOO_CLOSE[temper] * scale;
  const above = world.Position.y[toon] + (world.Body.height[toon] >> 1) - world.pointer.y;
  if (Math.abs(offsetToPointer(world, toon)) >= reach || Math.abs(above) >= reach) return;
  const { nextFright, nextLook, boredAt } = storeOf(world, Attention);
  if (nextFright[toon] > world.steps) return;

  const hides = temper === 'shy';
  if (!trySettling(world, toon, roles.startled, hides ? Hiding : Acting)) return;
  facePointer(world, toon);
  world.Activity.departure[toon] = hides ? Departure.TurnBack : Departure.Fleeing;
  boredAt[toon] = inAWhile(world, toon, LONGEST_HIDE);
  nextFright[toon] = nextLook[toon] = inAWhile(world, toon, QUIET);
}

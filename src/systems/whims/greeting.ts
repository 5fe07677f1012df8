// Two walkers that come face to face sometimes stop and greet.

import { Departure } from '../../components/activity.ts';
import { Walking } from '../../components/states.ts';
import { tryAction } from '../../engine/actions.ts';
import { feetOf, middleOf, slideX } from '../../engine/motion.ts';
import { isSpotFree, Neighbours, takeSpot } from '../../engine/neighbours.ts';
import { reachOf } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { distanceAhead } from '../../engine/travel.ts';
import { shownClipOf, speciesOf, type World } from '../../engine/world.ts';
import { Attention, inAWhile } from './attention.ts';

const GREET_ONE_IN = 2;
// In steps.
const QUIET_AFTER_GREETING = 400;
const QUIET_AFTER_PASSING = 40;

const walkers = defineQuery(Walking);

export function greet(world: World): void {
  const { nextGreeting } = storeOf(world, Attention);
  const toons = walkers(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    // Of each pair, only the one on the left looks.
    if (world.Activity.heading[toon] < 0 || nextGreeting[toon] > world.steps) continue;
    const other = oncomer(world, toon);
    if (other === 0) continue;
    const stops = nextGreeting[other] <= world.steps && world.random.oneIn(GREET_ONE_IN);
    if (stops && hasRoom(world, toon) && hasRoom(world, other)) meet(world, toon, other);
    else nextGreeting[toon] = inAWhile(world, toon, QUIET_AFTER_PASSING);
  }
}

/** The walker that is about to touch this one, or 0. */
function oncomer(world: World, toon: number): number {
  const { passersBy } = storeOf(world, Neighbours);
  const { width } = shownClipOf(world, toon).sheet;
  const front = middleOf(world, toon) + (width >> 1);
  const count = passersBy.find(front, front + 2 * width, feetOf(world, toon));
  for (let index = 0; index < count; index++) {
    const other = passersBy.found[index];
    if (world.Activity.heading[other] > 0 || world.states[other] !== Walking) continue;
    const gap = gapBetween(world, toon, other);
    if (gap >= 0 && gap < distanceAhead(world, toon) + distanceAhead(world, other)) return other;
  }
  return 0;
}

/** What would be left between them as greeters, whose frames may be wider. */
function gapBetween(world: World, left: number, right: number): number {
  const reaches =
    reachOf(speciesOf(world, left).roles.greeter) + reachOf(speciesOf(world, right).roles.greeter);
  return middleOf(world, right) - middleOf(world, left) - reaches;
}

/** Their last step ends where their frames touch, so that hands or noses meet. */
function meet(world: World, left: number, right: number): void {
  slideX(world, left, Math.min(gapBetween(world, left, right), distanceAhead(world, left)));
  // Negating would give -0, and V8 would then compile all motion again for fractions.
  slideX(world, right, 0 - gapBetween(world, left, right));
  if (stop(world, left)) stop(world, right);
}

function hasRoom(world: World, toon: number): boolean {
  return isSpotFree(world, toon, 0, shownClipOf(world, toon).sheet.width);
}

function stop(world: World, toon: number): boolean {
  if (!tryAction(world, toon, speciesOf(world, toon).roles.greeter)) return false;
  takeSpot(world, toon);
  if (world.random.oneIn(2)) world.Activity.departure[toon] = Departure.TurnBack;
  storeOf(world, Attention).nextGreeting[toon] = inAWhile(world, toon, QUIET_AFTER_GREETING);
  return true;
}

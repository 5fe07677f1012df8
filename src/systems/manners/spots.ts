// Choosing where a toon will huddle or sleep: at the end of a row of others, shoulder to shoulder.

import type { Store } from '../../components/component.ts';
import { Gathering } from '../../components/states.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { storeOf } from '../../engine/queries.ts';
import { speciesOf, stepsIn, type World } from '../../engine/world.ts';
import type { UserCall } from './calls.ts';
import { refugeFrom, workplaceBehind, type Refuge } from '../../engine/workplaces.ts';

/** Where a gathering toon is taking its middle, and the `since` of the call that it answers. */
export const Errand: Store<{ readonly x: Int32Array; readonly since: Float64Array }> = (size) => ({
  x: new Int32Array(size),
  since: new Float64Array(size),
});

/** In toons. Any more squeeze in among them. */
const LONGEST_ROW = 12;

export function chooseSpot(world: World, toon: number, call: UserCall): number {
  const taken = takenSpots(world, toon, call);
  const { body, sheet } = speciesOf(world, toon).roles[call.pose];
  const spacing = Math.ceil(Math.min(1.2 * body.width, 0.9 * sheet.width));
  const workplace = workplaceBehind(world, toon);
  const { x, direction, length } =
    workplace === null
      ? companyFor(world, toon, call, taken, spacing)
      : refugeFrom(world, toon, workplace);
  for (let along = 0; along <= length; along += Math.ceil(spacing / 4)) {
    const spot = x + direction * along;
    if (taken.every((other) => Math.abs(other - spot) >= spacing)) return spot;
  }
  return x + direction * world.random.below(length + 1);
}

/** Those on the toon's own level. */
function takenSpots(world: World, toon: number, call: UserCall): number[] {
  const { x } = storeOf(world, Errand);
  return world.toons.flatMap((other) => {
    if (other === toon || feetOf(world, other) !== feetOf(world, toon)) return [];
    if (world.states[other] === Gathering) return x[other];
    return world.states[other] === call.state ? middleOf(world, other) : [];
  });
}

/** It joins the nearest that it can walk to in time, or else starts a row where it is. */
function companyFor(
  world: World,
  toon: number,
  call: UserCall,
  taken: readonly number[],
  spacing: number,
): Refuge {
  const middle = middleOf(world, toon);
  const reach = speciesOf(world, toon).clips.walker.speed * stepsIn(world, call.longestWay);
  const distanceTo = (spot: number): number => Math.abs(spot - middle);
  const nearest = taken.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a), Infinity);
  const x = distanceTo(nearest) <= reach ? nearest : middle;
  return { x, direction: middle < x ? -1 : 1, length: LONGEST_ROW * spacing };
}

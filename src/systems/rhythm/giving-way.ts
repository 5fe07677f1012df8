// A walker does not go through a toon that is in its way. It hops over it, or turns back. In a crowd
// there is no room for either, and it squeezes past.

import type { Store } from '../../components/component.ts';
import { Walking } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { tryJump } from '../../engine/jumps.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { isSpotFree, Neighbours } from '../../engine/neighbours.ts';
import type { NeighbourIndex } from '../../engine/neighbour-index.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { inEngineSteps } from '../../engine/species.ts';
import { turnRound } from '../../engine/transitions.ts';
import { speedAlong } from '../../engine/travel.ts';
import { speciesOf, widthOf, type World } from '../../engine/world.ts';
import { tryResting } from './pausing.ts';

const HOP_ONE_IN = 3;
/** In toon widths, how far beyond the other it lands. */
const HOP_PAST = 1.1;
// In steps. A toon that meets another this soon after a turn is hemmed in.
const HEMMED_IN = 30;
const SQUEEZING = 40;

/** By toon, the steps until which it counts as hemmed in, and until which it minds nobody. */
const Way: Store<Record<'hemmedUntil' | 'squeezesUntil', Float64Array>> = (size) => ({
  hemmedUntil: new Float64Array(size),
  squeezesUntil: new Float64Array(size),
});

const walkers = defineQuery(Walking);

export function giveWay(world: World): void {
  const { squeezesUntil } = storeOf(world, Way);
  const { settlers, passersBy } = storeOf(world, Neighbours);
  const toons = walkers(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    // A look in every other step is soon enough, at half the cost.
    if ((toon + world.steps) % 2 === 0 || squeezesUntil[toon] > world.steps) continue;
    const other = obstructor(world, toon, settlers) || obstructor(world, toon, passersBy);
    if (other !== 0) avoid(world, toon, other);
  }
}

/** The toon whose picture this one is about to walk into, or 0. */
function obstructor(world: World, toon: number, index: NeighbourIndex): number {
  const { heading } = world.Activity;
  const width = widthOf(world, toon);
  const near = middleOf(world, toon) + heading[toon] * (width >> 3);
  const far = near + heading[toon] * width;
  const count = index.find(Math.min(near, far), Math.max(near, far), feetOf(world, toon));
  for (let at = 0; at < count; at++) {
    const other = index.found[at];
    const speed = speedAlong(world, toon, world.Velocity.x);
    const away = heading[toon] * heading[other] * speedAlong(world, other, world.Velocity.x);
    if (speed > 0 && away < speed) return other;
  }
  return 0;
}

function avoid(world: World, toon: number, other: number): void {
  const { hemmedUntil, squeezesUntil } = storeOf(world, Way);
  const species = speciesOf(world, toon);
  const isHemmedIn = hemmedUntil[toon] > world.steps;
  if ((isHemmedIn || world.random.oneIn(HOP_ONE_IN)) && tryHopping(world, toon, other)) return;
  if (!isHemmedIn) {
    windDown(world, toon, turnRound);
    hemmedUntil[toon] = world.steps + inEngineSteps(species, HEMMED_IN);
  } else if (!tryResting(world, toon)) {
    squeezesUntil[toon] = world.steps + inEngineSteps(species, SQUEEZING);
  }
}

function tryHopping(world: World, toon: number, other: number): boolean {
  const width = widthOf(world, toon);
  const gap = Math.abs(middleOf(world, other) - middleOf(world, toon));
  const distance = gap + Math.round(HOP_PAST * width);
  return (
    world.states[other] !== Walking &&
    isSpotFree(world, toon, distance, width) &&
    tryJump(world, toon, distance, 0, 0, world.Body.height[other] + (width >> 2))
  );
}

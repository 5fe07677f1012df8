// At the end of a ledge a walker hops on to the next, sits down, turns, or steps off after all.

import { clamp } from '../../common/geometry.ts';
import { Departure } from '../../components/activity.ts';
import { Walking } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { HIGHEST_JUMP, LONGEST_JUMP, tryJump } from '../../engine/jumps.ts';
import { crowding, ledgeUnder } from '../../engine/ledges.ts';
import { hasGroundAhead } from '../../engine/motion.ts';
import { trySettling } from '../../engine/neighbours.ts';
import { defineQuery } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { turnRound } from '../../engine/transitions.ts';
import { distanceAhead } from '../../engine/travel.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const HOP_ONE_IN = 2;
const SIT_ONE_IN = 3;
/** It looks for a place to land every so many pixels, at scale 1. */
const LANDING_SPACING = 24;
/** A toon walks about this many steps on a ledge, short or long, before it steps off. */
const STAY_STEPS = 900;
// The chance of stepping off, in percent.
const LEAST_DARING = 8;
const MOST_DARING = 45;
const DARING_IN_A_CRUSH = 80;
/** The crowding at which toons are glad to leave. */
const CRUSH = 1.2;

const walkers = defineQuery(Walking);

export function mindEdges(world: World): void {
  const toons = walkers(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const distance = distanceAhead(world, toon);
    // Only the step that would take it over asks, so one that goes on is not asked again.
    if (!hasGroundAhead(world, toon, distance) && hasGroundAhead(world, toon, 0)) {
      meetEdge(world, toon);
    }
  }
}

function meetEdge(world: World, toon: number): void {
  const { random } = world;
  if (random.oneIn(HOP_ONE_IN) && hopAcross(world, toon)) return;
  if (random.below(100) < daring(world, toon)) return;
  if (random.oneIn(SIT_ONE_IN) && trySettling(world, toon, speciesOf(world, toon).roles.sitter)) {
    world.Activity.departure[toon] = Departure.TurnBack;
  } else {
    windDown(world, toon, turnRound);
  }
}

function hopAcross(world: World, toon: number): boolean {
  const species = speciesOf(world, toon);
  const spacing = sized(species, LANDING_SPACING);
  const width = world.Body.width[toon];
  const reach = sized(species, HIGHEST_JUMP);
  for (let gap = world.random.below(spacing); gap <= sized(species, LONGEST_JUMP); gap += spacing) {
    if (tryJump(world, toon, width + gap, -reach, reach)) return true;
  }
  return false;
}

function daring(world: World, toon: number): number {
  const ledge = ledgeUnder(world, toon);
  if (ledge === null) return MOST_DARING;
  if (crowding(world, toon, ledge) > CRUSH) return DARING_IN_A_CRUSH;
  const speed = distanceAhead(world, toon) / speciesOf(world, toon).pace;
  const stepsAcross = (ledge.right - ledge.left) / speed;
  return clamp((100 * stepsAcross) / STAY_STEPS, LEAST_DARING, MOST_DARING);
}

// Now and then a walker has had enough of where it is, and flies to a ledge or makes for a wall.
// Floaters that took off from a wall find a ledge too.

import { Floating, Walking } from '../../components/states.ts';
import { ledgesOf, ledgeUnder } from '../../engine/ledges.ts';
import { clearance } from '../../engine/motion.ts';
import { defineQuery, forOneIn } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { tryFlying } from '../../engine/routes.ts';

const RESTLESS_ONE_IN = 200;
/** Of those times, on a ledge. */
const MOVES_HOUSE_ONE_IN = 12;
const CLIMBS_ONE_IN = 2;
const LOOK_ONE_IN = 8;
/** In pixels at scale 1. */
const NEAR_WALL = 400;

const walkers = defineQuery(Walking);
const floaters = defineQuery(Floating);

export function takeOff(world: World): void {
  forOneIn(world, RESTLESS_ONE_IN, walkers(world), roam);
  forOneIn(world, LOOK_ONE_IN, floaters(world), tryFlying);
}

function roam(world: World, toon: number): void {
  if (ledgesOf(world).length === 0) return;
  if (ledgeUnder(world, toon) !== null && !world.random.oneIn(MOVES_HOUSE_ONE_IN)) return;
  if (world.random.oneIn(CLIMBS_ONE_IN) && makesForWall(world, toon)) return;
  tryFlying(world, toon);
}

function makesForWall(world: World, toon: number): boolean {
  const { heading, climbsNextWall } = world.Activity;
  const reach = sized(speciesOf(world, toon), NEAR_WALL);
  if (speciesOf(world, toon).clips.climber === undefined) return false;
  if (clearance(world, toon, heading[toon] * reach, 0) === reach) return false;
  climbsNextWall[toon] = 1;
  return true;
}

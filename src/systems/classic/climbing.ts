// Climbers: up the wall they face, round small bumps, and over the top or back down.

import { Climbing } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { Anchor } from '../../engine/body-change.ts';
import { clearance, findFooting, isBlocked, slideX } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startFalling, startWalking } from '../../engine/transitions.ts';
import { accelerate, takeDistanceUp } from '../../engine/travel.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const climbers = defineQuery(Climbing);

export function climb(world: World): void {
  const toons = climbers(world);
  for (let index = 0; index < toons.length; index++) climbOne(world, toons[index]);
}

function climbOne(world: World, toon: number): void {
  const { Position, Velocity } = world;
  const heading = world.Activity.heading[toon];
  const distance = takeDistanceUp(world, toon);
  accelerate(world, toon, Velocity.y, -1);

  if (
    clearance(world, toon, 0, -distance) === distance &&
    isBlocked(world, toon, heading, -distance)
  ) {
    Position.y[toon] -= distance;
    return;
  }
  // Something ends within this step: go by pixels to find it.
  for (let climbed = 0; holdWall(world, toon, heading); climbed++) {
    if (climbed === distance) return;
    if (isBlocked(world, toon, 0, -1) && !roundBump(world, toon, heading)) {
      return turnAndFall(world, toon);
    }
    Position.y[toon]--;
  }
  leaveWall(world, toon, heading);
}

/** Follows the wall into a shallow recess, and tells whether there is still a wall. */
function holdWall(world: World, toon: number, heading: number): boolean {
  const { bumpHeight } = speciesOf(world, toon);
  const gap = clearance(world, toon, heading * (bumpHeight + 1), 0);
  if (gap > bumpHeight) return false;
  world.Position.x[toon] += heading * gap;
  return true;
}

function roundBump(world: World, toon: number, heading: number): boolean {
  const room = clearance(world, toon, -heading * speciesOf(world, toon).bumpHeight, 0);
  for (let lean = 1; lean <= room; lean++) {
    if (isBlocked(world, toon, -heading * lean, -1)) continue;
    world.Position.x[toon] -= heading * lean;
    return true;
  }
  return false;
}

function leaveWall(world: World, toon: number, heading: number): void {
  const atTheTop = isBlocked(world, toon, heading, 1);
  if (atTheTop) slideX(world, toon, heading * speciesOf(world, toon).bumpHeight);
  if (!atTheTop || !findFooting(world, toon)) return startFalling(world, toon);
  windDown(world, toon, walkOverTheTop);
}

function walkOverTheTop(world: World, toon: number): void {
  startWalking(world, toon, Anchor.WallCorner);
  world.Activity.climbsNextWall[toon] = 1;
}

function turnAndFall(world: World, toon: number): void {
  world.Activity.heading[toon] *= -1;
  startFalling(world, toon);
}

// Climbers: up the wall they face, round small bumps, and over the top or back down.

import { Climbing } from '../../components/states.ts';
import { accelerated, clearance, findFooting, isBlocked, slideX } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { Anchor } from '../../engine/body-change.ts';
import { startFalling, startWalking } from '../../engine/transitions.ts';
import { clipOf, type World } from '../../engine/world.ts';

const climbers = defineQuery(Climbing);

export function climb(world: World): void {
  const toons = climbers(world);
  for (let index = 0; index < toons.length; index++) climbOne(world, toons[index]);
}

function climbOne(world: World, toon: number): void {
  const { Position, Velocity } = world;
  const heading = world.Activity.heading[toon];
  const speed = -Velocity.y[toon];
  Velocity.y[toon] = -accelerated(speed, clipOf(world, toon));

  if (clearance(world, toon, 0, -speed) === speed && isBlocked(world, toon, heading, -speed)) {
    Position.y[toon] -= speed;
    return;
  }
  // Something ends within this step: go by pixels to find it.
  for (let climbed = 0; holdWall(world, toon, heading); climbed++) {
    if (climbed === speed) return;
    if (isBlocked(world, toon, 0, -1) && !roundBump(world, toon, heading)) {
      return turnAndFall(world, toon);
    }
    Position.y[toon]--;
  }
  leaveWall(world, toon, heading);
}

/** Follows the wall into a shallow recess, and tells whether there is still a wall. */
function holdWall(world: World, toon: number, heading: number): boolean {
  const gap = clearance(world, toon, heading * (world.stride + 1), 0);
  if (gap > world.stride) return false;
  world.Position.x[toon] += heading * gap;
  return true;
}

function roundBump(world: World, toon: number, heading: number): boolean {
  const room = clearance(world, toon, -heading * world.stride, 0);
  for (let lean = 1; lean <= room; lean++) {
    if (isBlocked(world, toon, -heading * lean, -1)) continue;
    world.Position.x[toon] -= heading * lean;
    return true;
  }
  return false;
}

function leaveWall(world: World, toon: number, heading: number): void {
  const atTheTop = isBlocked(world, toon, heading, 1);
  if (atTheTop) slideX(world, toon, heading * world.stride);
  if (!atTheTop || !findFooting(world, toon)) return startFalling(world, toon);
  startWalking(world, toon, Anchor.WallCorner);
  world.Activity.climbsNextWall[toon] = 1;
}

function turnAndFall(world: World, toon: number): void {
  world.Activity.heading[toon] *= -1;
  startFalling(world, toon);
}

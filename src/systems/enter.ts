// Drops waiting toons in from just above a monitor, at a place where they can come into view.

import type { Rect } from '../common/geometry.ts';
import { Kind } from '../components/activity.ts';
import type { Species } from '../engine/cast.ts';
import { airSpeed } from '../engine/motion.ts';
import { wearAt } from '../engine/sprite-change.ts';
import { speciesOf, type World } from '../engine/world.ts';

const RANDOM_TRIES = 16;

export function enter(world: World): void {
  const { count, toons } = world.rosters.waiting;
  const { Activity, shutOut } = world;
  for (let index = 0; index < count; index++) {
    const toon = toons[index];
    if (Activity.leaving[toon] || shutOut[Activity.species[toon]]) continue;
    if (!findWayIn(world, toon)) shutOut[Activity.species[toon]] = 1;
  }
}

function findWayIn(world: World, toon: number): boolean {
  const { areas } = world.scene;
  let span = 0;
  for (let index = 0; index < areas.length; index++) span += areas[index].width;
  if (span === 0) return false;

  for (let tries = 0; tries < RANDOM_TRIES; tries++) {
    if (enterAlong(world, toon, world.random.below(span))) return true;
  }
  // Little is open: look everywhere, so that a miss is certain.
  const start = world.random.below(span);
  for (let offset = 0; offset < span; offset++) {
    if (enterAlong(world, toon, (start + offset) % span)) return true;
  }
  return false;
}

/** `distance` runs along the monitors' top edges, laid end to end. */
function enterAlong(world: World, toon: number, distance: number): boolean {
  const { areas } = world.scene;
  let index = 0;
  let offset = distance;
  while (offset >= areas[index].width) offset -= areas[index++].width;
  const area = areas[index];
  const species = speciesOf(world, toon);
  if (!isOpen(world, species, area, area.x + offset)) return false;

  const { Activity, Velocity } = world;
  const { faller } = species;
  wearAt(world, toon, faller, area.x + offset, area.y - faller.height);
  world.Position.entryEdge[toon] = area.y;
  Activity.kind[toon] = Kind.Faller;
  Activity.heading[toon] = world.random.oneIn(2) ? -1 : 1;
  Activity.justClimbed[toon] = 0;
  Activity.futileTurns[toon] = 0;
  Velocity.x[toon] = Activity.heading[toon] * world.pixel;
  Velocity.y[toon] = airSpeed(faller);
  return true;
}

function isOpen(world: World, { faller, walker }: Species, area: Rect, x: number): boolean {
  if (world.terrain.blocks(x, area.y, faller.width, walker.height)) return false;
  // Under another monitor there is no sky: toons come down from that one instead.
  return world.terrain.blocks(x, area.y - 1, 1, 1);
}

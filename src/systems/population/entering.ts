// Drops waiting toons in from just above a monitor, at a place where they can come into view.

import { addComponent, Not, removeComponent } from 'bitecs';
import { right, type Rect } from '../../common/geometry.ts';
import { Alive, Leaving, Waiting } from '../../components/life-cycle.ts';
import { Falling } from '../../components/states.ts';
import { inviteToLedge } from '../whims/ledges.ts';
import { airSpeed } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { Species } from '../../engine/species.ts';
import { setSpriteAt } from '../../engine/body-change.ts';
import { startActivity } from '../../engine/state.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const RANDOM_TRIES = 16;
/** The others come in within steering distance of a ledge. */
const STRAY_ONE_IN = 3;

const waiting = defineQuery(Waiting, Not(Leaving));

export function enter(world: World): void {
  const { Activity, hasNoWayIn } = world;
  const toons = waiting(world);
  for (let index = 0; index < toons.length; index++) {
    const species = Activity.species[toons[index]];
    if (!hasNoWayIn[species] && !findWayIn(world, toons[index])) hasNoWayIn[species] = 1;
  }
}

function findWayIn(world: World, toon: number): boolean {
  const { areas } = world.scene;
  let span = 0;
  for (let index = 0; index < areas.length; index++) span += areas[index].width;
  if (span === 0) return false;

  if (!world.rules.classic && !world.random.oneIn(STRAY_ONE_IN) && enterNearLedge(world, toon)) {
    return true;
  }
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

function enterNearLedge(world: World, toon: number): boolean {
  const ledge = inviteToLedge(world, toon);
  if (ledge === null) return false;
  for (const area of world.scene.areas) {
    if (area.y >= ledge.y || ledge.right <= area.x || ledge.left >= right(area)) continue;
    const spread = (ledge.y - area.y) >> 1;
    const x = world.random.between(ledge.left - spread, ledge.right + spread);
    if (!isOpen(world, speciesOf(world, toon), area, x)) continue;
    dropIn(world, toon, x, area.y);
    return true;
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
  if (!isOpen(world, speciesOf(world, toon), area, area.x + offset)) return false;
  dropIn(world, toon, area.x + offset, area.y);
  return true;
}

function dropIn(world: World, toon: number, x: number, edge: number): void {
  const { Activity } = world;
  const { faller } = speciesOf(world, toon).clips;
  const heading = world.random.oneIn(2) ? -1 : 1;
  removeComponent(world, toon, Waiting);
  addComponent(world, toon, Alive);
  setSpriteAt(world, toon, faller, x, edge - faller.height);
  world.Position.entryEdge[toon] = edge;
  Activity.heading[toon] = heading;
  Activity.climbsNextWall[toon] = 0;
  Activity.futileTurns[toon] = 0;
  startActivity(world, toon, Falling, faller, heading * world.pixel, airSpeed(faller));
}

function isOpen(world: World, { clips }: Species, area: Rect, x: number): boolean {
  if (world.terrain.blocks(x, area.y, clips.faller.width, clips.walker.height)) return false;
  // Under another monitor there is no sky: toons come down from that one instead.
  return world.terrain.blocks(x, area.y - 1, 1, 1);
}

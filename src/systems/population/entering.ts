// Drops waiting toons in from just above a monitor, at a place where they can come into view.

import { hasComponent, Not } from 'bitecs';
import type { Scene } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { Leaving, Waiting } from '../../components/life-cycle.ts';
import { tryDroppingIn } from '../../engine/drop-in.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import type { Species } from '../../engine/species.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const RANDOM_TRIES = 16;

/** By species, the last scene that was found to leave it no way in. */
const ClosedScenes: Store<WeakMap<Species, Scene>> = () => new WeakMap();

const waiting = defineQuery(Waiting, Not(Leaving));

export function enter(world: World): void {
  const toons = waiting(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (isShutOut(world, toon) || findWayIn(world, toon)) continue;
    storeOf(world, ClosedScenes).set(speciesOf(world, toon), world.scene);
  }
}

/** Whether the toon waits, and must do so until the windows or the themes change. */
export function isShutOut(world: World, toon: number): boolean {
  if (!hasComponent(world, toon, Waiting)) return false;
  return storeOf(world, ClosedScenes).get(speciesOf(world, toon)) === world.scene;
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
  return tryDroppingIn(world, toon, areas[index], areas[index].x + offset);
}

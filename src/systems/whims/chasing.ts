// A playful watcher runs after the pointer, as far as its ledge goes, and watches again from there.

import { Chasing, Watching } from '../../components/states.ts';
import { trySettling } from '../../engine/actions.ts';
import { facePointer, isStillInterested, offsetToPointer } from './attention.ts';
import {
  accelerated,
  findFooting,
  hasGroundAhead,
  isBlocked,
  stepAhead,
} from '../../engine/motion.ts';
import { isSpotFree } from './neighbours.ts';
import { defineQuery } from '../../engine/queries.ts';
import { Anchor, setSpriteIfRoom } from '../../engine/body-change.ts';
import { startActivity } from '../../engine/state.ts';
import { startTumbling, startWalking } from '../../engine/transitions.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';

/** It sets off only for a run of this many strides, so that it does not stutter. */
const SHORTEST_RUN = 4;

const watchers = defineQuery(Watching);
const chasers = defineQuery(Chasing);

export function chase(world: World): void {
  const idle = watchers(world);
  for (let index = 0; index < idle.length; index++) setOff(world, idle[index]);
  const toons = chasers(world);
  for (let index = 0; index < toons.length; index++) run(world, toons[index]);
}

function setOff(world: World, toon: number): void {
  const { temper, clips } = speciesOf(world, toon);
  if (temper !== 'playful' || !isStillInterested(world, toon)) return;
  const clip = clips.runner ?? clips.walker;
  const lead = SHORTEST_RUN * world.stride + clip.speed;
  if (!canGain(world, toon, lead) || !setSpriteIfRoom(world, toon, clip, Anchor.Feet)) return;
  startActivity(world, toon, Chasing, clip, world.Activity.heading[toon] * clip.speed, 0);
}

function run(world: World, toon: number): void {
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (!isStillInterested(world, toon)) return startWalking(world, toon, Anchor.Feet);
  facePointer(world, toon);
  const speed = Math.abs(world.Velocity.x[toon]);
  if (canGain(world, toon, speed)) {
    stepAhead(world, toon, speed);
    world.Velocity.x[toon] = world.Activity.heading[toon] * accelerated(speed, clipOf(world, toon));
    if (!findFooting(world, toon)) startTumbling(world, toon);
  } else if (!trySettling(world, toon, speciesOf(world, toon).roles.watcher, Watching)) {
    startWalking(world, toon, Anchor.Feet);
  }
}

/** Whether going `distance` on brings it nearer the pointer, and not over an edge or onto another. */
function canGain(world: World, toon: number, distance: number): boolean {
  const heading = world.Activity.heading[toon];
  const { width } = speciesOf(world, toon).roles.watcher;
  return (
    heading * offsetToPointer(world, toon) - distance >= width >> 1 &&
    hasGroundAhead(world, toon, distance) &&
    !isBlocked(world, toon, heading * distance, 0) &&
    isSpotFree(world, toon, distance, width)
  );
}

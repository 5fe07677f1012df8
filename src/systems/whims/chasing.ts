// A playful watcher runs after the pointer, as far as its ledge goes, and watches again from there.

import { Chasing, Watching } from '../../components/states.ts';
import { walkAhead } from '../../engine/actions.ts';
import { Anchor, setBodyIfRoom } from '../../engine/body-change.ts';
import { findFooting, hasGroundAhead, isBlocked, stepAhead } from '../../engine/motion.ts';
import { isSpotFree, trySettling } from '../../engine/neighbours.ts';
import { defineQuery } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { startActivity } from '../../engine/state.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { accelerate, takeDistanceAhead } from '../../engine/travel.ts';
import { runOf, speciesOf, type World } from '../../engine/world.ts';
import { facePointer, isStillInterested, offsetToPointer } from './attention.ts';

/** It sets off only for a run of this many pixels at scale 1, so that it does not stutter. */
const SHORTEST_RUN = 32;

const watchers = defineQuery(Watching);
const chasers = defineQuery(Chasing);

export function chase(world: World): void {
  const idle = watchers(world);
  for (let index = 0; index < idle.length; index++) setOff(world, idle[index]);
  const toons = chasers(world);
  for (let index = 0; index < toons.length; index++) run(world, toons[index]);
}

function setOff(world: World, toon: number): void {
  const species = speciesOf(world, toon);
  if (species.temper !== 'playful' || !isStillInterested(world, toon)) return;
  const clip = runOf(world, toon);
  const lead = sized(species, SHORTEST_RUN) + Math.ceil(clip.speed);
  if (!canGain(world, toon, lead) || !setBodyIfRoom(world, toon, clip, Anchor.Feet)) return;
  startActivity(world, toon, Chasing, clip, world.Activity.heading[toon] * clip.speed, 0);
}

function run(world: World, toon: number): void {
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (!isStillInterested(world, toon)) return walkAhead(world, toon);
  facePointer(world, toon);
  const distance = takeDistanceAhead(world, toon);
  if (canGain(world, toon, distance)) {
    stepAhead(world, toon, distance);
    accelerate(world, toon, world.Velocity.x, world.Activity.heading[toon]);
    if (!findFooting(world, toon)) startTumbling(world, toon);
  } else if (!trySettling(world, toon, speciesOf(world, toon).roles.watcher, Watching)) {
    walkAhead(world, toon);
  }
}

/** Whether going `distance` on brings it nearer the pointer, and not over an edge or onto another. */
function canGain(world: World, toon: number, distance: number): boolean {
  const heading = world.Activity.heading[toon];
  const { width } = speciesOf(world, toon).roles.watcher.sheet;
  return (
    heading * offsetToPointer(world, toon) - distance >= width >> 1 &&
    hasGroundAhead(world, toon, distance) &&
    !isBlocked(world, toon, heading * distance, 0) &&
    isSpotFree(world, toon, distance, width)
  );
}

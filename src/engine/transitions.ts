// How a living toon starts each activity.

import { ENTERED } from '../components/position.ts';
import { Climbing, Falling, Floating, Walking } from '../components/states.ts';
import { die } from './deaths.ts';
import { airSpeed } from './motion.ts';
import type { Clip } from './clips.ts';
import { Anchor, setSpriteIfRoom, setSpriteNudged } from './body-change.ts';
import { startActivity } from './state.ts';
import { clipOf, speciesOf, type World } from './world.ts';

const RUN_ONE_IN = 4;
const SPLAT_ONE_IN = 3;
/** In classic pixels a step. */
export const FASTEST_FLOAT_DRIFT = 5;

/** Where the walker's picture has no room, the toon walks in its old one until it has. */
export function startWalking(world: World, toon: number, anchor: Anchor, hurries = false): void {
  const { walker, runner } = speciesOf(world, toon).clips;
  const runs =
    runner !== undefined &&
    (hurries || world.random.oneIn(RUN_ONE_IN)) &&
    setSpriteIfRoom(world, toon, runner, anchor);
  if (!runs) setSpriteNudged(world, toon, walker, anchor);
  const clip = runs ? runner : walker;
  startActivity(world, toon, Walking, clip, world.Activity.heading[toon] * clip.speed, 0);
}

export function turnRound(world: World, toon: number): void {
  world.Activity.heading[toon] *= -1;
  world.Velocity.x[toon] = world.Activity.heading[toon] * clipOf(world, toon).speed;
}

/** Falls with a drift in the direction that the toon faces. */
export function startFalling(world: World, toon: number): void {
  const { faller } = speciesOf(world, toon).clips;
  setSpriteNudged(world, toon, faller, Anchor.Feet);
  const drift = world.Activity.heading[toon] * world.pixel;
  startActivity(world, toon, Falling, faller, drift, airSpeed(faller));
}

export function tumblerOf(world: World, toon: number): Clip {
  const { tumbler, faller } = speciesOf(world, toon).clips;
  return tumbler ?? faller;
}

export function heldClipOf(world: World, toon: number): Clip {
  const { held } = speciesOf(world, toon).clips;
  return held === undefined || world.rules.classic ? tumblerOf(world, toon) : held;
}

/** Drops straight down. */
export function startTumbling(world: World, toon: number): void {
  const clip = tumblerOf(world, toon);
  setSpriteNudged(world, toon, clip, Anchor.Feet);
  startActivity(world, toon, Falling, clip, 0, airSpeed(clip));
}

/** Climbs the wall that the toon faces, if it can. */
export function tryClimbing(world: World, toon: number): boolean {
  const clip = speciesOf(world, toon).clips.climber;
  if (clip === undefined || !setSpriteIfRoom(world, toon, clip, Anchor.WallCorner)) return false;
  world.Position.entryEdge[toon] = ENTERED;
  startActivity(world, toon, Climbing, clip, 0, -airSpeed(clip));
  return true;
}

/** Floats up and away from the wall that the toon faces, if it can. */
export function tryFloating(world: World, toon: number): boolean {
  const clip = speciesOf(world, toon).clips.floater;
  if (clip === undefined || !setSpriteNudged(world, toon, clip, Anchor.Feet)) return false;
  const away = -world.Activity.heading[toon];
  const drift = world.random.between(world.pixel, FASTEST_FLOAT_DRIFT * world.pixel);
  world.Activity.heading[toon] = away;
  startActivity(world, toon, Floating, clip, away * drift, -airSpeed(clip));
  return true;
}

export function land(world: World, toon: number): void {
  const { name, terminalVelocity } = clipOf(world, toon);
  const splats =
    name === 'tumbler' &&
    terminalVelocity > 0 &&
    world.Velocity.y[toon] >= terminalVelocity &&
    world.rules.blood &&
    speciesOf(world, toon).clips.splatted !== undefined &&
    world.random.oneIn(SPLAT_ONE_IN);
  if (splats) die(world, toon, 'splatted');
  else startWalking(world, toon, Anchor.Feet);
}

// How a living toon starts each activity.

import { Kind } from '../components/activity.ts';
import { ENTERED } from '../components/position.ts';
import type { Clip } from './cast.ts';
import { die } from './deaths.ts';
import { airSpeed } from './motion.ts';
import { Anchor, wearIfRoom, wearNudged } from './sprite-change.ts';
import { clipOf, speciesOf, type World } from './world.ts';

const RUN_ONE_IN = 4;
const SPLAT_ONE_IN = 3;
const FASTEST_FLOAT_DRIFT = 5;

function begin(world: World, toon: number, clip: Clip, vx: number, vy: number): void {
  world.Activity.kind[toon] = clip.kind;
  world.Velocity.x[toon] = vx;
  world.Velocity.y[toon] = vy;
}

/** Where the walker's picture has no room, the toon walks in its old one until it has. */
export function startWalking(world: World, toon: number, anchor: Anchor): void {
  const { clips, walker } = speciesOf(world, toon);
  const runner = clips[Kind.Runner];
  const runs =
    runner !== undefined &&
    world.random.oneIn(RUN_ONE_IN) &&
    wearIfRoom(world, toon, runner, anchor);
  if (!runs) wearNudged(world, toon, walker, anchor);
  const clip = runs ? runner : walker;
  begin(world, toon, clip, world.Activity.heading[toon] * clip.speed, 0);
}

/** Falls with a drift in the direction that the toon faces. */
export function startFalling(world: World, toon: number): void {
  const { faller } = speciesOf(world, toon);
  wearNudged(world, toon, faller, Anchor.Feet);
  begin(world, toon, faller, world.Activity.heading[toon] * world.pixel, airSpeed(faller));
}

/** Drops straight down. */
export function startTumbling(world: World, toon: number): void {
  const { clips, faller } = speciesOf(world, toon);
  const clip = clips[Kind.Tumbler] ?? faller;
  wearNudged(world, toon, clip, Anchor.Feet);
  begin(world, toon, clip, 0, airSpeed(clip));
}

/** Climbs the wall that the toon faces, if it can. */
export function tryClimbing(world: World, toon: number): boolean {
  const clip = speciesOf(world, toon).clips[Kind.Climber];
  if (clip === undefined || !wearIfRoom(world, toon, clip, Anchor.WallCorner)) return false;
  world.Position.entryEdge[toon] = ENTERED;
  begin(world, toon, clip, 0, -airSpeed(clip));
  return true;
}

/** Floats up and away from the wall that the toon faces, if it can. */
export function tryFloating(world: World, toon: number): boolean {
  const clip = speciesOf(world, toon).clips[Kind.Floater];
  if (clip === undefined || !wearNudged(world, toon, clip, Anchor.Feet)) return false;
  const away = -world.Activity.heading[toon];
  const drift = world.random.between(world.pixel, FASTEST_FLOAT_DRIFT * world.pixel);
  world.Activity.heading[toon] = away;
  begin(world, toon, clip, away * drift, -airSpeed(clip));
  return true;
}

export function tryAction(world: World, toon: number, action: Clip): boolean {
  if (!wearIfRoom(world, toon, action, Anchor.Feet)) return false;
  world.Activity.plays[toon] = 0;
  begin(world, toon, action, world.Activity.heading[toon] * action.speed, 0);
  return true;
}

export function land(world: World, toon: number): void {
  const { kind, terminalVelocity } = clipOf(world, toon);
  const splats =
    kind === Kind.Tumbler &&
    terminalVelocity > 0 &&
    world.Velocity.y[toon] >= terminalVelocity &&
    world.rules.blood &&
    speciesOf(world, toon).clips[Kind.Splatted] !== undefined &&
    world.random.oneIn(SPLAT_ONE_IN);
  if (splats) die(world, toon, Kind.Splatted);
  else startWalking(world, toon, Anchor.Feet);
}

// How a living toon starts each way of getting about.

import type { Store } from '../components/component.ts';
import { ENTERED } from '../components/position.ts';
import { Climbing, Falling, Floating, Walking } from '../components/states.ts';
import { Anchor, setBodyIfRoom, setBodyNudged } from './body-change.ts';
import { chooseClip } from './choosing.ts';
import type { Clip } from './clips.ts';
import { playOutro } from './playback.ts';
import { storeOf } from './queries.ts';
import { paced } from './species.ts';
import { startActivity } from './state.ts';
import { clipOf, speciesOf, type World } from './world.ts';

const RUN_ONE_IN = 4;
/** In pixels a step at scale 1. */
export const FASTEST_FLOAT_DRIFT = 5;

const LastClimber: Store<{ toon: number }> = () => ({ toon: 0 });

/** Where the walker's body has no room, the toon walks in its old one until it has. */
export function startWalking(world: World, toon: number, anchor: Anchor, hurries = false): void {
  const { choices, clips } = speciesOf(world, toon);
  const mayRun = choices.runner.length > 0 && (hurries || world.random.oneIn(RUN_ONE_IN));
  let clip = mayRun ? chooseClip(world, choices.runner) : undefined;
  if (clip === undefined || !setBodyIfRoom(world, toon, clip, anchor)) {
    clip = chooseClip(world, choices.walker) ?? clips.walker;
    setBodyNudged(world, toon, clip, anchor);
  }
  startActivity(world, toon, Walking, clip, world.Activity.heading[toon] * clip.speed, 0);
}

export function turnRound(world: World, toon: number): void {
  world.Activity.heading[toon] *= -1;
  world.Velocity.x[toon] = world.Activity.heading[toon] * clipOf(world, toon).speed;
}

/** Falls with a drift in the direction that the toon faces. With `windsDown`, its way out plays as it falls. */
export function startFalling(world: World, toon: number, windsDown = false): void {
  const species = speciesOf(world, toon);
  const { faller } = species.clips;
  const support = world.states[toon]?.support;
  // A climber's way out is drawn for the top of its wall.
  if (!windsDown || support === 'wall' || !playOutro(world, toon)) {
    setBodyNudged(world, toon, faller, support === 'ceiling' ? Anchor.Top : Anchor.Feet);
  }
  const drift = paced(species, world.Activity.heading[toon]);
  startActivity(world, toon, Falling, faller, drift, faller.speed);
}

export function tumblerOf(world: World, toon: number): Clip {
  const { tumbler, faller } = speciesOf(world, toon).clips;
  return tumbler ?? faller;
}

/** Drops straight down. */
export function startTumbling(world: World, toon: number): void {
  const clip = tumblerOf(world, toon);
  setBodyNudged(world, toon, clip, Anchor.Feet);
  startActivity(world, toon, Falling, clip, 0, clip.speed);
}

/** One that started right behind another would overlap it all the way up. */
function isWallTaken(world: World, toon: number): boolean {
  const { Position, Body } = world;
  const other = storeOf(world, LastClimber).toon;
  return (
    !world.rules.classic &&
    world.states[other] === Climbing &&
    Math.abs(Position.x[other] - Position.x[toon]) < Body.width[other] &&
    Math.abs(Position.y[other] - Position.y[toon]) < Body.height[other]
  );
}

/** Climbs the wall that the toon faces, if it can. */
export function tryClimbing(world: World, toon: number): boolean {
  const clip = speciesOf(world, toon).clips.climber;
  if (clip === undefined || isWallTaken(world, toon)) return false;
  if (!setBodyIfRoom(world, toon, clip, Anchor.WallCorner)) return false;
  storeOf(world, LastClimber).toon = toon;
  world.Position.entryEdge[toon] = ENTERED;
  startActivity(world, toon, Climbing, clip, 0, -clip.speed);
  return true;
}

/** Floats up and away from the wall that the toon faces, if it can. */
export function tryFloating(world: World, toon: number): boolean {
  const { clips, pixel, pace } = speciesOf(world, toon);
  const clip = clips.floater;
  if (clip === undefined || !setBodyNudged(world, toon, clip, Anchor.Feet)) return false;
  const away = -world.Activity.heading[toon];
  const drift = pace * world.random.between(pixel, FASTEST_FLOAT_DRIFT * pixel);
  world.Activity.heading[toon] = away;
  startActivity(world, toon, Floating, clip, away * drift, -clip.speed);
  return true;
}

// The way into an action or a pose, and the way out.

import { Sequel } from '../components/activity.ts';
import type { Tag } from '../components/component.ts';
import { Acting } from '../components/states.ts';
import type { Clip } from './clips.ts';
import { feetOf, middleOf } from './motion.ts';
import { isSpotFree } from '../systems/whims/neighbours.ts';
import { Anchor, setSpriteIfRoom } from './body-change.ts';
import { startActivity } from './state.ts';
import { startWalking } from './transitions.ts';
import { clipOf, speciesOf, type World } from './world.ts';

/** For each step of a walk. */
export const ACTION_ONE_IN = 100;

export function tryAction(world: World, toon: number, clip: Clip, state: Tag = Acting): boolean {
  const { Activity } = world;
  if (!setSpriteIfRoom(world, toon, clip, Anchor.Feet)) return false;
  if (clip.intro > 0 && !world.rules.classic) world.Sprite.frame[toon] = clip.cycle;
  Activity.plays[toon] = 0;
  Activity.isEnding[toon] = 0;
  Activity.sequel[toon] = Sequel.GoOn;
  startActivity(world, toon, state, clip, Activity.heading[toon] * clip.speed, 0);
  return true;
}

/** Starts one that stays in one spot, unless another toon has settled there. */
export function trySettling(world: World, toon: number, clip: Clip, state: Tag = Acting): boolean {
  if (!isSpotFree(world, toon, 0, clip.width) || !tryAction(world, toon, clip, state)) return false;
  world.settlers.add(toon, middleOf(world, toon), feetOf(world, toon));
  return true;
}

/** Offers the toon's actions to `attempt`, from a random one on, until it starts one. */
export function startAnyAction(
  world: World,
  toon: number,
  attempt: (world: World, toon: number, action: Clip) => boolean,
): void {
  const { actions } = speciesOf(world, toon);
  if (actions.length === 0) return;
  const first = world.random.below(actions.length);
  for (let tried = 0; tried < actions.length; tried++) {
    if (attempt(world, toon, actions[(first + tried) % actions.length])) return;
  }
}

/** Plays the outro of what the toon is doing, if it has one, and then walks on. */
export function windDown(world: World, toon: number): void {
  const clip = clipOf(world, toon);
  if (clip.outro === 0 || world.rules.classic) return walkOn(world, toon);
  world.Sprite.frame[toon] = clip.cycle + clip.intro;
  world.Activity.isEnding[toon] = 1;
  startActivity(world, toon, Acting, clip, 0, 0);
}

export function walkOn(world: World, toon: number): void {
  const sequel = world.Activity.sequel[toon];
  if (sequel !== Sequel.GoOn) world.Activity.heading[toon] *= -1;
  startWalking(world, toon, Anchor.Feet, sequel === Sequel.Flee);
}

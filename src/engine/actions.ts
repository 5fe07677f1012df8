// The way into an action or a pose, and the way out of any activity on the floor.

import { Departure } from '../components/activity.ts';
import type { Store } from '../components/component.ts';
import { Acting, type ToonState } from '../components/states.ts';
import { Anchor, setBodyIfRoom } from './body-change.ts';
import { drawByWeight } from './choosing.ts';
import type { Clip } from './clips.ts';
import { isBlocked } from './motion.ts';
import { playOutro } from './playback.ts';
import { storeOf } from './queries.ts';
import { startActivity } from './state.ts';
import { startWalking } from './transitions.ts';
import { shownClipOf, speciesOf, type World } from './world.ts';

export type Move = (world: World, toon: number) => unknown;

/** By toon, what it does once its way out has played. */
const NextMoves: Store<Move[]> = (size) => Array<Move>(size).fill(walkOn);

export function tryAction(
  world: World,
  toon: number,
  clip: Clip,
  state: ToonState = Acting,
): boolean {
  const { Activity } = world;
  if (!setBodyIfRoom(world, toon, clip, Anchor.Feet)) return false;
  Activity.plays[toon] = 0;
  Activity.departure[toon] = Departure.Ahead;
  startActivity(world, toon, state, clip, Activity.heading[toon] * clip.speed, 0);
  return true;
}

/**
 * Draws one of the toon's actions for `attempt`. If that cannot start, it offers the others in turn,
 * but none that is rarer, or a cramped place would make those common. It tells whether one started.
 */
export function startAnyAction(
  world: World,
  toon: number,
  attempt: (world: World, toon: number, action: Clip) => boolean,
): boolean {
  const actions = speciesOf(world, toon).choices.action;
  if (actions.length === 0) return false;
  const first = drawByWeight(world, actions);
  for (let tried = 0; tried < actions.length; tried++) {
    const action = actions[(first + tried) % actions.length];
    if (action.weight >= actions[first].weight && attempt(world, toon, action)) return true;
  }
  return false;
}

/**
 * Plays the way out of what a toon on the floor shows, if there is one, and then makes the `next`
 * move. An action goes on at its speed meanwhile, and anything else stands still.
 */
export function windDown(world: World, toon: number, next: Move = walkOn): void {
  // A window may have moved from under it in this step, which only its own system would find out.
  if (!isBlocked(world, toon, 0, 1)) return;
  if (!playOutro(world, toon)) return void next(world, toon);
  storeOf(world, NextMoves)[toon] = next;
  const velocity = world.states[toon] === Acting ? world.Velocity.x[toon] : 0;
  startActivity(world, toon, Acting, shownClipOf(world, toon), velocity, 0);
}

/** Call it when the way out has played. If the next move starts nothing new, the toon walks. */
export function makeNextMove(world: World, toon: number): void {
  const { Activity } = world;
  const finished = Activity.clip[toon];
  storeOf(world, NextMoves)[toon](world, toon);
  if (world.states[toon] === Acting && Activity.clip[toon] === finished) {
    walkAhead(world, toon);
  }
}

export function walkAhead(world: World, toon: number): void {
  startWalking(world, toon, Anchor.Feet);
}

export function walkOn(world: World, toon: number): void {
  const departure = world.Activity.departure[toon];
  if (departure !== Departure.Ahead) world.Activity.heading[toon] *= -1;
  startWalking(world, toon, Anchor.Feet, departure === Departure.Fleeing);
}

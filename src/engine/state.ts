// A toon loses its old state's tag at once, and gets the new one at the next `applyStateChanges`.
// So a faller that lands is not walked in the same step, whatever the order of the systems.

import { addComponent, removeComponent } from 'bitecs';
import type { ToonState } from '../components/states.ts';
import type { Clip } from './clips.ts';
import { FIRST_REMAINDER } from './travel.ts';
import type { World } from './world.ts';

export function setState(world: World, toon: number, state: ToonState | null): void {
  const before = world.states[toon];
  if (before === state) return;
  if (before !== null) removeComponent(world, toon, before);
  world.states[toon] = state;
  world.changingState.push(toon);
}

/** Sets all but the body, which the caller fits to the room that there is. */
export function startActivity(
  world: World,
  toon: number,
  state: ToonState,
  clip: Clip,
  vx: number,
  vy: number,
): void {
  setState(world, toon, state);
  world.Activity.clip[toon] = clip.index;
  world.Velocity.x[toon] = vx;
  world.Velocity.y[toon] = vy;
  world.Velocity.remainderX[toon] = world.Velocity.remainderY[toon] = FIRST_REMAINDER;
}

export function applyStateChanges(world: World): void {
  const { changingState, states } = world;
  while (changingState.length > 0) {
    const toon = changingState.pop()!;
    if (states[toon] !== null) addComponent(world, toon, states[toon]);
  }
}

// Going over to the classic rules while the toons run.

import { commitRemovals } from 'bitecs';
import { isNewActivity } from '../assets/theme.ts';
import { Sequel } from '../components/activity.ts';
import { Flying } from '../components/flying.ts';
import { Held } from '../systems/handling/grip.ts';
import { Chasing, Falling } from '../components/states.ts';
import { isAlive } from './deaths.ts';
import { isBlocked } from './motion.ts';
import { refitHeld } from '../systems/handling/carried.ts';
import { Anchor } from './body-change.ts';
import { applyStateChanges } from './state.ts';
import { startFalling, startWalking } from './transitions.ts';
import { clipOf, type World } from './world.ts';

/** Call it between steps. */
export function endWhims(world: World): void {
  for (const toon of world.toons) if (isAlive(world, toon)) endWhim(world, toon);
  applyStateChanges(world);
  commitRemovals(world);
}

function endWhim(world: World, toon: number): void {
  const state = world.states[toon];
  const { name } = clipOf(world, toon);
  world.Activity.sequel[toon] = Sequel.GoOn;
  if (state === Held) return refitHeld(world, toon);
  if (state === Falling && name === 'faller') {
    world.Velocity.x[toon] = world.Activity.heading[toon] * world.pixel;
  } else if (state === Flying || state === Chasing || isNewActivity(name)) {
    if (isBlocked(world, toon, 0, 1)) startWalking(world, toon, Anchor.Feet);
    else startFalling(world, toon);
  }
}

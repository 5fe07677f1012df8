import { commitRemovals } from 'bitecs';
import { applyStateChanges } from '../engine/state.ts';
import type { World } from '../engine/world.ts';
import { act } from '../systems/acting.ts';
import { animate } from '../systems/animation.ts';
import { ascend } from '../systems/ascending.ts';
import { carry } from '../systems/carrying.ts';
import { climb } from '../systems/climbing.ts';
import { finishDying } from '../systems/dying.ts';
import { enter } from '../systems/entering.ts';
import { float } from '../systems/floating.ts';
import { readGestures } from '../systems/gestures.ts';
import { grab } from '../systems/grabbing.ts';
import { applyGravity } from '../systems/gravity.ts';
import { cullByLoad } from '../systems/load-nice-culling.ts';
import { keepPopulation } from '../systems/population.ts';
import { removeLeavers } from '../systems/removal.ts';
import { ride } from '../systems/riding.ts';
import { detectSquashes } from '../systems/squash-detection.ts';
import { updateTerrain } from '../systems/terrain-update.ts';
import { fly } from '../systems/throwing.ts';
import { walk } from '../systems/walking.ts';
import { zap } from '../systems/zapping.ts';

export type System = (world: World) => void;

/** One step, in order. A list, so that the benchmark times exactly what runs. */
export const SCHEDULE: readonly System[] = [
  // What is done to the toons.
  updateTerrain,
  ride,
  // Before anything changes an activity, so that a new animation shows its first frame.
  animate,
  detectSquashes,
  readGestures,
  zap,
  grab,
  cullByLoad,
  keepPopulation,
  applyStateChanges,
  // What the toons do: one system for each state.
  enter,
  applyGravity,
  walk,
  climb,
  float,
  act,
  carry,
  fly,
  finishDying,
  ascend,
  applyStateChanges,
  removeLeavers,
];

/** Queries let go of toons only here, so that no loop has one taken from under it. */
export function runSystem(world: World, system: System): void {
  system(world);
  commitRemovals(world);
}

export function step(world: World): void {
  for (let index = 0; index < SCHEDULE.length; index++) runSystem(world, SCHEDULE[index]);
  world.previousScene = null;
}

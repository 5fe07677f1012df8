import type { World } from '../engine/world.ts';
import { act } from '../systems/act.ts';
import { animate } from '../systems/animate.ts';
import { ascend } from '../systems/ascend.ts';
import { callRoll } from '../systems/call-roll.ts';
import { carry } from '../systems/carry.ts';
import { climb } from '../systems/climb.ts';
import { cullByLoad } from '../systems/cull-by-load.ts';
import { detectSquashes } from '../systems/detect-squashes.ts';
import { enter } from '../systems/enter.ts';
import { fall } from '../systems/fall.ts';
import { finishDying } from '../systems/finish-dying.ts';
import { float } from '../systems/float.ts';
import { followPointer } from '../systems/follow-pointer.ts';
import { keepPopulation } from '../systems/keep-population.ts';
import { removeLeavers } from '../systems/remove-leavers.ts';
import { ride } from '../systems/ride.ts';
import { updateTerrain } from '../systems/update-terrain.ts';
import { walk } from '../systems/walk.ts';

export type System = (world: World) => void;

/** One step, in order. A list, so that the benchmark times exactly what runs. */
export const SCHEDULE: readonly System[] = [
  // What the desktop did.
  updateTerrain,
  ride,
  // Before anything changes an activity, so that a new animation shows its first frame.
  animate,
  detectSquashes,
  followPointer,
  cullByLoad,
  keepPopulation,
  // What the toons do: each is on one roster.
  callRoll,
  enter,
  fall,
  walk,
  climb,
  float,
  act,
  carry,
  finishDying,
  ascend,
  removeLeavers,
];

export function step(world: World): void {
  for (let index = 0; index < SCHEDULE.length; index++) SCHEDULE[index](world);
  world.previousScene = null;
}

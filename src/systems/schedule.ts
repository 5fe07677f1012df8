import { commitRemovals } from 'bitecs';
import { applyStateChanges } from '../engine/state.ts';
import type { World } from '../engine/world.ts';
import { act } from './classic/acting.ts';
import { ascend } from './classic/ascending.ts';
import { climb } from './classic/climbing.ts';
import { finishDying } from './classic/dying.ts';
import { float } from './classic/floating.ts';
import { applyGravity } from './classic/gravity.ts';
import { walk } from './classic/walking.ts';
import { takeCues } from './cues/cued.ts';
import { perform } from './cues/performing.ts';
import { prompt } from './cues/prompting.ts';
import { carry, slip } from './handling/carrying.ts';
import { readGestures } from './handling/gestures.ts';
import { grab } from './handling/grabbing.ts';
import { letGo } from './handling/letting-go.ts';
import { hurl } from './handling/throwing.ts';
import { zap } from './handling/zapping.ts';
import { gather } from './manners/gathering.ts';
import { keepStill } from './manners/keeping-still.ts';
import { summon } from './manners/summoning.ts';
import { enter } from './population/entering.ts';
import { cullByLoad } from './population/load-nice-culling.ts';
import { keepPopulation } from './population/population.ts';
import { removeLeavers } from './population/removal.ts';
import { giveWay } from './rhythm/giving-way.ts';
import { idle, pause } from './rhythm/pausing.ts';
import { changeSpells } from './rhythm/spells.ts';
import { surprise } from './rhythm/surprising.ts';
import { direct } from './scenes/directing.ts';
import { animate } from './showing/animation.ts';
import { markPlaces } from './showing/place-marking.ts';
import { showTurns } from './showing/turning.ts';
import { feed } from './touch/feeding.ts';
import { pet } from './touch/petting.ts';
import { race } from './touch/racing.ts';
import { arriveNearLedges } from './whims/arriving.ts';
import { chase } from './whims/chasing.ts';
import { clamber } from './whims/clambering.ts';
import { mindEdges } from './whims/edges.ts';
import { fly } from './whims/flying.ts';
import { greet } from './whims/greeting.ts';
import { hang } from './whims/hanging.ts';
import { hopUp } from './whims/hopping-up.ts';
import { jump } from './whims/jumping.ts';
import { indexNeighbours } from './whims/neighbour-indexing.ts';
import { noticePointer } from './whims/noticing.ts';
import { riseToCeilings } from './whims/rising.ts';
import { startle } from './whims/startling.ts';
import { steer } from './whims/steering.ts';
import { takeOff } from './whims/taking-off.ts';
import { watch } from './whims/watching.ts';
import { ride } from './windows/riding.ts';
import { detectSquashes } from './windows/squash-detection.ts';
import { updateTerrain } from './windows/terrain-update.ts';

type System = (world: World) => void;

/** What toons take into their heads, and the states that this leads to. `--classic` leaves these out. */
const WHIMS: readonly System[] = [
  indexNeighbours,
  // These wait for a toon to be on its feet, and must get it before any other takes it.
  direct,
  pet,
  feed,
  race,
  riseToCeilings,
  changeSpells,
  startle,
  noticePointer,
  greet,
  surprise,
  pause,
  idle,
  takeOff,
  hopUp,
  giveWay,
  // This must follow all that may turn a walker.
  mindEdges,
  steer,
  watch,
  chase,
  jump,
  fly,
  hang,
  clamber,
  arriveNearLedges,
  // These come last, so that what the user does outranks what a toon has just taken into its head.
  summon,
  gather,
  keepStill,
];

/** One step, in order. A list, so that the benchmark times exactly what runs. */
export const SCHEDULE: readonly System[] = [
  // What is done to the toons.
  updateTerrain,
  ride,
  // This runs before anything changes an activity, so that a new animation shows its first frame.
  animate,
  detectSquashes,
  readGestures,
  zap,
  grab,
  cullByLoad,
  keepPopulation,
  applyStateChanges,
  carry,
  letGo,
  // A toon that was let go gets its new state now, so that a throw goes on with no halt.
  applyStateChanges,
  // What the toons do: one system for each state.
  markPlaces,
  slip,
  ...WHIMS,
  // Cues follow the manners, so that a toon makes way first, and then plays in the nook.
  takeCues,
  prompt,
  perform,
  enter,
  applyGravity,
  walk,
  climb,
  float,
  act,
  hurl,
  finishDying,
  ascend,
  // This must follow all that may turn a toon. The classic rules have no turner.
  showTurns,
  applyStateChanges,
  removeLeavers,
];

const CLASSIC_SCHEDULE = SCHEDULE.filter((system) => !WHIMS.includes(system));

/** What cannot wait for a step while the user drags a toon or a window. */
const BETWEEN_STEPS: readonly System[] = [
  updateTerrain,
  ride,
  detectSquashes,
  readGestures,
  zap,
  grab,
  applyStateChanges,
  carry,
];

/** Queries let go of toons only here, so that no loop has one taken from under it. */
export function runSystem(world: World, system: System): void {
  system(world);
  commitRemovals(world);
}

function runAll(world: World, systems: readonly System[]): void {
  for (let index = 0; index < systems.length; index++) runSystem(world, systems[index]);
  world.previousScene = null;
}

export function step(world: World): void {
  runAll(world, world.rules.classic ? CLASSIC_SCHEDULE : SCHEDULE);
  world.steps++;
}

export function followInput(world: World): void {
  runAll(world, BETWEEN_STEPS);
}

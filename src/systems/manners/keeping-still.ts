// Huddlers and sleepers change their pictures only on the beat, and get up one by one when the call ends.

import { Ended } from '../../components/playback.ts';
import { Huddling, Sleeping } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { findFooting } from '../../engine/motion.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { shownClipOf, stepsIn, type World } from '../../engine/world.ts';
import { callAge, callOf, hasTurnCome, MAKE_WAY, type UserCall } from './calls.ts';
import { isInNook, workplaceBehind } from '../../engine/workplaces.ts';

/** The last is up after this many milliseconds. */
const RISEN_WITHIN = 6000;

/** Whether a toon's turn to get up may come in the next step, which no timeline tells. */
export const areToonsRising = (world: World): boolean =>
  callAge(world) <= RISEN_WITHIN + world.rules.stepMs;

export function keepStill(world: World): void {
  const call = callOf(world);
  const { toons, states } = world;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (states[toon] !== Huddling && states[toon] !== Sleeping) continue;
    if (!findFooting(world, toon)) startTumbling(world, toon);
    else if (call === MAKE_WAY && isMisplaced(world, toon)) windDown(world, toon);
    else if (states[toon] === call?.state) waitForBeat(world, toon, call);
    else if (hasTurnCome(world, index, RISEN_WITHIN)) windDown(world, toon);
  }
}

/** The windows have changed, or the nook's side. */
function isMisplaced(world: World, toon: number): boolean {
  const workplace = workplaceBehind(world, toon);
  return workplace === null ? world.states[toon] === Huddling : !isInNook(world, toon, workplace);
}

function waitForBeat(world: World, toon: number, call: UserCall): void {
  const { Playback, steps } = world;
  const { cycle, stepTime } = shownClipOf(world, toon);
  if (Playback.frame[toon] >= cycle) return;
  // Each round lingers on its first picture for a time of its own, or the whole row would fidget as one.
  const lingers = Playback.ended[toon] === Ended.Cycle;
  if (lingers) Playback.timeLeft[toon] += world.random.below(2 * Playback.timeLeft[toon]);
  const beat = stepsIn(world, call.beat);
  const due = steps + Math.ceil(Playback.timeLeft[toon] / stepTime);
  Playback.timeLeft[toon] = (beat * Math.ceil(due / beat) - steps) * stepTime;
}

// Takes each toon that a call concerns away from what it is doing, and gets it on to its feet.

import {
  Ascending,
  Falling,
  Heeding,
  Huddling,
  Performing,
  Sleeping,
  Walking,
} from '../../components/states.ts';
import { tryAction, windDown } from '../../engine/actions.ts';
import { isAlive, vanish } from '../../engine/deaths.ts';
import { bringDown } from '../../engine/interrupting.ts';
import { isOnItsWayOut, playOutro } from '../../engine/playback.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { blowAside } from './blowing.ts';
import { callAge, callOf, hasTurnCome, MAKE_WAY, type UserCall } from './calls.ts';
import { setOff } from './gathering.ts';
import { isInNook, workplaceBehind } from '../../engine/workplaces.ts';

export function summon(world: World): void {
  const call = callOf(world);
  if (call === null) return;
  const { toons, states } = world;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const state = states[toon];
    if (state === null || state.isHandled) continue;
    if (state === Performing ? !isInTheWay(world, toon, call) : state.isPlanned) continue;
    if (state === Heeding || state === Huddling || state === Sleeping) continue;
    if (!call.concerns(world, toon)) continue;
    if (state === Falling) blowAside(world, toon, call);
    else if (hasTurnCome(world, index, call.noticedWithin)) interrupt(world, toon, call);
  }
}

/** A cue is the user's own wish, so only the user's work cuts it short. */
function isInTheWay(world: World, toon: number, call: UserCall): boolean {
  const workplace = call === MAKE_WAY ? workplaceBehind(world, toon) : null;
  return workplace !== null && !isInNook(world, toon, workplace);
}

function interrupt(world: World, toon: number, call: UserCall): void {
  const state = world.states[toon]!;
  const isEnding = isOnItsWayOut(world, toon);
  if (state === Ascending && !isEnding && !playOutro(world, toon)) return vanish(world, toon);
  if (!isAlive(world, toon) || !bringDown(world, toon)) return;
  if (state === Walking || state === Performing) heed(world, toon, call);
  else if (!isEnding) windDown(world, toon);
}

function heed(world: World, toon: number, call: UserCall): void {
  const isNews = callAge(world) <= call.heededWithin / 2;
  const pose = speciesOf(world, toon).roles[call.heeding];
  if (!isNews || !tryAction(world, toon, pose, Heeding)) setOff(world, toon);
}

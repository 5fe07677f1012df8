// Takes each toon that a call concerns away from what it is doing, and gets it on to its feet.

import { Ended } from '../../components/playback.ts';
import {
  Ascending,
  Falling,
  Heeding,
  Huddling,
  Sleeping,
  Walking,
} from '../../components/states.ts';
import { tryAction, windDown } from '../../engine/actions.ts';
import { isAlive, vanish } from '../../engine/deaths.ts';
import { isBlocked } from '../../engine/motion.ts';
import { isPlayingOutro, playOutro } from '../../engine/playback.ts';
import { startFalling } from '../../engine/transitions.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { blowAside } from './blowing.ts';
import { callAge, callOf, hasTurnCome, type UserCall } from './calls.ts';
import { setOff } from './gathering.ts';

export function summon(world: World): void {
  const call = callOf(world);
  if (call === null) return;
  const { toons, states } = world;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const state = states[toon];
    if (state === null || state.isHandled || state.isPlanned) continue;
    if (state === Heeding || state === Huddling || state === Sleeping) continue;
    if (!call.concerns(world, toon)) continue;
    if (state === Falling) blowAside(world, toon, call);
    else if (hasTurnCome(world, index, call.noticedWithin)) interrupt(world, toon, call);
  }
}

function interrupt(world: World, toon: number, call: UserCall): void {
  const state = world.states[toon]!;
  const isOnItsWayOut = isPlayingOutro(world, toon) || world.Playback.ended[toon] === Ended.Outro;
  if (state === Ascending && !isOnItsWayOut && !playOutro(world, toon)) return vanish(world, toon);
  if (!isAlive(world, toon)) return;
  if (state.support !== 'floor') return startFalling(world, toon, true);
  // A window may have moved from under it in this step, which only its own system would find out.
  if (!isBlocked(world, toon, 0, 1)) return;
  if (state === Walking) heed(world, toon, call);
  else if (!isOnItsWayOut) windDown(world, toon);
}

function heed(world: World, toon: number, call: UserCall): void {
  const isNews = callAge(world) <= call.heededWithin / 2;
  const pose = speciesOf(world, toon).roles[call.heeding];
  if (!isNews || !tryAction(world, toon, pose, Heeding)) setOff(world, toon);
}

// Taking a toon away from what it is doing.

import { Acting, Falling, Heeding, Walking } from '../components/states.ts';
import { walkAhead, windDown } from './actions.ts';
import { isAlive } from './deaths.ts';
import { isBlocked } from './motion.ts';
import { isOnItsWayOut } from './playback.ts';
import { startFalling } from './transitions.ts';
import { clipOf, type World } from './world.ts';

/** A hop, a fall and the way to the nook are soon over, and a toon in the hand is the user's. */
export function isFree(world: World, toon: number): boolean {
  const state = world.states[toon];
  if (state === null || state === Falling || state === Heeding) return false;
  return !state.isHandled && !state.isPlanned && isAlive(world, toon);
}

/** A window may have moved from under it in this step, which only its own system would find out. */
function isStanding(world: World, toon: number): boolean {
  return world.states[toon]?.support === 'floor' && isBlocked(world, toon, 0, 1);
}

export const isAtLeisure = (world: World, toon: number): boolean =>
  isFree(world, toon) && isStanding(world, toon);

/** Lets a toon fall from a wall, a ceiling or a flight, and tells whether it stands already. */
export function bringDown(world: World, toon: number): boolean {
  if (world.states[toon]!.support !== 'floor') startFalling(world, toon, true);
  return isStanding(world, toon);
}

/**
 * Has a toon that is at leisure finish what it is doing, and tells whether it walks now, and so can
 * start something else. Call it in each step until then.
 */
export function bringToFeet(world: World, toon: number): boolean {
  if (!isAtLeisure(world, toon)) return false;
  const { loop, outro } = clipOf(world, toon);
  // Cutting short what plays only once would make its props vanish.
  const mustFinish = world.states[toon] === Acting && loop === 1 && outro === 0;
  if (world.states[toon] !== Walking && !mustFinish && !isOnItsWayOut(world, toon)) {
    windDown(world, toon, walkAhead);
  }
  return world.states[toon] === Walking;
}

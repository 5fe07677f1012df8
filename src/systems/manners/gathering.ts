// A toon that has heeded a call goes to its spot, and settles there.

import { Ended } from '../../components/playback.ts';
import { Gathering, Heeding } from '../../components/states.ts';
import { tryAction, walkAhead, windDown } from '../../engine/actions.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import { die } from '../../engine/deaths.ts';
import { HIGHEST_JUMP, tryJump } from '../../engine/jumps.ts';
import { findFooting, hasGroundAhead, middleOf, stepAhead } from '../../engine/motion.ts';
import { isTurning } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { startActivity } from '../../engine/state.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { runOf, speciesOf, stepsIn, walkOf, widthOf, type World } from '../../engine/world.ts';
import { callAge, callOf, MAKE_WAY, type UserCall } from './calls.ts';
import { chooseSpot, Errand } from './spots.ts';
import { isInNook, workplaceBehind } from '../../engine/workplaces.ts';

/** It runs if it must go this many times as fast as it walks. */
const BRISKEST_WALK = 1.5;
/** Each saves up to this share of the time that it has, so that they do not all arrive and fidget as one. */
const MOST_TIME_SAVED = 0.35;

const heeders = defineQuery(Heeding);
const gatherers = defineQuery(Gathering);

export function gather(world: World): void {
  const call = callOf(world);
  const waiting = heeders(world);
  for (let index = 0; index < waiting.length; index++) finishHeeding(world, waiting[index], call);
  const toons = gatherers(world);
  for (let index = 0; index < toons.length; index++) travel(world, toons[index], call);
}

function finishHeeding(world: World, toon: number, call: UserCall | null): void {
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  const isLate = call !== null && callAge(world) > call.heededWithin;
  if (isLate || world.Playback.ended[toon] === Ended.Cycle) windDown(world, toon, setOff);
}

export function setOff(world: World, toon: number): void {
  const call = callOf(world);
  if (!call?.concerns(world, toon)) return walkAhead(world, toon);
  const errand = storeOf(world, Errand);
  errand.x[toon] = chooseSpot(world, toon, call);
  errand.since[toon] = world.user.since;
  const offset = errand.x[toon] - middleOf(world, toon);
  const time = call.longestWay - world.random.below(Math.ceil(MOST_TIME_SAVED * call.longestWay));
  const needed = Math.abs(offset) / stepsIn(world, time);
  const walker = walkOf(world, toon);
  const gait =
    call === MAKE_WAY || needed > BRISKEST_WALK * walker.speed ? runOf(world, toon) : walker;
  if (offset !== 0) world.Activity.heading[toon] = Math.sign(offset);
  setBodyNudged(world, toon, gait, Anchor.Feet);
  const velocity = world.Activity.heading[toon] * Math.max(1, needed, gait.speed);
  startActivity(world, toon, Gathering, gait, velocity, 0);
}

function travel(world: World, toon: number, call: UserCall | null): void {
  const errand = storeOf(world, Errand);
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (call === null || errand.since[toon] !== world.user.since) {
    return walkAhead(world, toon);
  }
  if (isTurning(world, toon)) return;
  const left = world.Activity.heading[toon] * (errand.x[toon] - middleOf(world, toon));
  const distance = Math.min(left, Math.ceil(Math.abs(world.Velocity.x[toon])));
  const workplace = workplaceBehind(world, toon);
  const isInTheWay = workplace !== null && !isInNook(world, toon, workplace);
  if (left <= 0 || !(isInTheWay || hasGroundAhead(world, toon, distance))) {
    return settle(world, toon, call);
  }
  const isClear = stepAhead(world, toon, distance);
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (isClear || (isInTheWay && tryHoppingUp(world, toon))) return;
  // With no way through, it leaves the screen, and will come back in by the nook's side.
  if (isInTheWay) die(world, toon, 'exit');
  else settle(world, toon, call);
}

function tryHoppingUp(world: World, toon: number): boolean {
  const species = speciesOf(world, toon);
  const width = widthOf(world, toon);
  const highest = -sized(species, HIGHEST_JUMP);
  return tryJump(world, toon, 2 * width, highest, 0) || tryJump(world, toon, width, highest, 0);
}

function settle(world: World, toon: number, call: UserCall): void {
  const pose = speciesOf(world, toon).roles[call.pose];
  if (!call.concerns(world, toon) || !tryAction(world, toon, pose, call.state)) {
    return walkAhead(world, toon);
  }
  // In the nook, it turns to watch the work.
  if (workplaceBehind(world, toon) !== null) world.Activity.heading[toon] = -world.rules.nookSide;
}

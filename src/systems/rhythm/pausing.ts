// A walker that has gone far enough stops for a rest or an action, though not on top of another toon.

import type { Store } from '../../components/component.ts';
import { Idling, Walking } from '../../components/states.ts';
import { startAnyAction, tryAction, walkAhead, windDown } from '../../engine/actions.ts';
import { chooseClip } from '../../engine/choosing.ts';
import type { Clip } from '../../engine/clips.ts';
import { clearance, findFooting, hasGroundAhead } from '../../engine/motion.ts';
import { isSpotFree, takeSpot, trySettling } from '../../engine/neighbours.ts';
import { isTurning } from '../../engine/playback.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { clipOf, speciesOf, widthOf, type World } from '../../engine/world.ts';
import { mannerOf, Mood, stepAfter } from './spells.ts';

/** A walker tires by this many steps at a time, so that few walks are very short or very long. */
const TIRES_ONE_IN = 12;
/** This chance is taken at each step. A toon that rests with a single picture looks the other way, to show that it lives. */
const LOOKS_ROUND_ONE_IN = 120;
/** In toon widths, from middle to middle. */
const SNUGGEST_REST = 0.8;
/** In seconds. In a crowd there is no free spot, and a toon that has walked for this long rests where it is. */
const LONGEST_WALK = 20;
/** When a lively spell begins, all are up within this many seconds. */
const RISING = [0, 8] as const;

interface PauseArrays {
  /** How many seconds it has walked since its last stop. */
  readonly tiredness: Float64Array;
  readonly risesAt: Float64Array;
  /** An index into the world's clips. After a reload it may mean another, which does no harm. */
  readonly lastAction: Int32Array;
}

const Pauses: Store<PauseArrays> = (size) => ({
  tiredness: new Float64Array(size),
  risesAt: new Float64Array(size),
  lastAction: new Int32Array(size).fill(-1),
});

const walkers = defineQuery(Walking);
const idlers = defineQuery(Idling);

export function pause(world: World): void {
  forOneIn(world, TIRES_ONE_IN, walkers(world), tire);
}

function tire(world: World, toon: number): void {
  const { tiredness } = storeOf(world, Pauses);
  const { stepTime, pace } = speciesOf(world, toon);
  tiredness[toon] += (TIRES_ONE_IN * stepTime) / pace / 1000;
  if (tiredness[toon] < mannerOf(world).walk || isTurning(world, toon)) return;
  if (hasRoomToRest(world, toon, widthOf(world, toon))) windDown(world, toon, stop);
}

function stop(world: World, toon: number): void {
  const { rests } = mannerOf(world);
  const acts = !world.random.chance(rests) && startAnyAction(world, toon, tryNewAction);
  // A toon whose walk goes nowhere is at rest already.
  const isStill = speciesOf(world, toon).clips.walker.distance === 0;
  if (acts || isStill) storeOf(world, Pauses).tiredness[toon] = 0;
  else tryResting(world, toon);
}

/** It needs less room than for an action, so that a toon which is hemmed in can sit down where it is. */
function hasRoomToRest(world: World, toon: number, width: number): boolean {
  const isWornOut = storeOf(world, Pauses).tiredness[toon] > LONGEST_WALK;
  return isWornOut || isSpotFree(world, toon, 0, Math.round(SNUGGEST_REST * width));
}

export function tryResting(world: World, toon: number): boolean {
  const { choices, roles } = speciesOf(world, toon);
  const clip = chooseClip(world, choices.idler) ?? roles.idler;
  const width = Math.max(clip.sheet.width, widthOf(world, toon));
  if (!hasRoomToRest(world, toon, width) || !tryAction(world, toon, clip, Idling)) return false;
  takeSpot(world, toon);
  const { tiredness, risesAt } = storeOf(world, Pauses);
  tiredness[toon] = 0;
  risesAt[toon] = stepAfter(world, mannerOf(world).rest);
  return true;
}

function tryNewAction(world: World, toon: number, action: Clip): boolean {
  const { lastAction } = storeOf(world, Pauses);
  const { choices, roles } = speciesOf(world, toon);
  const repeats = action.index === lastAction[toon] && !isHabit(action, choices.action);
  if (repeats || action === roles.idler || !tryWithCare(world, toon, action)) return false;
  lastAction[toon] = action.index;
  return true;
}

/** An action that outweighs all the others together has to come twice in a row, or they would not be rare. */
function isHabit(action: Clip, actions: readonly Clip[]): boolean {
  return 2 * action.weight > actions.reduce((sum, { weight }) => sum + weight, 0);
}

function tryWithCare(world: World, toon: number, action: Clip): boolean {
  if (action.distance === 0) return trySettling(world, toon, action);
  // An edge or a wall would cut it short.
  const distance = Math.ceil(action.distance);
  const isClear = clearance(world, toon, world.Activity.heading[toon] * distance, 0) === distance;
  return isClear && hasGroundAhead(world, toon, distance) && tryAction(world, toon, action);
}

export function idle(world: World): void {
  const { risesAt } = storeOf(world, Pauses);
  const { spell, since } = storeOf(world, Mood);
  const isRoused = spell === 'lively' && since === world.steps;
  const toons = idlers(world);
  forOneIn(world, LOOKS_ROUND_ONE_IN, toons, lookRound);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (isRoused) risesAt[toon] = Math.min(risesAt[toon], stepAfter(world, RISING));
    if (!findFooting(world, toon)) startTumbling(world, toon);
    else if (world.steps >= risesAt[toon]) windDown(world, toon, getUp);
  }
}

function lookRound(world: World, toon: number): void {
  if (clipOf(world, toon).frames.length === 1) world.Activity.heading[toon] *= -1;
}

function getUp(world: World, toon: number): void {
  const wantsAction = world.random.chance(mannerOf(world).actsAfterRest);
  if (!wantsAction || !startAnyAction(world, toon, tryNewAction)) walkAhead(world, toon);
}

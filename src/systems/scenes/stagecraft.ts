// What the scripts of scenes are made of. An act is a generator that yields once for each step.

import type { Role } from '../../assets/activities.ts';
import { clamp } from '../../common/geometry.ts';
import { Ended } from '../../components/playback.ts';
import { InScene, Stacked } from '../../components/states.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import type { Clip } from '../../engine/clips.ts';
import { bringToFeet } from '../../engine/interrupting.ts';
import { tryLeap } from '../../engine/jumps.ts';
import type { Ledge } from '../../engine/ledges.ts';
import { hasGroundAhead, isBlocked, middleOf, stepAhead } from '../../engine/motion.ts';
import { isPlayingOutro, isTurning, playOutro } from '../../engine/playback.ts';
import { setState, startActivity } from '../../engine/state.ts';
import { takeDx } from '../../engine/travel.ts';
import { clipOf, runOf, speciesOf, stepsOfPlay, walkOf, type World } from '../../engine/world.ts';

export type Act<Result = void> = Generator<void, Result>;

export interface Troupe {
  readonly world: World;
  /** The stretch that the scene may use. */
  readonly stage: Ledge;
  /** The toons stand in this order from left to right. A script takes out those whose part is over, and they go their own way. */
  readonly cast: number[];
  /** The width of the widest, which scripts measure in. */
  readonly width: number;
  /** Whether the user has asked for it. */
  readonly isCued: boolean;
}

export interface Script {
  readonly mostToons: number;
  /** How many toon widths of stage it needs for so many toons. */
  readonly room: (toons: number) => number;
  /** It is `null` if the place does not suit. */
  readonly write: (troupe: Troupe) => Act | null;
}

/** Nobody takes longer than this many milliseconds to get to its place. */
const LONGEST_WAY = 9000;
/** In toon widths. It runs to a place that is further away. */
const LONGEST_STROLL = 3;

export function* together(acts: readonly Act<unknown>[]): Act {
  let playing = acts;
  while ((playing = playing.filter((act) => !act.next().done)).length > 0) yield;
}

export function* wait(world: World, milliseconds: number): Act {
  for (let left = stepsOfPlay(world, milliseconds); left > 0; left--) yield;
}

export function* after(world: World, milliseconds: number, act: Act<unknown>): Act {
  yield* wait(world, milliseconds);
  yield* act;
}

export function dismiss({ cast }: Troupe, toon: number): void {
  if (cast.includes(toon)) cast.splice(cast.indexOf(toon), 1);
}

export const isOnStage = (world: World, toon: number): boolean =>
  world.states[toon] === InScene || world.states[toon] === Stacked;

/** Waits until the toon has finished what it was doing, and is the scene's to move. */
function* enlist(world: World, toon: number): Act {
  while (!isOnStage(world, toon)) {
    if (bringToFeet(world, toon)) setState(world, toon, InScene);
    else yield;
  }
}

/** Plays the way out of what the toon shows. */
function* finish(world: World, toon: number): Act {
  yield* enlist(world, toon);
  while (isTurning(world, toon)) yield;
  if (playOutro(world, toon)) while (isPlayingOutro(world, toon)) yield;
}

function* show(world: World, toon: number, clip: Clip): Act {
  yield* enlist(world, toon);
  if (clipOf(world, toon) === clip) return;
  yield* finish(world, toon);
  const state = world.states[toon]!;
  // A toon that stands on another needs no more ground than a floater does.
  const { rule } = state === Stacked ? speciesOf(world, toon).roles.floater : clip;
  setBodyNudged(world, toon, { ...clip, rule }, Anchor.Feet);
  startActivity(world, toon, state, clip, 0, 0);
}

/** The toon takes a pose, and keeps it until it is told otherwise. */
export function* pose(world: World, toon: number, role: Role, heading?: number): Act {
  yield* show(world, toon, speciesOf(world, toon).roles[role]);
  world.Activity.heading[toon] = heading ?? world.Activity.heading[toon];
}

/** The toon plays a role so many times, and then stands. */
export function* perform(world: World, toon: number, role: Role, rounds = 1): Act {
  yield* pose(world, toon, role);
  for (let left = rounds; left > 0;) {
    yield;
    if (world.Playback.ended[toon] === Ended.Cycle) left--;
  }
  yield* pose(world, toon, 'stander');
}

/** The speed that all of the cast can keep up in this gait, in pixels a step. */
export function commonPace({ world, cast }: Troupe, gaitOf: typeof walkOf): number {
  const { pace, scale } = speciesOf(world, cast[0]);
  return Math.max(pace * scale, Math.min(...cast.map((toon) => gaitOf(world, toon).speed)));
}

/** Takes the toon's middle to `x`, or as near as the ground allows. */
export function* go(world: World, toon: number, x: number, gait: Clip, speed: number): Act {
  const { Activity, Playback, Velocity } = world;
  yield* enlist(world, toon);
  if (Math.abs(x - middleOf(world, toon)) < 2) return;
  yield* show(world, toon, gait);
  const heading = (Activity.heading[toon] = x < middleOf(world, toon) ? -1 : 1);
  Velocity.x[toon] = heading * speed;
  for (let left = 1; left > 0;) {
    yield;
    if (isTurning(world, toon)) continue;
    // The gait plays faster or slower to suit the speed, so that the feet do not slide.
    if (gait.speed > 0)
      Playback.timeLeft[toon] -= Math.round(gait.stepTime * (speed / gait.speed - 1));
    left = heading * (x - middleOf(world, toon));
    const distance = Math.max(0, Math.min(left, Math.abs(takeDx(world, toon))));
    const isClear = hasGroundAhead(world, toon, distance) && stepAhead(world, toon, distance);
    left = isClear ? left - distance : 0;
  }
  Velocity.x[toon] = 0;
}

/** The toon goes to its mark at its own pace, and stands ready there. */
export function* takePlace(
  { world, width }: Troupe,
  toon: number,
  x: number,
  heading: number,
): Act {
  const distance = Math.abs(x - middleOf(world, toon));
  const gait = (distance > LONGEST_STROLL * width ? runOf : walkOf)(world, toon);
  const speed = Math.max(gait.speed, distance / stepsOfPlay(world, LONGEST_WAY));
  yield* go(world, toon, Math.round(x), gait, speed);
  yield* pose(world, toon, 'stander', heading);
}

/** The cast in the order of a line that faces `heading`, from its front to its back. */
export const inLine = ({ cast }: Troupe, heading: number): number[] =>
  heading > 0 ? cast.toReversed() : [...cast];

export function lineUp(troupe: Troupe, front: number, heading: number, spacing: number): Act {
  const line = inLine(troupe, heading);
  return together(
    line.map((toon, place) => takePlace(troupe, toon, front - heading * place * spacing, heading)),
  );
}

/** The two ends of a course of at most `length` pixels that lies near the cast. The start is the nearer. */
export function courseOf(
  { world, stage, cast, width }: Troupe,
  length: number,
): { start: number; end: number; heading: number } {
  const [left, right] = [stage.left + (width >> 1), stage.right - (width >> 1)];
  const span = Math.min(length, right - left);
  const middle = middleOf(world, cast[cast.length >> 1]);
  const heading = 2 * middle < left + right ? 1 : -1;
  const wanted = middle - heading * cast.length * width;
  const start = heading > 0 ? clamp(wanted, left, right - span) : clamp(wanted, left + span, right);
  return { start, end: start + heading * span, heading };
}

/** Leaps by (dx, dy), and tells whether there was room. It may end on the ground or above it. */
export function* leap(
  world: World,
  toon: number,
  dx: number,
  dy: number,
  arch: number,
): Act<boolean> {
  yield* finish(world, toon);
  if (!tryLeap(world, toon, Math.round(dx), Math.round(dy), arch, arrive)) return false;
  yield* enlist(world, toon);
  return true;
}

function arrive(world: World, toon: number): void {
  setState(world, toon, isBlocked(world, toon, 0, 1) ? InScene : Stacked);
  playOutro(world, toon);
}

/** All cheer, one after another down the line. */
export function cheerInTurn(world: World, line: readonly number[]): Act {
  return together(
    line.map((toon, place) => after(world, 180 * place, perform(world, toon, 'cheer', 3))),
  );
}

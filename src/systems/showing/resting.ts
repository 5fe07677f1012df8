// Tells from a toon's timeline and speed how long it will look just as it does now.

import { Acting, Dying, Huddling, Idling, Sleeping } from '../../components/states.ts';
import type { Clip } from '../../engine/clips.ts';
import { gapToPicture } from '../../engine/playback.ts';
import { speedAlong } from '../../engine/travel.ts';
import { clipOf, type World } from '../../engine/world.ts';

/** A toon that rests, or has one picture and no end in sight, may take something into its head. It is asked this often. */
const LONGEST_GUESS_MS = 1000;
/** For this long after the pointer has moved, those who mind it must keep seeing where it is. */
const POINTER_ALERT_MS = 3000;
/** Adding up fractions can reach a pixel a step sooner than dividing by them says. */
const ROUNDING_ERROR = 1e-6;

/** How many of the coming steps change neither the picture nor the place of a toon on the screen, chance aside. */
export function restingSteps(world: World, toon: number): number {
  const { Velocity, Playback } = world;
  const state = world.states[toon]!;
  const clip = clipOf(world, toon);
  if (state.support === 'air' || state.support === 'none' || state.isPlanned) return 0;
  if (Playback.clip[toon] !== clip.index) return 0;
  const isBusy = state === Acting || state === Dying || state === Huddling || state === Sleeping;
  const sincePointerMoved = (world.steps - world.pointer.movedAt) * clip.stepTime;
  if (!isBusy && clip.acceleration > 0) return 0;
  if (sincePointerMoved < POINTER_ALERT_MS && (!isBusy || mayBeStroked(world, toon, clip)))
    return 0;

  const isOnWall = state.support === 'wall';
  const speed = speedAlong(world, toon, isOnWall ? Velocity.y : Velocity.x);
  const untilMove = (1 - (isOnWall ? Velocity.remainderY : Velocity.remainderX)[toon]) / speed;
  const isOnePicture = clip.cycle === 1 && Playback.frame[toon] === 0 && state !== Dying;
  if (isOnePicture && state === Sleeping) return Infinity;
  const repeats = isOnePicture ? repeatsLeft(world, toon, clip) : 0;
  const untilPicture =
    (Playback.timeLeft[toon] + repeats * clip.frames[0].duration) / clip.stepTime;
  const untilAsked = state === Idling ? LONGEST_GUESS_MS / clip.stepTime : Infinity;
  return Math.max(1, Math.ceil(Math.min(untilMove - ROUNDING_ERROR, untilPicture, untilAsked))) - 1;
}

function mayBeStroked(world: World, toon: number, { sheet }: Clip): boolean {
  return world.pointer.isKnown && gapToPicture(world, toon, world.pointer) <= sheet.width;
}

/** Where chance ends an action, half of what is to be expected is a guess that seldom keeps it waiting. */
function repeatsLeft(world: World, toon: number, { loop, frames }: Clip): number {
  if (world.states[toon] !== Acting) return Math.floor(LONGEST_GUESS_MS / frames[0].duration);
  return loop < 0 ? -loop >> 1 : Math.max(0, loop - 1 - world.Activity.plays[toon]);
}

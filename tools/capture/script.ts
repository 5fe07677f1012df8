// What the hand does in the README's film. Each `yield` is a frame, and is told how things then stand.

import type { AppStatus } from '../../src/app/contract.ts';
import type { Point } from '../../src/common/geometry.ts';
import type { ToonStatus } from '../../src/systems/simulation.ts';
import { CORNER } from './scene.ts';

interface Hand extends Point {
  /** The words of a command to run in this frame. */
  readonly types?: readonly string[];
}

type Act<Result = Hand> = Generator<Hand, Result, AppStatus>;

export const OUT_OF_SIGHT: Hand = CORNER;

function* rest(hand: Hand, frames: number): Act<AppStatus> {
  for (let frame = 1; frame < frames; frame++) yield hand;
  return yield hand;
}

/** Speeds up and slows down, as a hand does, towards a goal that may move. */
function* glide(from: Hand, frames: number, goal: (status: AppStatus) => Point): Act {
  let hand = from;
  for (let frame = 1; frame <= frames; frame++) {
    const { x, y } = goal(yield hand);
    const part = (1 - Math.cos((Math.PI * frame) / frames)) / 2;
    hand = {
      x: Math.round(from.x + part * (x - from.x)),
      y: Math.round(from.y + part * (y - from.y)),
    };
  }
  return hand;
}

function* ask(...words: string[]): Act<void> {
  yield { ...OUT_OF_SIGHT, types: ['ctl', ...words] };
}

/** Watches until something has begun and ended, or for at most so many frames. */
function* watch(isOn: (status: AppStatus) => boolean, mostFrames: number): Act<void> {
  let hasBegun = false;
  for (let frame = 0; frame < mostFrames; frame++) {
    const isOnNow = isOn(yield OUT_OF_SIGHT);
    if (hasBegun && !isOnNow) return;
    hasBegun ||= isOnNow;
  }
}

const backOf = ({ x, y, width }: ToonStatus, along = 0): Point => ({
  x: x + width / 2 + along,
  y: y + 6,
});

/** It strokes a toon that stands about, and a cat if there is one. */
function* stroke(): Act<void> {
  const { toons } = yield OUT_OF_SIGHT;
  const appeal = ({ theme, activity }: ToonStatus): number =>
    2 * Number(/idler|walker|sitter/.test(activity)) + Number(theme === 'Cats');
  const chosen = toons.indexOf(toons.toSorted((a, b) => appeal(b) - appeal(a))[0]);
  let hand = yield* glide(OUT_OF_SIGHT, 12, (status) => backOf(status.toons[chosen]));
  for (let turn = 0; turn < 13; turn++) {
    hand = yield* glide(hand, 4, (status) => backOf(status.toons[chosen], turn % 2 ? -9 : 9));
  }
  yield* glide(hand, 10, () => OUT_OF_SIGHT);
}

export function* perform(): Act<void> {
  const isInScene = ({ scene }: AppStatus): boolean => scene !== null;
  const shows =
    (name: string) =>
    ({ toons }: AppStatus): boolean =>
      toons.some((toon) => toon.name === name);
  yield* rest(OUT_OF_SIGHT, 150);
  yield* ask('play', 'tower');
  yield* watch(isInScene, 300);
  yield* stroke();
  yield* ask('feed');
  yield* watch(shows('eater'), 120);
  yield* ask('play', 'abductee');
  yield* watch(shows('abductee'), 125);
  yield* ask('play', 'dive');
  yield* watch(isInScene, 220);
  yield* rest(OUT_OF_SIGHT, 25);
}

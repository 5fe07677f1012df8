// What the hand does in the README's film. Each `yield` is a frame, and is told how things then stand.

import type { AppStatus } from '../../src/app/contract.ts';
import type { Point, Rect } from '../../src/common/geometry.ts';
import type { ToonStatus } from '../../src/systems/simulation.ts';
import { CORNER } from './scene.ts';

interface Hand extends Point {
  readonly isPressed: boolean;
}

type Act<Result = Hand> = Generator<Hand, Result, AppStatus>;

export const OUT_OF_SIGHT: Hand = { ...CORNER, isPressed: false };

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
      isPressed: from.isPressed,
    };
  }
  return hand;
}

const along = ({ x, y, width }: Rect, share: number, above: number): Point => ({
  x: x + share * width,
  y: y - above,
});

const middleOf = ({ x, y, width, height }: ToonStatus): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

function* tease(from: Hand, ledge: Rect): Act {
  let hand = yield* glide(from, 18, () => along(ledge, 0.9, 55));
  hand = yield* glide(hand, 40, () => along(ledge, 0.1, 50));
  return yield* glide(hand, 35, () => along(ledge, 0.7, 55));
}

/** The toon that is lowest on the screen gets a lift. */
function* carry(from: Hand, ledge: Rect): Act {
  const { toons } = yield from;
  const feet = toons.map(({ y, height }) => y + height);
  const lowest = feet.indexOf(Math.max(...feet));
  let hand = yield* glide(from, 14, (status) => middleOf(status.toons[lowest]));
  hand = yield* glide({ ...hand, isPressed: true }, 28, () => along(ledge, 0.5, 110));
  yield* rest(hand, 10);
  return { ...hand, isPressed: false };
}

function* drag(from: Hand, window: Rect): Act {
  let hand = yield* glide(from, 14, () => along(window, 0.25, -22));
  yield* rest(hand, 4);
  const goal = { x: hand.x + 80, y: hand.y + 50 };
  hand = yield* glide({ ...hand, isPressed: true }, 26, () => goal);
  yield* rest(hand, 2);
  return { ...hand, isPressed: false };
}

export function* perform(): Act<void> {
  const { obstacles } = yield* rest(OUT_OF_SIGHT, 140);
  const [terminal, note] = obstacles.toSorted((one, other) => one.x - other.x);
  let hand = yield* tease(OUT_OF_SIGHT, terminal);
  hand = yield* carry(hand, note);
  hand = yield* drag(hand, note);
  yield* rest(hand, 20);
}

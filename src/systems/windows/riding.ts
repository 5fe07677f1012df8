// Carries toons along with the window that supports them, wherever that leaves room.

import { Not } from 'bitecs';
import { bottom, right, type Rect } from '../../common/geometry.ts';
import type { Obstacle } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { Waiting } from '../../components/life-cycle.ts';
import { ENTERED } from '../../components/position.ts';
import { isAlive } from '../../engine/deaths.ts';
import { displace, isBlocked } from '../../engine/motion.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

interface Move {
  readonly from: Obstacle;
  readonly to: Rect;
}

/** A drag that halts for fewer steps than this is still on. */
const RIDE_STEPS = 8;

const LastRide: Store<{ step: number }> = () => ({ step: -Infinity });

const onScreen = defineQuery(Not(Waiting));

/** Whether a window has carried a toon a moment ago. */
export function isAnyoneRiding(world: World): boolean {
  return world.steps - storeOf(world, LastRide).step < RIDE_STEPS;
}

export function ride(world: World): void {
  if (world.previousScene === null) return;
  const moves = findMoves(world.previousScene.obstacles, world.scene.obstacles);
  const toons = onScreen(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const { support, isHandled } = world.states[toon]!;
    if (support === 'none' || isHandled || world.Position.entryEdge[toon] !== ENTERED) continue;
    for (let move = 0; move < moves.length; move++) {
      if (rideAlong(world, toon, moves[move])) break;
    }
  }
}

function findMoves(before: readonly Obstacle[], after: readonly Obstacle[]): Move[] {
  const frames = new Map(after.map(({ id, frame }) => [id, frame]));
  return before.flatMap((from) => {
    const to = frames.get(from.id);
    const { x, y, width, height } = from.frame;
    return to && (to.x !== x || to.y !== y || to.width !== width || to.height !== height)
      ? [{ from, to }]
      : [];
  });
}

function rideAlong(world: World, toon: number, { from, to }: Move): boolean {
  const { support } = world.states[toon]!;
  const climbing = support === 'wall';
  const heading = world.Activity.heading[toon];
  // A toon in the air that touches a window's top is about to stand on it, and rides like one that does.
  const downwards = climbing ? 0 : support === 'ceiling' ? -1 : 1;
  if (!touches(world, toon, from.rects, climbing ? heading : 0, downwards)) return false;

  // A resize moves edges, not the whole window, so each toon follows the edge that it holds.
  const leftShift = to.x - from.frame.x;
  const rightShift = right(to) - right(from.frame);
  const topShift = to.y - from.frame.y;
  if (climbing) {
    const dy = to.height === from.frame.height ? topShift : 0;
    const dx = heading > 0 ? leftShift : rightShift;
    return shift(world, toon, dx, dy) || shift(world, toon, dx, 0);
  }
  const dx = leftShift === rightShift ? leftShift : 0;
  const dy = downwards > 0 ? topShift : bottom(to) - bottom(from.frame);
  return shift(world, toon, dx, dy) || shift(world, toon, 0, dy);
}

/** Whether one of `rects` lies right beside the toon, in the direction (dx, dy). */
function touches(
  { Position, Body }: World,
  toon: number,
  rects: readonly Rect[],
  dx: number,
  dy: number,
): boolean {
  const x = Position.x[toon] + dx;
  const y = Position.y[toon] + dy;
  const pastX = x + Body.width[toon];
  const pastY = y + Body.height[toon];
  for (let index = 0; index < rects.length; index++) {
    const rect = rects[index];
    if (x >= right(rect) || pastX <= rect.x || y >= bottom(rect) || pastY <= rect.y) continue;
    // The dying may lie inside a window, which is not the same as lying on it.
    if (dy <= 0 || pastY - 1 === rect.y) return true;
  }
  return false;
}

function shift(world: World, toon: number, dx: number, dy: number): boolean {
  if (isAlive(world, toon) && isBlocked(world, toon, dx, dy)) return false;
  displace(world, toon, dx, dy);
  if (dx !== 0 || dy !== 0) storeOf(world, LastRide).step = world.steps;
  return true;
}

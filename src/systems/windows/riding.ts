// Carries toons along with the window that they stand on or climb, wherever that leaves room.

import { Not } from 'bitecs';
import { bottom, right, type Rect } from '../../common/geometry.ts';
import type { Obstacle } from '../../common/scene.ts';
import { Held } from '../handling/grip.ts';
import { Waiting } from '../../components/life-cycle.ts';
import { ENTERED } from '../../components/position.ts';
import { Ascending, Climbing, Thrown } from '../../components/states.ts';
import { isAlive } from '../../engine/deaths.ts';
import { displace, isBlocked } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

interface Move {
  readonly from: Obstacle;
  readonly to: Rect;
}

const riders = defineQuery(Not(Waiting, Ascending, Held, Thrown));

export function ride(world: World): void {
  if (world.previousScene === null) return;
  const moves = findMoves(world.previousScene.obstacles, world.scene.obstacles);
  const toons = riders(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (world.Position.entryEdge[toon] !== ENTERED) continue;
    for (let move = 0; move < moves.length; move++) {
      if (rideAlong(world, toon, moves[move])) break;
    }
  }
}

function findMoves(before: readonly Obstacle[], after: readonly Obstacle[]): Move[] {
  const frames = new Map(after.map(({ id, frame }) => [id, frame]));
  return before.flatMap((from) => {
    const to = frames.get(from.id);
    const { x, y, width } = from.frame;
    return to && (to.x !== x || to.y !== y || to.width !== width) ? [{ from, to }] : [];
  });
}

function rideAlong(world: World, toon: number, { from, to }: Move): boolean {
  const climbing = world.states[toon] === Climbing;
  const heading = world.Activity.heading[toon];
  if (!touches(world, toon, from.rects, climbing ? heading : 0, climbing ? 0 : 1)) return false;

  // A resize moves edges, not the whole window: a climber follows its wall, the rest the top.
  const leftShift = to.x - from.frame.x;
  const rightShift = right(to) - right(from.frame);
  const topShift = to.y - from.frame.y;
  if (climbing) {
    const dy = to.height === from.frame.height ? topShift : 0;
    const dx = heading > 0 ? leftShift : rightShift;
    return shift(world, toon, dx, dy) || shift(world, toon, dx, 0);
  }
  const dx = leftShift === rightShift ? leftShift : 0;
  return shift(world, toon, dx, topShift) || shift(world, toon, 0, topShift);
}

/** Whether one of `rects` lies right beside the toon, in the direction (dx, dy). */
function touches(
  { Position, Sprite }: World,
  toon: number,
  rects: readonly Rect[],
  dx: number,
  dy: number,
): boolean {
  const x = Position.x[toon] + dx;
  const y = Position.y[toon] + dy;
  const pastX = x + Sprite.width[toon];
  const pastY = y + Sprite.height[toon];
  for (let index = 0; index < rects.length; index++) {
    const rect = rects[index];
    if (x >= right(rect) || pastX <= rect.x || y >= bottom(rect) || pastY <= rect.y) continue;
    // The dying may lie inside a window, which is not the same as lying on it.
    if (dy === 0 || pastY - 1 === rect.y) return true;
  }
  return false;
}

function shift(world: World, toon: number, dx: number, dy: number): boolean {
  if (isAlive(world, toon) && isBlocked(world, toon, dx, dy)) return false;
  displace(world, toon, dx, dy);
  if (dx !== 0 || dy !== 0) world.rodeAt = world.steps;
  return true;
}

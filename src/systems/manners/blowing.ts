// A gust carries a called faller clear of the user's work, and hurries it down.

import { vanish } from '../../engine/deaths.ts';
import { clearance, displace, feetOf, isBlocked, middleOf } from '../../engine/motion.ts';
import { stepsIn, widthOf, type World } from '../../engine/world.ts';
import type { UserCall } from './calls.ts';
import { refugeFrom, workplaceBehind, type Refuge } from '../../engine/workplaces.ts';

/** From the top of the first monitor to its floor. */
const LONGEST_FALL_MS = 10_000;
/** Near its goal it covers no more than this share of what is left in a step, so that it eases in. */
const EASING = 0.25;
/** Spreads entity ids over a refuge, so that fallers do not come down in one line. */
const SCATTER = 37;

export function blowAside(world: World, toon: number, call: UserCall): void {
  const { Position, Velocity, Activity } = world;
  const workplace = workplaceBehind(world, toon);
  const refuge = workplace && refugeFrom(world, toon, workplace);
  if (refuge !== null && feetOf(world, toon) <= Position.entryEdge[toon]) {
    if (!tryMovingOver(world, toon, refuge)) return vanish(world, toon);
  }
  const offset = refuge === null ? 0 : columnIn(world, toon, refuge) - middleOf(world, toon);
  const direction = Math.sign(offset);
  const needed = Math.ceil(Math.abs(offset) / stepsIn(world, call.longestWay));
  const gust = Math.max(needed, Math.floor(direction * Velocity.x[toon]));
  const speed = Math.min(gust, Math.ceil(EASING * Math.abs(offset)));
  // A faller that met a wall would bounce back, or start to climb.
  Velocity.x[toon] = Math.imul(direction, clearance(world, toon, Math.imul(direction, speed), 0));
  if (direction !== 0) Activity.heading[toon] = direction;
  const slowestFall = world.scene.areas[0].height / stepsIn(world, LONGEST_FALL_MS);
  Velocity.y[toon] = Math.max(Velocity.y[toon], slowestFall);
  Activity.isSpared[toon] = 1;
}

function columnIn(world: World, toon: number, { x, direction, length }: Refuge): number {
  return x + direction * ((SCATTER * toon) % (1 + Math.min(length, 3 * widthOf(world, toon))));
}

/** A newcomer that nobody has seen yet comes in over the refuge. If it cannot, it tries again later. */
function tryMovingOver(world: World, toon: number, refuge: Refuge): boolean {
  const dx = columnIn(world, toon, refuge) - middleOf(world, toon);
  if (isBlocked(world, toon, dx, 0)) return false;
  displace(world, toon, dx, 0);
  return true;
}

// Planning a flight: over to a clear column beside a ledge, up it, and across. Routes are guessed
// and then checked, not searched for, so no two are alike and a miss costs little.

import { Aim } from '../../components/aim.ts';
import { Flying, Leg } from '../../components/flying.ts';
import type { Clip } from '../../engine/clips.ts';
import { inviteToLedge, ledgeUnder, spotOn, type Ledge } from './ledges.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { arraysOf } from '../../engine/queries.ts';
import { Anchor, setSpriteNudged } from '../../engine/body-change.ts';
import { startActivity } from '../../engine/state.ts';
import { speciesOf, type World } from '../../engine/world.ts';

// In strides.
const HIGHEST_PASS = 12;
const LEAST_RISE = 4;
const FURTHEST_IN = 40;
/** How far out from the ledge each guess may go: an easy way, a narrow one, and round other windows. */
const BERTHS = [10, 2, 30, 80];
const PROBE_LENGTH = 4;

/** Sets off for a ledge, if the toon finds a way to one. */
export function tryFlying(world: World, toon: number): boolean {
  const ledge = inviteToLedge(world, toon);
  if (ledge === null || ledge === ledgeUnder(world, toon)) return false;
  const clip = speciesOf(world, toon).roles.floater;
  for (const berth of BERTHS) {
    if (!planRoute(world, toon, clip, ledge, berth)) continue;
    const isAloft = world.Sprite.clip[toon] === clip.index;
    if (!isAloft && !setSpriteNudged(world, toon, clip, Anchor.Feet)) return false;
    startActivity(world, toon, Flying, clip, Math.sign(world.Velocity.x[toon]), 0);
    return true;
  }
  return false;
}

function planRoute(world: World, toon: number, clip: Clip, ledge: Ledge, berth: number): boolean {
  const { random, stride } = world;
  const middle = middleOf(world, toon);
  const x = middle - (clip.width >> 1);
  const y = feetOf(world, toon) - clip.height;
  const fromLeft = 2 * middle < ledge.left + ledge.right !== random.oneIn(4);
  const gap = random.between(stride >> 1, berth * stride);
  const end = fromLeft ? ledge.left : ledge.right;
  const beside = fromLeft ? end - clip.width - gap : end + gap;
  // From above a ledge there is no need to go round it.
  const columnX = feetOf(world, toon) <= ledge.y ? x + Math.sign(end - x) * gap : beside;
  const aimX = spotOn(world, ledge, end - FURTHEST_IN * stride, end + FURTHEST_IN * stride);
  const overAim = aimX - (clip.width >> 1);
  const top = Math.min(y - LEAST_RISE * stride, passingHeight(world, clip, overAim, ledge));
  if (!isLineClear(world, clip, columnX, top, overAim, top)) return false;

  // The higher the way meets the column, the more it is one sweep.
  let foot = top;
  for (let halvings = 0; !isLineClear(world, clip, x, y, columnX, foot); halvings++) {
    if (foot === y) return false;
    foot = halvings < 3 ? (foot + y) >> 1 : y;
  }
  if (!isLineClear(world, clip, columnX, foot, columnX, top)) return false;

  const route = arraysOf(world, Flying);
  route.leg[toon] = Leg.Approach;
  route.columnX[toon] = columnX;
  route.columnFoot[toon] = foot;
  route.columnTop[toon] = top;
  route.bumps[toon] = 0;
  const aim = arraysOf(world, Aim);
  aim.x[toon] = aimX;
  aim.y[toon] = ledge.y;
  return true;
}

/** The y at which to pass over a ledge: well above it, where there is room. */
function passingHeight(world: World, { width, height }: Clip, x: number, ledge: Ledge): number {
  let lift = world.random.between(LEAST_RISE * world.stride, HIGHEST_PASS * world.stride);
  while (lift > 0 && world.terrain.blocks(x, ledge.y - height - lift, width, height + lift)) {
    lift >>= 1;
  }
  return ledge.y - height - lift;
}

function isLineClear(
  { terrain, stride }: World,
  { width, height }: Clip,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
): boolean {
  const dx = toX - fromX;
  const dy = toY - fromY;
  // A level or upright line takes one probe.
  const probes = 1 + Math.floor(Math.min(Math.abs(dx), Math.abs(dy)) / (PROBE_LENGTH * stride));
  let x = fromX;
  let y = fromY;
  for (let probe = 1; probe <= probes; probe++) {
    const nextX = fromX + Math.round((dx * probe) / probes);
    const nextY = fromY + Math.round((dy * probe) / probes);
    const across = width + Math.abs(nextX - x);
    const down = height + Math.abs(nextY - y);
    if (terrain.blocks(Math.min(x, nextX), Math.min(y, nextY), across, down)) return false;
    x = nextX;
    y = nextY;
  }
  return true;
}

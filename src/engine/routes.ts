// Planning a flight: over to a clear column beside a ledge, up it, and across. Routes are guessed
// and then checked, not searched for, so no two are alike and a miss costs little.

import type { Size } from '../common/geometry.ts';
import type { Store } from '../components/component.ts';
import { Flying } from '../components/states.ts';
import { Anchor, setBodyNudged } from './body-change.ts';
import { inviteToLedge, ledgeUnder, spotOn, type Ledge } from './ledges.ts';
import { feetOf, middleOf } from './motion.ts';
import { storeOf } from './queries.ts';
import { paced, sized } from './species.ts';
import { startActivity } from './state.ts';
import { speciesOf, type World } from './world.ts';
import { Aim } from './aim.ts';

// In pixels at scale 1.
const HIGHEST_PASS = 96;
const LEAST_RISE = 32;
const FURTHEST_IN = 320;
const NARROWEST_DETOUR = 4;
/** How far out from the ledge each guess may go: an easy way, a narrow one, and round other windows. */
const DETOUR_WIDTHS = [80, 16, 240, 640];
const PROBE_LENGTH = 32;

export enum Leg {
  /** To the foot of a clear column beside the ledge. */
  Approach,
  Rise,
  /** Over to the toon's `Aim`. */
  Cross,
}

/** Places are those of the top left corner of the toon's body. */
interface RouteArrays {
  readonly leg: Uint8Array;
  readonly columnX: Int32Array;
  readonly columnFoot: Int32Array;
  readonly columnTop: Int32Array;
  /** Steps on which something was in the way. */
  readonly bumps: Uint8Array;
}

export const Route: Store<RouteArrays> = (size) => ({
  leg: new Uint8Array(size),
  columnX: new Int32Array(size),
  columnFoot: new Int32Array(size),
  columnTop: new Int32Array(size),
  bumps: new Uint8Array(size),
});

/** Sets off for a ledge, if the toon finds a way to it. */
export function tryFlying(
  world: World,
  toon: number,
  ledge: Ledge | null = inviteToLedge(world, toon),
): boolean {
  if (ledge === null || ledge === ledgeUnder(world, toon)) return false;
  const clip = speciesOf(world, toon).roles.floater;
  for (const detour of DETOUR_WIDTHS) {
    if (!planRoute(world, toon, clip.body, ledge, detour)) continue;
    const isAloft = world.Playback.clip[toon] === clip.index;
    if (!isAloft && !setBodyNudged(world, toon, clip, Anchor.Feet)) return false;
    startActivity(
      world,
      toon,
      Flying,
      clip,
      paced(speciesOf(world, toon), Math.sign(world.Velocity.x[toon])),
      0,
    );
    return true;
  }
  return false;
}

function planRoute(world: World, toon: number, body: Size, ledge: Ledge, detour: number): boolean {
  const { random } = world;
  const species = speciesOf(world, toon);
  const middle = middleOf(world, toon);
  const x = middle - (body.width >> 1);
  const y = feetOf(world, toon) - body.height;
  const fromLeft = 2 * middle < ledge.left + ledge.right !== random.oneIn(4);
  const gap = random.between(sized(species, NARROWEST_DETOUR), sized(species, detour));
  const end = fromLeft ? ledge.left : ledge.right;
  const beside = fromLeft ? end - body.width - gap : end + gap;
  // From above a ledge there is no need to go round it.
  const columnX = feetOf(world, toon) <= ledge.y ? x + Math.sign(end - x) * gap : beside;
  const aimX = spotOn(
    world,
    toon,
    ledge,
    end - sized(species, FURTHEST_IN),
    end + sized(species, FURTHEST_IN),
  );
  const overAim = aimX - (body.width >> 1);
  const top = Math.min(
    y - sized(species, LEAST_RISE),
    passingHeight(world, toon, body, overAim, ledge),
  );
  if (!isLineClear(world, toon, body, columnX, top, overAim, top)) return false;

  // The higher the way meets the column, the more it is one sweep.
  let foot = top;
  for (let halvings = 0; !isLineClear(world, toon, body, x, y, columnX, foot); halvings++) {
    if (foot === y) return false;
    foot = halvings < 3 ? (foot + y) >> 1 : y;
  }
  if (!isLineClear(world, toon, body, columnX, foot, columnX, top)) return false;

  const route = storeOf(world, Route);
  route.leg[toon] = Leg.Approach;
  route.columnX[toon] = columnX;
  route.columnFoot[toon] = foot;
  route.columnTop[toon] = top;
  route.bumps[toon] = 0;
  const aim = storeOf(world, Aim);
  aim.x[toon] = aimX;
  aim.y[toon] = ledge.y;
  return true;
}

/** The y at which to pass over a ledge: well above it, where there is room. */
function passingHeight(
  world: World,
  toon: number,
  { width, height }: Size,
  x: number,
  ledge: Ledge,
): number {
  const species = speciesOf(world, toon);
  let lift = world.random.between(sized(species, LEAST_RISE), sized(species, HIGHEST_PASS));
  while (lift > 0 && world.terrain.blocks(x, ledge.y - height - lift, width, height + lift)) {
    lift >>= 1;
  }
  return ledge.y - height - lift;
}

function isLineClear(
  world: World,
  toon: number,
  { width, height }: Size,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
): boolean {
  const dx = toX - fromX;
  const dy = toY - fromY;
  // A level or upright line takes one probe.
  const probes =
    1 +
    Math.floor(Math.min(Math.abs(dx), Math.abs(dy)) / sized(speciesOf(world, toon), PROBE_LENGTH));
  let x = fromX;
  let y = fromY;
  for (let probe = 1; probe <= probes; probe++) {
    const nextX = fromX + Math.round((dx * probe) / probes);
    const nextY = fromY + Math.round((dy * probe) / probes);
    const across = width + Math.abs(nextX - x);
    const down = height + Math.abs(nextY - y);
    if (world.terrain.blocks(Math.min(x, nextX), Math.min(y, nextY), across, down)) return false;
    x = nextX;
    y = nextY;
  }
  return true;
}

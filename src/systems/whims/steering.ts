// Fallers steer for a ledge that they can still reach.

import { Aim } from '../../components/aim.ts';
import { Falling } from '../../components/states.ts';
import { anyLedge, spotOn } from './ledges.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { crowding } from './neighbours.ts';
import { arraysOf, defineQuery, forOneIn } from '../../engine/queries.ts';
import { clipOf, type World } from '../../engine/world.ts';

/** A tug on the lines now and then bends the path gently. */
const TUG_ONE_IN = 4;
const LOOK_ONE_IN = 3;
/** In classic pixels a step. */
const FASTEST_DRIFT = 3;

const fallers = defineQuery(Falling);

export function steer(world: World): void {
  forOneIn(world, TUG_ONE_IN, fallers(world), tug);
}

function tug(world: World, toon: number): void {
  if (clipOf(world, toon).name !== 'faller') return;
  const { Activity, Velocity, pixel } = world;
  const { x, y } = arraysOf(world, Aim);
  let wanted = Activity.heading[toon] * pixel;
  if (canReach(world, toon, x[toon], y[toon])) {
    const offset = x[toon] - middleOf(world, toon);
    const haste = Math.ceil(
      (FASTEST_DRIFT * pixel * Math.abs(offset)) / range(world, toon, y[toon]),
    );
    wanted = Math.abs(offset) <= 2 * world.stride ? 0 : Math.sign(offset) * haste;
  } else if (world.random.oneIn(LOOK_ONE_IN)) {
    takeAim(world, toon);
  }
  const change = wanted - Velocity.x[toon];
  Velocity.x[toon] += Math.sign(change) * Math.min(pixel, Math.abs(change));
  if (Velocity.x[toon] !== 0) Activity.heading[toon] = Math.sign(Velocity.x[toon]);
}

/** How far sideways it can get before it has fallen to `y`. */
function range(world: World, toon: number, y: number): number {
  const steps = (y - feetOf(world, toon)) / Math.max(1, world.Velocity.y[toon]);
  return Math.ceil(steps * FASTEST_DRIFT * world.pixel);
}

function canReach(world: World, toon: number, x: number, y: number): boolean {
  const { terrain } = world;
  if (y <= feetOf(world, toon) || !terrain.blocks(x, y, 1, 1)) return false;
  const reach = range(world, toon, y) + world.stride;
  return Math.abs(x - middleOf(world, toon)) <= reach && !terrain.blocks(x, y - 1, 1, 1);
}

function takeAim(world: World, toon: number): void {
  const ledge = anyLedge(world);
  if (ledge === null || ledge.y <= feetOf(world, toon)) return;
  const middle = middleOf(world, toon);
  const ease = range(world, toon, ledge.y) >> 1;
  const x = spotOn(world, ledge, middle - ease, middle + ease);
  if (!canReach(world, toon, x, ledge.y) || crowding(world, toon, ledge) > 1) return;
  const aim = arraysOf(world, Aim);
  aim.x[toon] = x;
  aim.y[toon] = ledge.y;
}

// Fallers steer for a ledge that they can still reach.

import { Falling } from '../../components/states.ts';
import { anyLedge, crowding, spotOn } from '../../engine/ledges.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import { paced, sized } from '../../engine/species.ts';
import { mustMakeWay } from '../../engine/workplaces.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';
import { Aim } from '../../engine/aim.ts';

/** A tug on the lines now and then bends the path gently. */
const TUG_ONE_IN = 4;
const LOOK_ONE_IN = 3;
/** In pixels a step at scale 1. */
const FASTEST_DRIFT = 3;
/** It stops steering this many pixels, at scale 1, to either side of its aim. */
const NEAR_ENOUGH = 16;

const fallers = defineQuery(Falling);

export function steer(world: World): void {
  forOneIn(world, TUG_ONE_IN, fallers(world), tug);
}

function tug(world: World, toon: number): void {
  // It must not steer against the gust that clears it off the user's work.
  if (clipOf(world, toon).kind !== 'faller' || mustMakeWay(world, toon)) return;
  const { Activity, Velocity } = world;
  const species = speciesOf(world, toon);
  const tugSize = paced(species, 1);
  const { x, y } = storeOf(world, Aim);
  let wanted = Activity.heading[toon] * tugSize;
  if (canReach(world, toon, x[toon], y[toon])) {
    const offset = x[toon] - middleOf(world, toon);
    const haste =
      tugSize * Math.ceil((FASTEST_DRIFT * Math.abs(offset)) / range(world, toon, y[toon]));
    wanted = Math.abs(offset) <= sized(species, NEAR_ENOUGH) ? 0 : Math.sign(offset) * haste;
  } else if (world.random.oneIn(LOOK_ONE_IN)) {
    takeAim(world, toon);
  }
  // Speeds are multiples of a tug, give or take rounding, so the last tug sets the speed exactly.
  const change = wanted - Velocity.x[toon];
  Velocity.x[toon] =
    Math.abs(change) > 1.5 * tugSize ? Velocity.x[toon] + Math.sign(change) * tugSize : wanted;
  if (Velocity.x[toon] !== 0) Activity.heading[toon] = Math.sign(Velocity.x[toon]);
}

/** How far sideways it can get before it has fallen to `y`. */
function range(world: World, toon: number, y: number): number {
  const steps = (y - feetOf(world, toon)) / world.Velocity.y[toon];
  return Math.ceil(steps * paced(speciesOf(world, toon), FASTEST_DRIFT));
}

function canReach(world: World, toon: number, x: number, y: number): boolean {
  const { terrain } = world;
  if (y <= feetOf(world, toon) || !terrain.blocks(x, y, 1, 1)) return false;
  const reach = range(world, toon, y) + speciesOf(world, toon).bumpHeight;
  return Math.abs(x - middleOf(world, toon)) <= reach && !terrain.blocks(x, y - 1, 1, 1);
}

function takeAim(world: World, toon: number): void {
  const ledge = anyLedge(world);
  if (ledge === null || ledge.y <= feetOf(world, toon)) return;
  const middle = middleOf(world, toon);
  const ease = range(world, toon, ledge.y) >> 1;
  const x = spotOn(world, toon, ledge, middle - ease, middle + ease);
  if (!canReach(world, toon, x, ledge.y) || crowding(world, toon, ledge) > 1) return;
  const aim = storeOf(world, Aim);
  aim.x[toon] = x;
  aim.y[toon] = ledge.y;
}

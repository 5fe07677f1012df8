// A pointer that goes to and fro over a toon strokes it, and the toon enjoys that for as long as it lasts.

import type { Store } from '../../components/component.ts';
import { Petted } from '../../components/states.ts';
import { tryAction, walkAhead, windDown } from '../../engine/actions.ts';
import { isAlive } from '../../engine/deaths.ts';
import { bringToFeet } from '../../engine/interrupting.ts';
import { findFooting } from '../../engine/motion.ts';
import { gapToPicture } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { speciesOf, stepsIn, type World } from '../../engine/world.ts';

/** A pointer that only passes, or overshoots and comes back, turns less often than this. */
const LEAST_TURNS = 2;
// In pixels at scale 1.
const SHORTEST_STROKE = 6;
const SLACK = 20;
/** The stroking is over when the pointer has not turned for this many milliseconds. */
const LONGEST_STROKE = 1300;

/** The pointer's way along one axis. */
interface Swing {
  /** The furthest that it has gone in its direction, which is 0 until it has moved. */
  furthest: number;
  direction: number;
  turns: number;
}

interface StrokeData {
  /** The toon under the pointer, or 0. */
  toon: number;
  across: Swing;
  down: Swing;
  /** The step at which the stroking is over, unless the pointer turns again. */
  endsAt: number;
}

const swingFrom = (furthest: number): Swing => ({ furthest, direction: 0, turns: 0 });

const Stroke: Store<StrokeData> = () => ({
  toon: 0,
  across: swingFrom(0),
  down: swingFrom(0),
  endsAt: 0,
});

const petted = defineQuery(Petted);

export function pet(world: World): void {
  const stroke = storeOf(world, Stroke);
  const { pointer, steps } = world;
  if (steps >= stroke.endsAt || world.states[stroke.toon] === null) stroke.toon = 0;
  if (pointer.isKnown && pointer.movedAt === steps) follow(world, stroke);
  const stroked = Math.max(stroke.across.turns, stroke.down.turns) >= LEAST_TURNS ? stroke.toon : 0;
  if (stroked !== 0 && bringToFeet(world, stroked)) {
    tryAction(world, stroked, speciesOf(world, stroked).roles.petted, Petted);
  }
  const toons = petted(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!findFooting(world, toon)) startTumbling(world, toon);
    else if (toon !== stroked) windDown(world, toon, walkAhead);
  }
}

function follow(world: World, stroke: StrokeData): void {
  const { x, y } = world.pointer;
  const endsAt = world.steps + stepsIn(world, LONGEST_STROKE);
  if (stroke.toon === 0 || !isNear(world, stroke.toon, SLACK)) {
    stroke.toon = toonUnderPointer(world);
    if (stroke.toon !== 0)
      Object.assign(stroke, { across: swingFrom(x), down: swingFrom(y), endsAt });
    return;
  }
  const least = sized(speciesOf(world, stroke.toon), SHORTEST_STROKE);
  if (swing(stroke.across, x, least) + swing(stroke.down, y, least) > 0) stroke.endsAt = endsAt;
}

/** Follows the pointer to a new place on this axis, and gives 1 if it has turned back. */
function swing(way: Swing, place: number, least: number): number {
  const moved = place - way.furthest;
  const direction = Math.sign(moved);
  if (moved === 0 || (direction !== way.direction && Math.abs(moved) < least)) return 0;
  const turns = Number(direction === -way.direction);
  way.furthest = place;
  way.direction = direction;
  way.turns += turns;
  return turns;
}

function isNear(world: World, toon: number, slack: number): boolean {
  return gapToPicture(world, toon, world.pointer) <= slack * speciesOf(world, toon).scale;
}

function toonUnderPointer(world: World): number {
  const { toons, states, Position, pointer } = world;
  for (let index = toons.length - 1; index >= 0; index--) {
    const toon = toons[index];
    // This rules most toons out before their pictures are looked up.
    if (
      states[toon] === null ||
      Math.abs(pointer.x - Position.x[toon]) > 3 * world.Body.width[toon]
    )
      continue;
    const minds = speciesOf(world, toon).temper !== 'aloof';
    if (minds && isNear(world, toon, 0) && isAlive(world, toon)) return toon;
  }
  return 0;
}

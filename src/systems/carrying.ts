// A held toon follows the pointer. Let go, it is thrown with the pointer's speed.

import { bottom, boundsOf, right } from '../common/geometry.ts';
import { Held } from '../components/held.ts';
import { Thrown } from '../components/states.ts';
import { vanish } from '../engine/deaths.ts';
import { FASTEST_THROW, liftClear } from '../engine/motion.ts';
import { arraysOf, defineQuery } from '../engine/queries.ts';
import { setState } from '../engine/state.ts';
import type { World } from '../engine/world.ts';

const held = defineQuery(Held);

export function carry(world: World): void {
  const toons = held(world);
  for (let index = 0; index < toons.length; index++) carryOne(world, toons[index]);
}

function carryOne(world: World, toon: number): void {
  const { Position, Sprite, Velocity } = world;
  const grip = arraysOf(world, Held);
  const bounds = boundsOf(world.scene.areas);
  const width = Sprite.width[toon];
  const height = Sprite.height[toon];
  const left = grip.pointerX[toon] - grip.offsetX[toon] - (width >> 1);
  const top = grip.pointerY[toon] - grip.offsetY[toon] - (height >> 1);
  const x = clamp(left, bounds.x, right(bounds) - width);
  const y = clamp(top, bounds.y, bottom(bounds) - height);
  Velocity.x[toon] = smoothed(world, Velocity.x[toon], x - Position.x[toon]);
  Velocity.y[toon] = smoothed(world, Velocity.y[toon], y - Position.y[toon]);
  Position.x[toon] = x;
  Position.y[toon] = y;
  if (Velocity.x[toon] !== 0) world.Activity.heading[toon] = Math.sign(Velocity.x[toon]);
  if (!grip.isDropped[toon]) return;

  // Dropped over a window, a toon is put on top of it rather than squashed.
  if (liftClear(world, toon, bounds.height)) setState(world, toon, Thrown);
  else vanish(world, toon);
}

/** The release seldom falls at the end of a step, so the step before it counts too. */
function smoothed(world: World, before: number, now: number): number {
  const limit = FASTEST_THROW * world.pixel;
  return clamp(Math.trunc((before + now) / 2), -limit, limit);
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

// A held toon follows the pointer. Let go, it flies on with the pointer's speed until it lands.

import { bottom, boundsOf, right } from '../common/geometry.ts';
import { Grip } from '../components/activity.ts';
import { vanish } from '../engine/deaths.ts';
import { driftAndBounce, liftClear, slideY } from '../engine/motion.ts';
import { land } from '../engine/transitions.ts';
import type { World } from '../engine/world.ts';

const FASTEST_THROW = 60;

export function carry(world: World): void {
  const { count, toons } = world.rosters.carried;
  for (let index = 0; index < count; index++) {
    const toon = toons[index];
    if (world.Activity.grip[toon] === Grip.Thrown) fly(world, toon);
    else hold(world, toon);
  }
}

function hold(world: World, toon: number): void {
  const { hand, Position, Sprite, Velocity } = world;
  const bounds = boundsOf(world.scene.areas);
  const width = Sprite.width[toon];
  const height = Sprite.height[toon];
  // An empty hand still marks where it let go; one that holds another toon has moved on.
  if (hand.toon === toon || hand.toon === 0) {
    const x = clamp(hand.x - hand.offsetX - (width >> 1), bounds.x, right(bounds) - width);
    const y = clamp(hand.y - hand.offsetY - (height >> 1), bounds.y, bottom(bounds) - height);
    Velocity.x[toon] = smoothed(world, Velocity.x[toon], x - Position.x[toon]);
    Velocity.y[toon] = smoothed(world, Velocity.y[toon], y - Position.y[toon]);
    Position.x[toon] = x;
    Position.y[toon] = y;
  }
  if (Velocity.x[toon] !== 0) world.Activity.heading[toon] = Math.sign(Velocity.x[toon]);
  if (hand.toon === toon) return;

  // Dropped over a window, a toon is put on top of it rather than squashed.
  world.Activity.grip[toon] = Grip.Thrown;
  if (!liftClear(world, toon, bounds.height)) vanish(world, toon);
}

/** The release seldom falls at the end of a step, so the step before it counts too. */
function smoothed(world: World, before: number, now: number): number {
  const limit = FASTEST_THROW * world.pixel;
  return clamp(Math.trunc((before + now) / 2), -limit, limit);
}

function fly(world: World, toon: number): void {
  const { Velocity } = world;
  if (driftAndBounce(world, toon)) Velocity.x[toon] = Math.trunc(Velocity.x[toon] / 2);
  Velocity.y[toon] = Math.min(Velocity.y[toon] + 2 * world.pixel, FASTEST_THROW * world.pixel);
  if (slideY(world, toon, Velocity.y[toon])) return;
  if (Velocity.y[toon] < 0) {
    Velocity.y[toon] = 0;
  } else {
    world.Activity.grip[toon] = Grip.Free;
    land(world, toon);
  }
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

// Turns pointer input into zapping a toon, picking it up and letting it go.

import { Grip, Kind } from '../components/activity.ts';
import { ENTERED } from '../components/position.ts';
import { die, isAlive } from '../engine/deaths.ts';
import { Anchor, wear } from '../engine/sprite-change.ts';
import { startTumbling } from '../engine/transitions.ts';
import { clipOf, type World } from '../engine/world.ts';

/** With both squish and grab, the pointer may wander this many pixels and still be a click. */
const CLICK_WANDER = 4;

export function followPointer(world: World): void {
  const { pointerInputs, hand, rules } = world;
  // No release will come once clicks pass through again.
  if (!rules.grab && hand.toon !== 0) letGo(world);
  if (pointerInputs.length === 0) return;
  for (const { type, x, y } of pointerInputs.splice(0)) {
    hand.x = x;
    hand.y = y;
    if (type === 'pressed') press(world);
    else if (hand.toon !== 0) drag(world);
    if (type === 'released' && hand.toon !== 0) release(world);
  }
}

function press(world: World): void {
  const { hand, rules, Position, Sprite } = world;
  const toon = hand.toon === 0 ? toonNear(world, hand.x, hand.y) : 0;
  if (toon === 0) return;
  if (rules.grab) {
    hand.toon = toon;
    hand.pressedX = hand.x;
    hand.pressedY = hand.y;
    hand.offsetX = hand.x - Position.x[toon] - (Sprite.width[toon] >> 1);
    hand.offsetY = hand.y - Position.y[toon] - (Sprite.height[toon] >> 1);
    if (!rules.squish) pickUp(world, toon);
  } else if (rules.squish) {
    die(world, toon, Kind.Zapped);
  }
}

function drag(world: World): void {
  const { hand } = world;
  const wander = Math.max(Math.abs(hand.x - hand.pressedX), Math.abs(hand.y - hand.pressedY));
  const held = world.Activity.grip[hand.toon] === Grip.Held;
  if (!held && wander > CLICK_WANDER * world.pixel) pickUp(world, hand.toon);
}

function release(world: World): void {
  const { toon } = world.hand;
  if (world.Activity.grip[toon] === Grip.Held) letGo(world);
  else die(world, toon, Kind.Zapped);
}

/** The toon stays `Held` for the carry system, which throws it from where the pointer let go. */
function letGo(world: World): void {
  world.hand.toon = 0;
}

function pickUp(world: World, toon: number): void {
  world.Position.entryEdge[toon] = ENTERED;
  startTumbling(world, toon);
  // In the hand, it needs no room.
  wear(world, toon, clipOf(world, toon), Anchor.Feet);
  world.Activity.grip[toon] = Grip.Held;
  world.Velocity.y[toon] = 0;
}

/** The frontmost toon at a point or, as it may have moved on since it was drawn, the nearest. */
function toonNear(world: World, x: number, y: number): number {
  const { toons, Position, Sprite } = world;
  let nearest = 0;
  let nearestGap = 2 * world.stride;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!isAlive(world, toon)) continue;
    const dx = x - Position.x[toon];
    const dy = y - Position.y[toon];
    const gap = Math.max(0, -dx, dx + 1 - Sprite.width[toon], -dy, dy + 1 - Sprite.height[toon]);
    if (gap > nearestGap) continue;
    nearest = toon;
    nearestGap = gap;
  }
  return nearest;
}

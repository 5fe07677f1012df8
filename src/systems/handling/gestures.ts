// Reads the pointer's presses, moves and releases as clicks on toons and drags of them.

import type { PointerInput } from '../../common/scene.ts';
import { isAlive } from '../../engine/deaths.ts';
import { middleOf } from '../../engine/motion.ts';
import type { Press, World } from '../../engine/world.ts';

/** With both squish and grab, the pointer may wander this many pixels and still be a click. */
const CLICK_WANDER = 4;

export function readGestures(world: World): void {
  const { pointerInputs, gestures, press, rules } = world;
  gestures.length = 0;
  // No release will come once clicks pass through again.
  if (press !== null && (!rules.grab || !isAlive(world, press.toon))) world.press = null;
  if (pointerInputs.length === 0) return;
  for (const input of pointerInputs.splice(0)) {
    if (input.type === 'pressed') startPress(world, input);
    else if (world.press !== null) continuePress(world, world.press, input);
  }
}

function startPress(world: World, { x, y }: PointerInput): void {
  const { gestures, rules, Position, Sprite } = world;
  const toon = world.press === null ? toonNear(world, x, y) : 0;
  if (toon === 0) return;
  const offsetX = x - middleOf(world, toon);
  const offsetY = y - Position.y[toon] - (Sprite.height[toon] >> 1);
  const press = { toon, x, y, offsetX, offsetY, isDrag: rules.grab && !rules.squish };
  if (rules.grab) world.press = press;
  else gestures.push({ type: 'clicked', press, x, y });
  if (press.isDrag) gestures.push({ type: 'grabbed', press, x, y });
}

function continuePress(world: World, press: Press, { type, x, y }: PointerInput): void {
  const { gestures } = world;
  const wander = Math.max(Math.abs(x - press.x), Math.abs(y - press.y));
  if (press.isDrag || wander > CLICK_WANDER * world.pixel) {
    gestures.push({ type: press.isDrag ? 'dragged' : 'grabbed', press, x, y });
    press.isDrag = true;
  }
  if (type !== 'released') return;
  gestures.push({ type: press.isDrag ? 'dropped' : 'clicked', press, x, y });
  world.press = null;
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

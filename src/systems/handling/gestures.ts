// Reads the pointer's presses, moves and releases as clicks on toons and drags of them.

import type { PointerInput } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { isAlive } from '../../engine/deaths.ts';
import { middleOf } from '../../engine/motion.ts';
import { gapToPicture } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { speciesOf, type World } from '../../engine/world.ts';

/** A button that is down on a toon, and may yet become a click or a drag. */
interface Press {
  readonly toon: number;
  readonly x: number;
  readonly y: number;
  /** The offset leads from the toon's middle to the pointer. */
  readonly offsetX: number;
  readonly offsetY: number;
  isDrag: boolean;
}

/** What the pointer did to a toon, and where the pointer then was. */
export interface Gesture {
  readonly type: 'clicked' | 'grabbed' | 'dragged' | 'dropped';
  readonly press: Press;
  readonly x: number;
  readonly y: number;
}

/** The press that is under way, and the gestures that arrived since the last step. */
export const Hand: Store<{ press: Press | null; readonly gestures: Gesture[] }> = () => ({
  press: null,
  gestures: [],
});

/** With both squish and grab, the pointer may wander this many pixels and still be a click. */
const CLICK_WANDER = 4;
/** A toon may have moved this many pixels, at scale 1, since it was drawn under the pointer. */
const CLICK_REACH = 16;

export function readGestures(world: World): void {
  const { pointerInputs, rules } = world;
  const hand = storeOf(world, Hand);
  const { gestures, press } = hand;
  gestures.length = 0;
  // No release will come once clicks pass through again.
  if (press !== null && (!rules.grab || !isAlive(world, press.toon))) hand.press = null;
  if (pointerInputs.length === 0) return;
  for (const input of pointerInputs.splice(0)) {
    if (input.type === 'pressed') startPress(world, input);
    else if (hand.press !== null) continuePress(world, hand.press, input);
  }
}

function startPress(world: World, { x, y }: PointerInput): void {
  const { rules, Position, Body } = world;
  const hand = storeOf(world, Hand);
  const { gestures } = hand;
  const toon = hand.press === null ? toonNear(world, x, y) : 0;
  if (toon === 0) return;
  const offsetX = x - middleOf(world, toon);
  const offsetY = y - Position.y[toon] - (Body.height[toon] >> 1);
  const press = { toon, x, y, offsetX, offsetY, isDrag: rules.grab && !rules.squish };
  if (rules.grab) hand.press = press;
  else gestures.push({ type: 'clicked', press, x, y });
  if (press.isDrag) gestures.push({ type: 'grabbed', press, x, y });
}

function continuePress(world: World, press: Press, { type, x, y }: PointerInput): void {
  const hand = storeOf(world, Hand);
  const { gestures } = hand;
  const wander = Math.max(Math.abs(x - press.x), Math.abs(y - press.y));
  if (press.isDrag || wander > CLICK_WANDER * speciesOf(world, press.toon).pixel) {
    gestures.push({ type: press.isDrag ? 'dragged' : 'grabbed', press, x, y });
    press.isDrag = true;
  }
  if (type !== 'released') return;
  gestures.push({ type: press.isDrag ? 'dropped' : 'clicked', press, x, y });
  hand.press = null;
}

/** The frontmost toon whose picture is at a point or, as it may have moved on since it was drawn, the nearest. */
function toonNear(world: World, x: number, y: number): number {
  const { toons } = world;
  let nearest = 0;
  let nearestGap = Infinity;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!isAlive(world, toon)) continue;
    const gap = gapToPicture(world, toon, { x, y });
    if (gap > Math.min(nearestGap, sized(speciesOf(world, toon), CLICK_REACH))) continue;
    nearest = toon;
    nearestGap = gap;
  }
  return nearest;
}

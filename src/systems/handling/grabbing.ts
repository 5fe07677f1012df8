// With --grab, a drag picks a toon up, and a release or turning --grab off lets it go.

import { ENTERED } from '../../components/position.ts';
import { Held } from '../../components/states.ts';
import { Anchor, setBody, setBodyNudged } from '../../engine/body-change.ts';
import { isAlive } from '../../engine/deaths.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { startActivity } from '../../engine/state.ts';
import type { World } from '../../engine/world.ts';
import { heldClipOf } from './carried.ts';
import { Hand, type Gesture } from './gestures.ts';
import { Grip } from './grip.ts';

const held = defineQuery(Held);

export function grab(world: World): void {
  const { gestures } = storeOf(world, Hand);
  for (let index = 0; index < gestures.length; index++) follow(world, gestures[index]);
  if (!world.rules.grab && held(world).length > 0) storeOf(world, Grip).isDropped.fill(1);
}

function follow(world: World, { type, press, x, y }: Gesture): void {
  const { toon } = press;
  if (type === 'clicked' || !isAlive(world, toon)) return;
  const grip = storeOf(world, Grip);
  grip.pointerX[toon] = x;
  grip.pointerY[toon] = y;
  grip.isDropped[toon] = type === 'dropped' ? 1 : 0;
  if (type !== 'grabbed') return;
  grip.lastX[toon] = press.x;
  grip.lastY[toon] = press.y;
  grip.offsetX[toon] = press.offsetX;
  grip.offsetY[toon] = press.offsetY;
  pickUp(world, toon);
}

function pickUp(world: World, toon: number): void {
  const clip = heldClipOf(world, toon);
  world.Position.entryEdge[toon] = ENTERED;
  // While held, it needs no room.
  if (!setBodyNudged(world, toon, clip, Anchor.Feet)) setBody(world, toon, clip, Anchor.Feet);
  startActivity(world, toon, Held, clip, 0, 0);
}

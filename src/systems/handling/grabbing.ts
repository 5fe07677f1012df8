// With --grab, a drag picks a toon up, and a release or turning --grab off lets it go.

import { Held } from './grip.ts';
import { ENTERED } from '../../components/position.ts';
import { isAlive } from '../../engine/deaths.ts';
import { arraysOf, defineQuery } from '../../engine/queries.ts';
import { Anchor, setSprite, setSpriteNudged } from '../../engine/body-change.ts';
import { startActivity } from '../../engine/state.ts';
import { heldClipOf } from '../../engine/transitions.ts';
import type { Gesture, World } from '../../engine/world.ts';

const held = defineQuery(Held);

export function grab(world: World): void {
  const { gestures, rules } = world;
  for (let index = 0; index < gestures.length; index++) follow(world, gestures[index]);
  if (!rules.grab && held(world).length > 0) arraysOf(world, Held).isDropped.fill(1);
}

function follow(world: World, { type, press, x, y }: Gesture): void {
  const { toon } = press;
  if (type === 'clicked' || !isAlive(world, toon)) return;
  const grip = arraysOf(world, Held);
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
  if (!setSpriteNudged(world, toon, clip, Anchor.Feet)) setSprite(world, toon, clip, Anchor.Feet);
  startActivity(world, toon, Held, clip, 0, 0);
}

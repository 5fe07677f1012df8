// A new picture for a toon that is held or thrown. It keeps its grip and its speed.

import { boundsOf } from '../common/geometry.ts';
import { Kind } from '../components/activity.ts';
import { vanish } from './deaths.ts';
import { liftClear } from './motion.ts';
import { Anchor, wear } from './sprite-change.ts';
import { speciesOf, type World } from './world.ts';

/** In the hand it needs no room, and the same spot of it stays under the pointer. */
export function refitHeld(world: World, toon: number): void {
  const { hand, Position, Sprite } = world;
  const [width, height] = [Sprite.width[toon], Sprite.height[toon]];
  wearTumbler(world, toon);
  if (hand.toon !== toon) return;
  const offsetX = Math.trunc((hand.offsetX * Sprite.width[toon]) / width);
  const offsetY = Math.trunc((hand.offsetY * Sprite.height[toon]) / height);
  Position.x[toon] += hand.offsetX - offsetX;
  Position.y[toon] += hand.offsetY - offsetY;
  Object.assign(hand, { offsetX, offsetY });
}

/** It takes the room nearby or, as when it is dropped over a window, any above or below. */
export function refitThrown(world: World, toon: number): void {
  const { Position, Sprite } = world;
  const left = Position.x[toon];
  const right = left + Sprite.width[toon];
  wearTumbler(world, toon);
  const columns = [Position.x[toon], left, right - Sprite.width[toon]];
  for (const reach of [0, Sprite.height[toon], boundsOf(world.scene.areas).height]) {
    for (const x of columns) {
      Position.x[toon] = x;
      if (liftClear(world, toon, reach)) return;
    }
  }
  vanish(world, toon);
}

function wearTumbler(world: World, toon: number): void {
  const { clips, faller } = speciesOf(world, toon);
  const clip = clips[Kind.Tumbler] ?? faller;
  const frame = world.Sprite.frame[toon];
  wear(world, toon, clip, Anchor.Centre);
  world.Sprite.frame[toon] = frame % clip.frames;
  world.Activity.kind[toon] = clip.kind;
}

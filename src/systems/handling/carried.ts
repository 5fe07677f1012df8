// Placing a toon that is held or thrown. With a new picture it keeps its grip and its speed.

import { bottom, boundsOf, clamp, right } from '../../common/geometry.ts';
import { Held } from './grip.ts';
import type { Clip } from '../../engine/clips.ts';
import { vanish } from '../../engine/deaths.ts';
import { displace, liftClear } from '../../engine/motion.ts';
import { arraysOf } from '../../engine/queries.ts';
import { Anchor, setSprite } from '../../engine/body-change.ts';
import { heldClipOf, tumblerOf } from '../../engine/transitions.ts';
import type { World } from '../../engine/world.ts';

/** Puts it at (x, y), or as near as the screen's edges allow. Windows are not in the way. */
export function keepOnScreen(world: World, toon: number, x: number, y: number): void {
  const { Position, Sprite } = world;
  const bounds = boundsOf(world.scene.areas);
  const left = clamp(x, bounds.x, right(bounds) - Sprite.width[toon]);
  const top = clamp(y, bounds.y, bottom(bounds) - Sprite.height[toon]);
  displace(world, toon, left - Position.x[toon], top - Position.y[toon]);
}

/** While held it needs no room, and the same spot of it stays under the pointer. */
export function refitHeld(world: World, toon: number): void {
  const { Sprite } = world;
  const grip = arraysOf(world, Held);
  const [width, height] = [Sprite.width[toon], Sprite.height[toon]];
  showClip(world, toon, heldClipOf(world, toon));
  const offsetX = Math.trunc((grip.offsetX[toon] * Sprite.width[toon]) / width);
  const offsetY = Math.trunc((grip.offsetY[toon] * Sprite.height[toon]) / height);
  displace(world, toon, grip.offsetX[toon] - offsetX, grip.offsetY[toon] - offsetY);
  grip.offsetX[toon] = offsetX;
  grip.offsetY[toon] = offsetY;
}

/** It takes the room nearby or, as when it is dropped over a window, any above or below. */
export function refitThrown(world: World, toon: number): void {
  const { Position, Sprite } = world;
  const left = Position.x[toon];
  const past = left + Sprite.width[toon];
  showClip(world, toon, tumblerOf(world, toon));
  const columns = [Position.x[toon], left, past - Sprite.width[toon]];
  for (const reach of [0, Sprite.height[toon], boundsOf(world.scene.areas).height]) {
    for (const x of columns) {
      displace(world, toon, x - Position.x[toon], 0);
      if (liftClear(world, toon, reach)) return;
    }
  }
  vanish(world, toon);
}

export function showClip(world: World, toon: number, clip: Clip): void {
  const frame = world.Sprite.frame[toon];
  setSprite(world, toon, clip, Anchor.Centre);
  world.Sprite.frame[toon] = frame % clip.cycle;
  world.Activity.clip[toon] = clip.index;
}

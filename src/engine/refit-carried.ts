// A new picture for a toon that is held or thrown. It keeps its grip and its speed.

import { boundsOf } from '../common/geometry.ts';
import { Held } from '../components/held.ts';
import { vanish } from './deaths.ts';
import { liftClear } from './motion.ts';
import { arraysOf } from './queries.ts';
import { Anchor, setSprite } from './sprite-change.ts';
import { tumblerOf } from './transitions.ts';
import type { World } from './world.ts';

/** While held it needs no room, and the same spot of it stays under the pointer. */
export function refitHeld(world: World, toon: number): void {
  const { Position, Sprite } = world;
  const grip = arraysOf(world, Held);
  const [width, height] = [Sprite.width[toon], Sprite.height[toon]];
  setTumblerSprite(world, toon);
  const offsetX = Math.trunc((grip.offsetX[toon] * Sprite.width[toon]) / width);
  const offsetY = Math.trunc((grip.offsetY[toon] * Sprite.height[toon]) / height);
  Position.x[toon] += grip.offsetX[toon] - offsetX;
  Position.y[toon] += grip.offsetY[toon] - offsetY;
  grip.offsetX[toon] = offsetX;
  grip.offsetY[toon] = offsetY;
}

/** It takes the room nearby or, as when it is dropped over a window, any above or below. */
export function refitThrown(world: World, toon: number): void {
  const { Position, Sprite } = world;
  const left = Position.x[toon];
  const right = left + Sprite.width[toon];
  setTumblerSprite(world, toon);
  const columns = [Position.x[toon], left, right - Sprite.width[toon]];
  for (const reach of [0, Sprite.height[toon], boundsOf(world.scene.areas).height]) {
    for (const x of columns) {
      Position.x[toon] = x;
      if (liftClear(world, toon, reach)) return;
    }
  }
  vanish(world, toon);
}

function setTumblerSprite(world: World, toon: number): void {
  const clip = tumblerOf(world, toon);
  const frame = world.Sprite.frame[toon];
  setSprite(world, toon, clip, Anchor.Centre);
  world.Sprite.frame[toon] = frame % clip.frames;
  world.Activity.clip[toon] = clip.index;
}

// Placing a toon that is held or thrown. With a new body it keeps its grip and its speed.

import { bottom, boundsOf, clamp, right } from '../../common/geometry.ts';
import { Held } from '../../components/states.ts';
import { Anchor, setBody } from '../../engine/body-change.ts';
import type { Clip } from '../../engine/clips.ts';
import { vanish } from '../../engine/deaths.ts';
import { displace, liftClear } from '../../engine/motion.ts';
import { showFrame } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import { tumblerOf } from '../../engine/transitions.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { Grip } from './grip.ts';

/** Puts it at (x, y), or as near as the screen's edges allow. Windows are not in the way. */
export function keepOnScreen(world: World, toon: number, x: number, y: number): void {
  const { Position, Body } = world;
  const bounds = boundsOf(world.scene.areas);
  const left = clamp(x, bounds.x, right(bounds) - Body.width[toon]);
  const top = clamp(y, bounds.y, bottom(bounds) - Body.height[toon]);
  displace(world, toon, left - Position.x[toon], top - Position.y[toon]);
}

export function heldClipOf(world: World, toon: number): Clip {
  return speciesOf(world, toon).clips.held ?? tumblerOf(world, toon);
}

/** Gives a held or thrown toon the body that its species has now. */
export function refitHandled(world: World, toon: number): void {
  if (world.states[toon] === Held) refitHeld(world, toon);
  else refitThrown(world, toon);
}

/** While held it needs no room, and the same spot of it stays under the pointer. */
function refitHeld(world: World, toon: number): void {
  const { Body } = world;
  const grip = storeOf(world, Grip);
  const [width, height] = [Body.width[toon], Body.height[toon]];
  showClip(world, toon, heldClipOf(world, toon));
  const offsetX = Math.trunc((grip.offsetX[toon] * Body.width[toon]) / width);
  const offsetY = Math.trunc((grip.offsetY[toon] * Body.height[toon]) / height);
  displace(world, toon, grip.offsetX[toon] - offsetX, grip.offsetY[toon] - offsetY);
  grip.offsetX[toon] = offsetX;
  grip.offsetY[toon] = offsetY;
}

/** It takes the room nearby or, as when it is dropped over a window, any above or below. */
function refitThrown(world: World, toon: number): void {
  const { Position, Body } = world;
  const left = Position.x[toon];
  const past = left + Body.width[toon];
  showClip(world, toon, tumblerOf(world, toon));
  const columns = [Position.x[toon], left, past - Body.width[toon]];
  for (const reach of [0, Body.height[toon], boundsOf(world.scene.areas).height]) {
    for (const x of columns) {
      displace(world, toon, x - Position.x[toon], 0);
      if (liftClear(world, toon, reach)) return;
    }
  }
  vanish(world, toon);
}

function showClip(world: World, toon: number, clip: Clip): void {
  const frame = world.Playback.frame[toon];
  setBody(world, toon, clip, Anchor.Centre);
  showFrame(world, toon, clip, frame % clip.cycle);
  world.Activity.clip[toon] = clip.index;
}

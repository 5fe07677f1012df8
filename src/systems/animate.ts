// Moves every animation on by one frame.

import { Kind } from '../components/activity.ts';
import { Anchor, wearNudged } from '../engine/sprite-change.ts';
import { clipOf, type World } from '../engine/world.ts';

export function animate(world: World): void {
  const { toons, Activity, Sprite } = world;
  const { clips } = world.cast;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const kind = Activity.kind[toon];
    if (kind === Kind.Waiting) continue;
    const worn = clips[Sprite.clip[toon]];
    const next = Sprite.frame[toon] + 1;
    const wraps = next >= worn.frames;
    Sprite.frame[toon] = wraps ? 0 : next;
    Sprite.wrapped[toon] = wraps ? 1 : 0;
    // The right picture had no room when the activity began.
    if (worn.kind !== kind) wearNudged(world, toon, clipOf(world, toon), Anchor.Feet);
  }
}

// With --squish, a click zaps a toon.

import { die, isAlive } from '../../engine/deaths.ts';
import type { World } from '../../engine/world.ts';

export function zap(world: World): void {
  const { gestures, rules } = world;
  if (!rules.squish) return;
  for (let index = 0; index < gestures.length; index++) {
    const { type, press } = gestures[index];
    if (type === 'clicked' && isAlive(world, press.toon)) die(world, press.toon, 'zapped');
  }
}

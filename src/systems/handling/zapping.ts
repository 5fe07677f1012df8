// With --squish, a click zaps a toon.

import { die, isAlive } from '../../engine/deaths.ts';
import { storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';
import { Hand } from './gestures.ts';

export function zap(world: World): void {
  if (!world.rules.squish) return;
  const { gestures } = storeOf(world, Hand);
  for (let index = 0; index < gestures.length; index++) {
    const { type, press } = gestures[index];
    if (type === 'clicked' && isAlive(world, press.toon)) die(world, press.toon, 'zapped');
  }
}

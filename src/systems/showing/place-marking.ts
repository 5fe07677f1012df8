// Notes where each toon starts its own move, so that it can be drawn on the way.

import type { World } from '../../engine/world.ts';

export function markPlaces({ Position }: World): void {
  Position.fromX.set(Position.x);
  Position.fromY.set(Position.y);
  Position.glides.fill(0);
}

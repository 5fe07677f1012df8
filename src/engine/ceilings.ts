// What a toon can hang from: a window, the top of the screen, or a panel along that.

import { bottom, right } from '../common/geometry.ts';
import type { World } from './world.ts';

/** The underside of the top panel in column `x`. With none, it is above everything. */
export function panelBottomAt(
  { scene: { topPanels, areas } }: World,
  x: number,
  y: number,
): number {
  let lowest = -Infinity;
  if (topPanels === undefined) return lowest;
  for (const panel of topPanels) {
    // A panel on a monitor further down is no ceiling for this one.
    const isBelow = areas.some(
      (area) => area.y > y && area.y <= panel.y && x >= area.x && x < right(area),
    );
    if (x >= panel.x && x < right(panel) && !isBelow) lowest = Math.max(lowest, bottom(panel));
  }
  return lowest;
}

/** Whether a hand at (x, y) has something to hold on to. */
export function isUnderCeiling(world: World, x: number, y: number): boolean {
  return world.terrain.blocks(x, y - 1, 1, 1) || panelBottomAt(world, x, y) === y;
}

// Toons drop in past a top panel, so it is not solid. But none may stay behind it or on its icons.

import {
  bottom,
  fromEdges,
  intersection,
  overlaps,
  right,
  type Rect,
} from '../../common/geometry.ts';
import type { DesktopWindow } from '../contracts/layout.ts';

/** A panel this close to the top, as a share of the monitor's height, is a top panel. */
const TOP_PANEL_SHARE = 0.1;

export function isTopPanel({ role, frame }: DesktopWindow, monitor: Rect): boolean {
  const nearTop = frame.y < monitor.y + TOP_PANEL_SHARE * monitor.height;
  return role === 'panel' && nearTop && frame.width > frame.height && overlaps(frame, monitor);
}

/** The strip that a toon must pass to come into full view. */
export function skyOf(monitor: Rect, topPanels: readonly Rect[], toonSize: number): Rect {
  const bottoms = topPanels.filter((panel) => overlaps(panel, monitor)).map(bottom);
  return { ...monitor, height: Math.max(monitor.y, ...bottoms) + toonSize - monitor.y };
}

/** Carries those of `solids` up to the monitor's top that leave no headroom under a top panel. */
export function fillerUnderPanels(
  monitor: Rect,
  topPanels: readonly Rect[],
  solids: readonly Rect[],
  toonSize: number,
): Rect[] {
  return topPanels.flatMap((panel) =>
    solids.flatMap((solid) => {
      const headroom = { ...solid, y: solid.y - toonSize, height: toonSize };
      if (!overlaps(panel, monitor) || !overlaps(headroom, panel)) return [];
      const hidden = intersection(headroom, panel);
      const filler = fromEdges(hidden.x, monitor.y, right(hidden), solid.y);
      return overlaps(filler, monitor) ? [intersection(filler, monitor)] : [];
    }),
  );
}

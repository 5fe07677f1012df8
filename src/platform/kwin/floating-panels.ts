// The window of a floating panel in Plasma 6 has a clear margin all round, and keeps only the
// panel's own thickness free of other windows. While one touches it, the panel sinks to the edge.

import { area, grown, intersection, overlaps, type Rect } from '../../common/geometry.ts';
import type { DesktopWindow, Monitor } from '../contracts/layout.ts';
import { marginsOf } from '../scene/reserved-edges.ts';

/** Twice the default theme's. A panel that stands out further just reserves no room. */
const WIDEST_MARGIN = 16;

export function trimFloatingPanels(
  windows: readonly DesktopWindow[],
  monitors: readonly Monitor[],
): DesktopWindow[] {
  const reserved = monitors.flatMap(({ rect, workArea }) => marginsOf(rect, workArea));
  const isTouched = (panel: Rect): boolean =>
    windows.some(({ role, frame }) => role === 'normal' && overlaps(frame, grown(panel, 1)));

  return windows.map((window) => {
    const { role, label, frame } = window;
    if (role !== 'panel' || !label.endsWith('plasmashell') || reserved.length === 0) return window;
    const sunk = reserved
      .map((strip) => intersection(strip, frame))
      .reduce((a, b) => (area(b) > area(a) ? b : a));
    const margin = (thickness(frame) - thickness(sunk)) / 2;
    if (area(sunk) === 0 || margin < 1 || margin > WIDEST_MARGIN) return window;
    return { ...window, frame: isTouched(sunk) ? sunk : grown(frame, -margin) };
  });
}

const thickness = ({ width, height }: Rect): number => Math.min(width, height);

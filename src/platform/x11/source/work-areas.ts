// X tells one work area for the whole screen. These give each monitor its own.

import {
  area,
  bottom,
  boundsOf,
  contains,
  fromEdges,
  intersection,
  isEmpty,
  right,
  type Rect,
} from '../../../common/geometry.ts';
import { marginsOf } from '../../scene/reserved-edges.ts';
import type { RandRMonitor } from '../protocol/randr.ts';

/** This is a share of the panel's monitor. A thicker strip comes of a panel on a smaller monitor beside it. */
const THICKEST_PANEL = 0.25;

/** Enough where the panels are windows that we see. The one work area may miss most of a monitor. */
export function clipWorkArea(monitors: readonly RandRMonitor[], whole: Rect | null): Rect[] {
  return monitors.map(({ rect }) => {
    const allowed = intersection(rect, whole ?? rect);
    return area(allowed) > area(rect) / 2 ? allowed : rect;
  });
}

/**
 * For Xwayland, where each margin is taken for a panel, and so must be on one monitor only. `exact`
 * has one area for each monitor, where the window manager tells that much.
 */
export function shareWorkArea(
  monitors: readonly RandRMonitor[],
  whole: Rect | null,
  exact: readonly Rect[],
): Rect[] {
  const rects = monitors.map(({ rect }) => rect);
  if (exact.length > 0 || whole === null) {
    return rects.map((rect) => exact.find((own) => !isEmpty(own) && contains(rect, own)) ?? rect);
  }
  // Where a strip fits several monitors, panels start on the primary.
  const candidates = monitors.toSorted((a, b) => Number(b.isPrimary) - Number(a.isPrimary));
  const [above, below, leftward, rightward] = marginsOf(boundsOf(rects), whole).map(
    (strip, side) => {
      const thickness = side < 2 ? 'height' : 'width';
      return candidates.find(({ rect }) => {
        const part = intersection(rect, strip);
        return !isEmpty(part) && part[thickness] <= THICKEST_PANEL * rect[thickness];
      });
    },
  );
  return monitors.map((monitor) => {
    const edge = (owner?: RandRMonitor): Rect => (owner === monitor ? whole : monitor.rect);
    return fromEdges(edge(leftward).x, edge(above).y, right(edge(rightward)), bottom(edge(below)));
  });
}

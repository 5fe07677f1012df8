// A Wayland desktop's panels are no windows that we can see, but the room kept for them tells.

import {
  bottom,
  boundsOf,
  contains,
  fromEdges,
  intersection,
  isEmpty,
  overlaps,
  right,
  type Rect,
} from '../common/geometry.ts';
import { plainWindow, type DesktopWindow, type Layout, type Monitor } from './layout.ts';

/** Of its monitor. A thicker strip comes of a panel on a smaller monitor beside it. */
const THICKEST_PANEL = 0.25;

/** Top, bottom, left and right; some may be empty. */
function marginsOf(outer: Rect, inner: Rect): Rect[] {
  return [
    fromEdges(outer.x, outer.y, right(outer), inner.y),
    fromEdges(outer.x, bottom(inner), right(outer), bottom(outer)),
    fromEdges(outer.x, outer.y, inner.x, bottom(outer)),
    fromEdges(right(inner), outer.y, right(outer), bottom(outer)),
  ];
}

function asPanels(frames: readonly Rect[], firstId: number): DesktopWindow[] {
  return frames.flatMap((frame, side) =>
    isEmpty(frame) ? [] : [plainWindow(firstId + side, 'reserved edge', 'panel', frame)],
  );
}

/** Uses up to four ids. */
export function panelsAround(monitor: Rect, usable: Rect, firstId: number): DesktopWindow[] {
  return asPanels(marginsOf(monitor, usable), firstId);
}

/** The panels that the work areas call for, and that none of the layout's windows explains. */
export function unlistedPanels(layout: Layout, monitorWorkAreas: readonly Rect[]): DesktopWindow[] {
  const { monitors, workArea, windows } = layout;
  const exact = monitors.flatMap(({ rect }, index) => {
    const usable = monitorWorkAreas.find((area) => !isEmpty(area) && contains(rect, area));
    return usable ? panelsAround(rect, usable, 4 * index + 1) : [];
  });
  const panels =
    monitorWorkAreas.length > 0 || workArea === null ? exact : shareOut(monitors, workArea);
  const listed = windows.filter(({ role }) => role === 'panel');
  return panels.filter((panel) => !listed.some(({ frame }) => overlaps(frame, panel.frame)));
}

/** One work area serves all monitors. Where a strip fits several, panels start on the primary. */
function shareOut(monitors: readonly Monitor[], workArea: Rect): DesktopWindow[] {
  const rects = monitors
    .toSorted((a, b) => Number(b.isPrimary ?? false) - Number(a.isPrimary ?? false))
    .map(({ rect }) => rect);
  const frames = marginsOf(boundsOf(rects), workArea).map((strip, side) => {
    const thickness = side < 2 ? 'height' : 'width';
    const monitor = rects.find((rect) => {
      const part = intersection(rect, strip);
      return !isEmpty(part) && part[thickness] <= THICKEST_PANEL * rect[thickness];
    });
    return monitor ? intersection(monitor, strip) : fromEdges(0, 0, 0, 0);
  });
  return asPanels(frames, 1);
}

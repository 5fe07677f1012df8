// A Wayland desktop's panels are no windows that we can see, but the room kept for them tells.

import { bottom, fromEdges, isEmpty, overlaps, right, type Rect } from '../../common/geometry.ts';
import { plainWindow, type DesktopWindow, type Layout } from '../contracts/layout.ts';

/** Top, bottom, left and right; some may be empty. */
export function marginsOf(outer: Rect, inner: Rect): Rect[] {
  return [
    fromEdges(outer.x, outer.y, right(outer), inner.y),
    fromEdges(outer.x, bottom(inner), right(outer), bottom(outer)),
    fromEdges(outer.x, outer.y, inner.x, bottom(outer)),
    fromEdges(right(inner), outer.y, right(outer), bottom(outer)),
  ];
}

/** The panels that the work areas call for, and that none of the layout's windows explains. */
export function unlistedPanels({ monitors, windows }: Layout, firstId: number): DesktopWindow[] {
  const listed = windows.filter(({ role }) => role === 'panel');
  return monitors
    .flatMap(({ rect, workArea }) => marginsOf(rect, workArea))
    .map((frame, index) => plainWindow(firstId + index, 'reserved edge', 'panel', frame))
    .filter(({ frame }) => !isEmpty(frame) && !listed.some((each) => overlaps(each.frame, frame)));
}

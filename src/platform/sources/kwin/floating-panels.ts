// The window of a floating panel in Plasma 6 has a clear margin all round, and the panel sinks inside
// it when a window comes near. It takes clicks from its visible edge to the screen's, which tells where it is.

import { clamp, grown, intersection, isEmpty, type Rect } from '../../../common/geometry.ts';

/** `reserved` are the strips that the monitors keep free of windows. */
export function visiblePanel(frame: Rect, clickable: Rect, reserved: readonly Rect[]): Rect {
  const across = clickable.height < frame.height ? 'height' : 'width';
  const margin = frame[across] - clickable[across];
  // A panel reserves just its own thickness, and one that reserves nothing never sinks.
  const thickness = Math.max(
    0,
    ...reserved
      .map((strip) => intersection(strip, frame))
      .filter((part, index) => !isEmpty(part) && part[across] === reserved[index][across])
      .map((part) => part[across]),
  );
  // It is as far from its window's ends as from the screen's edge.
  const gap = clamp(clickable[across] - thickness, 0, margin);
  return intersection(clickable, grown(frame, -gap));
}

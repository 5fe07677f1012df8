// Tells bars from gaps. sway's tree shows only their sum, as the margins round a workspace.

import { bottom, fromEdges, right, type Rect, type Size } from '../../../common/geometry.ts';

/** Top and bottom, or left and right. */
type Sides = readonly [number, number];

/** The part of `output` that bars leave. Without its `size`, gaps count as equal all round. */
export function usableArea(output: Rect, workspace: Rect, size?: Size): Rect {
  const across: Sides = [workspace.x - output.x, right(output) - right(workspace)];
  const down: Sides = [workspace.y - output.y, bottom(output) - bottom(workspace)];
  const gap = Math.min(...across);
  const [left, rightward] = size
    ? barsIn(across, output.width - size.width, Math.min(...down))
    : [0, 0];
  const [top, downward] = size
    ? barsIn(down, output.height - size.height, gap)
    : down.map((margin) => Math.max(0, margin - gap));
  return fromEdges(
    output.x + left,
    output.y + top,
    right(output) - rightward,
    bottom(output) - downward,
  );
}

/** Shares the bars' `total` between two margins, in the way that needs the plainest settings. */
function barsIn([first, last]: Sides, total: number, usualGap: number): Sides {
  const plainness = ([firstBar, lastBar]: Sides): number => {
    const [firstGap, lastGap] = [first - firstBar, last - lastBar];
    const signs = [firstGap === usualGap, lastGap === usualGap, firstGap === lastGap];
    return [...signs, firstBar === 0 || lastBar === 0].filter(Boolean).length;
  };
  const evenly = Math.round((total + first - last) / 2);
  // Of splits that are equally plain, the earliest wins.
  const fitting = [first - usualGap, total - last + usualGap, evenly, total, 0]
    .map((firstBar): Sides => [firstBar, total - firstBar])
    .filter(([a, b]) => a >= 0 && b >= 0 && a <= first && b <= last);
  return fitting.toSorted((a, b) => plainness(b) - plainness(a))[0] ?? [0, 0];
}

// Finds the windows that leave toons no free space, and so become scenery that they walk before.

import {
  area,
  fromEdges,
  grown,
  intersection,
  overlaps,
  right,
  subtract,
  type Rect,
} from '../../common/geometry.ts';
import type { DesktopWindow } from '../contracts/layout.ts';

/** Gaps between tiles, and slivers at the edges, do not count as free space. */
const TILE_GAP = 16;
const FREE_SHARE = 0.03;

/** The share of the work area's height that is more than any gap between tiles. */
const OPEN_SKY_SHARE = 0.25;

const totalArea = (rects: readonly Rect[]): number => rects.reduce((sum, r) => sum + area(r), 0);

/** Whether a tile's top is a ledge like any other, as when a window is snapped to the bottom half. */
export function leavesRoomAbove(
  { frame }: DesktopWindow,
  workArea: Rect,
  tiles: readonly DesktopWindow[],
): boolean {
  const height = OPEN_SKY_SHARE * workArea.height;
  const sky = intersection(fromEdges(frame.x, frame.y - height, right(frame), frame.y), workArea);
  if (sky.height < height - 1 || !overlaps(frame, workArea)) return false;
  // A window that the tile overlaps is on another level, like a maximised one behind it.
  const neighbours = tiles
    .map((tile) => tile.frame)
    .filter((other) => !overlaps(grown(other, -TILE_GAP), frame));
  const columns = neighbours
    .filter((other) => overlaps(other, sky))
    .map(({ x, width }) => ({ ...sky, x, width }));
  return subtract([sky], columns).some(({ width }) => width >= height);
}

/** The windows, given bottom to top, that alone or together cover `space`. */
export function findCovering(space: Rect, windows: readonly DesktopWindow[]): DesktopWindow[] {
  const covering: DesktopWindow[] = [];
  let layer: DesktopWindow[] = [];
  let free: readonly Rect[] = [space];
  for (const window of windows) {
    if (window.hasHoles || !overlaps(window.frame, space)) continue;
    layer.push(window);
    free = subtract(free, [grown(window.frame, TILE_GAP)]);
    if (totalArea(free) > FREE_SHARE * area(space)) continue;
    covering.push(...withoutSpares(layer));
    layer = [];
    free = [space];
  }
  return covering;
}

/** A small window that lies on or under the tiles is no tile itself. */
function withoutSpares(layer: readonly DesktopWindow[]): DesktopWindow[] {
  let needed = [...layer];
  for (const window of layer.toSorted((a, b) => area(a.frame) - area(b.frame))) {
    const others = needed.filter((other) => other !== window);
    const coveredAnyway = others.map(({ frame }) => frame);
    // One that straddles the gap between two tiles covers a sliver that they do not.
    if (totalArea(subtract([window.frame], coveredAnyway)) < area(window.frame) / 5) {
      const gapsClosed = coveredAnyway.map((frame) => grown(frame, TILE_GAP));
      if (subtract([window.frame], gapsClosed).length === 0) needed = others;
    }
  }
  return needed;
}

/** What backdrops leave to be seen of `rects`. A sliver in the gap between two tiles is no ledge. */
export function visibleParts(rects: readonly Rect[], backdrops: readonly Rect[]): Rect[] {
  const gapsClosed = backdrops.map((frame) => grown(frame, TILE_GAP));
  return rects.flatMap((rect) => {
    if (!backdrops.some((frame) => overlaps(frame, rect))) return rect;
    return subtract([rect], backdrops).filter((part) => subtract([part], gapsClosed).length > 0);
  });
}

/** The windows that together shut `top`, the strip of a monitor that toons drop in through. */
export function findRoof(
  top: Rect,
  windows: readonly DesktopWindow[],
  toonSize: number,
): DesktopWindow[] {
  const roof = windows.filter(({ frame, hasHoles }) => !hasHoles && overlaps(frame, top));
  const columns = roof.map(({ frame }) => ({ ...top, x: frame.x, width: frame.width }));
  const open = subtract([top], columns).some(({ width }) => width >= toonSize);
  return open ? [] : roof.filter(({ role }) => role !== 'panel');
}

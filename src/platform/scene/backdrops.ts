// Finds the windows that leave toons no free space, and so become scenery that they walk before.

import {
  fromEdges,
  grown,
  intersection,
  overlaps,
  right,
  subtract,
  type Rect,
} from '../../common/geometry.ts';
import type { DesktopWindow } from '../contracts/layout.ts';

/** Gaps between tiles do not count as free space. */
export const TILE_GAP = 16;
/** The share of the work area's height that is more than any gap between tiles. */
const OPEN_SKY_SHARE = 0.25;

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

/** The backdrops in front of a window, gathered on the way down the stack. */
export class Covers {
  private readonly frames: Rect[] = [];
  private readonly gapsClosed: Rect[] = [];

  add(frame: Rect): void {
    this.frames.push(frame);
    this.gapsClosed.push(grown(frame, TILE_GAP));
  }

  /** What they leave to be seen of `rects`. A sliver in the gap between two tiles is no ledge. */
  visibleParts(rects: readonly Rect[]): readonly Rect[] {
    const { frames, gapsClosed } = this;
    if (frames.length === 0) return rects;
    const isMoreThanSliver = (part: Rect): boolean => subtract([part], gapsClosed).length > 0;
    return rects.flatMap((rect) => {
      if (!frames.some((frame) => overlaps(frame, rect))) return rect;
      return isMoreThanSliver(rect) ? subtract([rect], frames).filter(isMoreThanSliver) : [];
    });
  }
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

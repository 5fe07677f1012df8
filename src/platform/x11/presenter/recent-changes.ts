// Mutter on X11 repaints the one box that holds all of a window's changes. While it is busy, it can
// lose a frame that lies inside the box it is painting, and the frame before then stays on the screen.
// A lone faller would leave a trail. So each frame's box also holds the frames just before it.

import { bottom, boundsOf, contains, right, type Rect } from '../../../common/geometry.ts';
import type { RectList } from '../protocol/rect-list.ts';

/** A change is remembered for at least this long, which outlasts a slow compositor's frame. */
const MEMORY_MS = 300;

export class RecentChanges {
  /** The box of the changes in the last period and the box of those in this one, where there were any. */
  private older: Rect[] = [];
  private newer: Rect[] = [];
  private periodEnd = -Infinity;

  /** Two single pixels stretch the box, and cost next to nothing where no box is made of them. */
  addCornersTo(dirty: RectList, time: number): void {
    if (time >= this.periodEnd) {
      [this.older, this.newer] = [this.newer, []];
      this.periodEnd = time + MEMORY_MS;
    }
    const own = dirty.bounds();
    this.newer = [boundsOf([...this.newer, own])];
    const all = boundsOf([...this.older, ...this.newer]);
    if (contains(own, all)) return;
    dirty.add(all.x, all.y, 1, 1);
    dirty.add(right(all) - 1, bottom(all) - 1, 1, 1);
  }
}

// Finds the windows that alone or together cover a monitor's space, going up the stack. A drag
// changes one window, usually the top one, so what was found beneath it is remembered.

import {
  area,
  cutOut,
  formatRect,
  grown,
  overlaps,
  totalArea,
  type Rect,
} from '../../common/geometry.ts';
import type { DesktopWindow, Monitor } from '../contracts/layout.ts';
import { TILE_GAP } from './backdrops.ts';

/** Slivers at the edges do not count as free space. */
const FREE_SHARE = 0.03;

/** How things stand at one height in the stack. */
interface Level {
  readonly covering: readonly DesktopWindow[];
  /** The windows since the space was last covered, and what they leave of it. */
  readonly layer: readonly DesktopWindow[];
  readonly free: readonly Rect[];
  /** The window that came next in the last search, and the level that it led to. */
  next?: { readonly window: DesktopWindow; readonly level: Level };
}

/** By the monitor, which keeps its identity for as long as its source has no news of it. */
const searches = new WeakMap<Monitor, CoveringSearch>();

/** The windows, given bottom to top, that alone or together cover `space` on a monitor. */
export function findCovering(
  monitor: Monitor,
  space: Rect,
  windows: readonly DesktopWindow[],
): readonly DesktopWindow[] {
  const known = searches.get(monitor);
  const search =
    known && formatRect(known.space) === formatRect(space) ? known : new CoveringSearch(space);
  searches.set(monitor, search);
  return search.find(windows);
}

class CoveringSearch {
  private readonly ground: Level;

  constructor(readonly space: Rect) {
    this.ground = { covering: [], layer: [], free: [space] };
  }

  find(windows: readonly DesktopWindow[]): readonly DesktopWindow[] {
    let level = this.ground;
    for (const window of windows) {
      if (window.hasHoles || !overlaps(window.frame, this.space)) continue;
      if (level.next?.window !== window) level.next = { window, level: this.add(window, level) };
      level = level.next.level;
    }
    return level.covering;
  }

  private add(window: DesktopWindow, below: Level): Level {
    const layer = [...below.layer, window];
    const free = [...below.free];
    cutOut(free, grown(window.frame, TILE_GAP));
    return totalArea(free) > FREE_SHARE * area(this.space)
      ? { covering: below.covering, layer, free }
      : { covering: [...below.covering, ...withoutSpares(layer)], layer: [], free: [this.space] };
  }
}

/** A small window that lies on or under the tiles is no tile itself. */
function withoutSpares(layer: readonly DesktopWindow[]): DesktopWindow[] {
  const needed = layer.toSorted((a, b) => area(b.frame) - area(a.frame));
  const leftUncovered = (own: number, margin: number): number => {
    const left = [needed[own].frame];
    for (let other = 0; other < needed.length && left.length > 0; other++) {
      if (other !== own) cutOut(left, grown(needed[other].frame, margin));
    }
    return totalArea(left);
  };
  for (let index = needed.length - 1; index >= 0; index--) {
    // One that straddles the gap between two tiles covers a sliver that they do not.
    const sliver = area(needed[index].frame) / 5;
    if (leftUncovered(index, TILE_GAP) === 0 && leftUncovered(index, 0) < sliver)
      needed.splice(index, 1);
  }
  return needed;
}

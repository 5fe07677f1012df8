// Decides, from neutral window data, what is solid, where toons may go and where they may show.

import {
  area,
  bottom,
  contains,
  isEmpty,
  overlaps,
  subtract,
  type Rect,
} from '../../common/geometry.ts';
import type { Obstacle } from '../../common/scene.ts';
import type { DesktopWindow, Layout, Monitor } from '../contracts/layout.ts';
import type { Backdrop } from '../contracts/presenter.ts';
import { Covers, findRoof, leavesRoomAbove } from './backdrops.ts';
import { findCovering } from './covering.ts';
import { claimsMonitor, isTakenOver } from './takeover.ts';
import { fillerUnderPanels, isTopPanel, skyOf } from './top-panels.ts';

export interface SceneOptions {
  readonly ignoresPopups: boolean;
  readonly ignoresShapes: boolean;
  readonly hasSolidBackdrops: boolean;
  /** How far to raise the floor. */
  readonly lift: number;
  /** The only monitor to use. */
  readonly monitor: string | null;
  /** The gap that a toon needs to pass. */
  readonly toonSize: number;
}

export interface LayoutAnalysis {
  readonly areas: readonly Rect[];
  readonly obstacles: readonly Obstacle[];
  /** The monitors that the user wants toons on. */
  readonly monitors: readonly Rect[];
  /** Those of them to draw on. */
  readonly shown: readonly Rect[];
  readonly backdrops: readonly Backdrop[];
  /** Where the user may be working behind the toons. */
  readonly workWindows: readonly Rect[];
  readonly topPanels: readonly Rect[];
  /** Why each window that is not solid is not. */
  readonly exemptions: ReadonlyMap<DesktopWindow, string>;
}

export function analyseLayout(layout: Layout, options: SceneOptions): LayoutAnalysis {
  const { toonSize } = options;
  const chosen = chooseMonitors(layout, options.monitor);
  const monitors = chosen.map(({ rect }) => rect);
  const exemptions = new Map<DesktopWindow, string>();
  const standing = (): DesktopWindow[] => layout.windows.filter((each) => !exemptions.has(each));
  for (const window of layout.windows) {
    const onScreen = monitors.some((monitor) => overlaps(monitor, window.frame));
    if (window.unseen !== null || !onScreen) exemptions.set(window, window.unseen ?? 'off screen');
  }

  const seen = standing();
  const shown = chosen
    .filter((monitor) => !layout.isCovered && !isTakenOver(monitor, seen))
    .map(({ rect }) => rect);
  const panels = seen.filter(({ role }) => role === 'panel').map(({ frame }) => frame);
  const backdrops = new Map<DesktopWindow, Backdrop>();
  const addBackdrops = (
    windows: readonly DesktopWindow[],
    reason: string,
    kind: Backdrop['kind'] = 'window',
  ): void => {
    for (const window of windows.filter((each) => !exemptions.has(each))) {
      exemptions.set(window, reason);
      backdrops.set(window, { id: window.id, frame: window.frame, kind });
    }
  };

  for (const window of seen) {
    if (window.role === 'desktop') addBackdrops([window], 'the desktop', 'desktop');
    else if (chosen.some((each) => claimsMonitor(window, each)))
      addBackdrops([window], 'fullscreen', 'fullscreen');
    else if (options.ignoresPopups && isPopup(window)) exemptions.set(window, 'a popup');
    else if (monitors.some((each) => isTopPanel(window, each))) exemptions.set(window, 'top panel');
  }
  const topPanels = seen
    .filter((each) => exemptions.get(each) === 'top panel')
    .map(({ frame }) => frame);
  if (!options.hasSolidBackdrops) {
    const normal = standing().filter(({ role }) => role === 'normal');
    const tiles = normal.filter(({ fillsItsPlace }) => fillsItsPlace);
    const isLedge = (tile: DesktopWindow): boolean =>
      chosen.some(({ workArea }) => leavesRoomAbove(tile, workArea, tiles));
    addBackdrops(
      tiles.filter((tile) => !isLedge(tile)),
      'maximised or tiled',
    );
    for (const monitor of chosen) {
      const space = spaceForWindows(monitor.workArea, panels);
      addBackdrops(findCovering(monitor, space, normal), 'covers the desktop');
      addBackdrops(
        findRoof(skyOf(monitor.rect, topPanels, toonSize), standing(), toonSize),
        'shuts the top of the screen',
      );
    }
  }

  const obstacles: Obstacle[] = [];
  const covers = new Covers();
  for (const window of layout.windows.toReversed()) {
    if (backdrops.has(window) && window.role !== 'desktop') covers.add(window.frame);
    if (exemptions.has(window)) continue;
    const rects = covers.visibleParts(
      (options.ignoresShapes ? null : window.shape) ?? [window.frame],
    );
    if (rects.length === 0) exemptions.set(window, 'behind a backdrop');
    else {
      const filler = monitors.flatMap((each) =>
        fillerUnderPanels(each, topPanels, rects, toonSize),
      );
      const { id, frame } = window;
      const isGentle = window.role === 'panel' || isPopup(window);
      obstacles.push({ id, frame, rects: [...rects, ...filler], isGentle });
    }
  }
  // With nowhere else to go, the toons wait where they are.
  const homes = shown.length > 0 ? shown : monitors;
  const areas = homes.map((monitor) => lifted(monitor, homes, options.lift, toonSize));
  const passed = [...backdrops.values()].filter(({ kind }) => kind !== 'desktop');
  return {
    areas,
    obstacles: obstacles.toReversed(),
    monitors,
    shown,
    backdrops: [...backdrops.values()],
    workWindows: layout.hasUntoldWindows ? monitors : passed.map(({ frame }) => frame),
    topPanels,
    exemptions,
  };
}

/** The named monitor if it is there, or else all but those that only mirror another. */
function chooseMonitors({ monitors }: Layout, name: string | null): Monitor[] {
  const named = monitors.find((monitor) => monitor.name.toLowerCase() === name?.toLowerCase());
  if (named) return [named];
  const bySize = monitors.toSorted((a, b) => area(b.rect) - area(a.rect));
  return bySize.filter(
    ({ rect }, index) => !bySize.slice(0, index).some((big) => contains(big.rect, rect)),
  );
}

function isPopup({ role, saveUnder }: DesktopWindow): boolean {
  return role === 'popup' || saveUnder;
}

function spaceForWindows(workArea: Rect, panels: readonly Rect[]): Rect {
  const pieces = subtract([workArea], panels).toSorted((a, b) => area(b) - area(a));
  return pieces.length > 0 && !isEmpty(pieces[0]) ? pieces[0] : workArea;
}

/** Raises the floor, but not across the way down to another monitor, and never out of sight. */
function lifted(monitor: Rect, monitors: readonly Rect[], lift: number, toonSize: number): Rect {
  const below = { ...monitor, y: bottom(monitor), height: 1 };
  if (monitors.some((other) => overlaps(other, below))) return monitor;
  const lowest = Math.min(monitor.height, toonSize);
  return { ...monitor, height: Math.max(lowest, monitor.height - lift) };
}

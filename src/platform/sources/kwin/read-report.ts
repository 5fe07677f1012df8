// Turns the script's report into a layout.

import {
  contains,
  grown,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
} from '../../../common/geometry.ts';
import {
  plainWindow,
  type DesktopWindow,
  type Layout,
  type Monitor,
  type WindowRole,
} from '../../contracts/layout.ts';
import { marginsOf } from '../../scene/reserved-edges.ts';
import { visiblePanel } from './floating-panels.ts';
import type { Box, KWinReport, ReportedWindow } from './script/report.ts';
import type { ShellState } from './shell-state.ts';

const rectOf = ([x, y, width, height]: Box): Rect => ({ x, y, width, height });

export function readReport(report: KWinReport, { isLocked, showsDesktop }: ShellState): Layout {
  const monitors = report.screens.map(({ rect, workArea }, index) => ({
    name: `screen ${index}`,
    rect: rectOf(rect),
    workArea: rectOf(workArea),
    scale: 1,
  }));
  const reserved = monitors
    .flatMap(({ rect, workArea }) => marginsOf(rect, workArea))
    .filter((strip) => !isEmpty(strip));
  const windows = report.windows
    .filter((window) => !(showsDesktop && window.role === 'normal') && !isSheet(window, monitors))
    .map((window) => readWindow(window, monitors, reserved))
    .filter(({ frame }) => !isEmpty(frame));
  return { monitors, windows, isCovered: isLocked };
}

function readWindow(
  window: ReportedWindow,
  monitors: readonly Monitor[],
  reserved: readonly Rect[],
): DesktopWindow {
  const { id, label, clickable, isPlaced, fullscreen, isKeptInFront } = window;
  const whole = rectOf(window.frame);
  const frame = clickable ? visiblePanel(whole, rectOf(clickable), reserved) : whole;
  const role = window.role === 'layer' ? roleOfLayer(frame, reserved) : window.role;
  // Only late versions of KWin tell a script that a window is maximised.
  const isMaximised = monitors.some(
    ({ workArea }) => contains(grown(frame, 1), workArea) && contains(grown(workArea, 1), frame),
  );
  const fillsItsPlace = role === 'normal' && (isPlaced || isMaximised);
  return { ...plainWindow(id, label, role, frame), fillsItsPlace, fullscreen, isKeptInFront };
}

/** A bar has room kept for it. The rest are launchers, notifications and the like. */
function roleOfLayer(frame: Rect, reserved: readonly Rect[]): WindowRole {
  return reserved.some((strip) => overlaps(strip, frame)) ? 'panel' : 'popup';
}

/**
 * A layer surface whose edges are of no account: a wallpaper, a clear overlay, or that of any
 * xpenguins, which KWin takes for a dock. No real panel is that large or that small.
 */
function isSheet(window: ReportedWindow, monitors: readonly Monitor[]): boolean {
  if (window.role !== 'panel' && window.role !== 'layer') return false;
  const frame = rectOf(window.frame);
  const spans = ({ rect }: Monitor): boolean => {
    const { width, height } = intersection(frame, rect);
    return width > rect.width / 2 && height > rect.height / 2;
  };
  return monitors.some(spans) || Math.max(frame.width, frame.height) < 2;
}

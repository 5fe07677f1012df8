// Turns the script's report into a layout.

import { contains, grown, intersection, isEmpty, type Rect } from '../../common/geometry.ts';
import { plainWindow, type DesktopWindow, type Layout, type Monitor } from '../contracts/layout.ts';
import { trimFloatingPanels } from './floating-panels.ts';
import type { Box, Report, ReportedWindow } from './script/report.ts';
import type { ShellState } from './shell-state.ts';

const rectOf = ([x, y, width, height]: Box): Rect => ({ x, y, width, height });

export function readReport(report: Report, { isLocked, showsDesktop }: ShellState): Layout {
  const monitors = report.screens.map(({ rect, workArea }, index) => ({
    name: `screen ${index}`,
    rect: rectOf(rect),
    workArea: rectOf(workArea),
    scale: 1,
  }));
  const windows = report.windows
    .filter(({ role }) => !showsDesktop || role !== 'normal')
    .map((window) => readWindow(window, monitors))
    .filter((window) => !isEmpty(window.frame) && !isToonSurface(window, monitors));
  return { monitors, windows: trimFloatingPanels(windows, monitors), isCovered: isLocked };
}

function readWindow(window: ReportedWindow, monitors: readonly Monitor[]): DesktopWindow {
  const { id, label, role, isPlaced, fullscreen } = window;
  const frame = rectOf(window.frame);
  // Only late versions of KWin tell a script that a window is maximised.
  const isMaximised = monitors.some(
    ({ workArea }) => contains(grown(frame, 1), workArea) && contains(grown(workArea, 1), frame),
  );
  const fillsItsPlace = role === 'normal' && (isPlaced || isMaximised);
  return { ...plainWindow(id, label, role, frame), fillsItsPlace, fullscreen };
}

/** KWin takes the layer surface of any xpenguins for a dock, but no real one is that large or small. */
function isToonSurface({ role, frame }: DesktopWindow, monitors: readonly Monitor[]): boolean {
  const spans = ({ rect }: Monitor): boolean => {
    const { width, height } = intersection(frame, rect);
    return width > rect.width / 2 && height > rect.height / 2;
  };
  return role === 'panel' && (monitors.some(spans) || Math.max(frame.width, frame.height) < 2);
}

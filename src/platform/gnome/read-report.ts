// Checks what the extension sends, and reads it into a neutral layout.

import { overlaps, type Rect } from '../../common/geometry.ts';
import {
  PROTOCOL,
  SHELL_ROLES,
  type ShellMonitor,
  type ShellReport,
  type ShellWindow,
} from '../../common/gnome-protocol.ts';
import { plainWindow, type Layout } from '../contracts/layout.ts';
import { unlistedPanels } from '../scene/reserved-edges.ts';

export const MOST_WINDOWS = 1000;
const MOST_MONITORS = 64;
const FARTHEST = 1_000_000;
/** Above the ids of Shell's windows, and of X11's. */
const FIRST_PANEL_ID = 0x4000_0000;

export type Refusal = 'malformed' | 'other protocol';

export function parseReport(text: unknown): ShellReport | Refusal {
  let report: Partial<ShellReport> | null;
  try {
    report = JSON.parse(String(text));
  } catch {
    return 'malformed';
  }
  if (!Number.isInteger(report?.protocol)) return 'malformed';
  if (report?.protocol !== PROTOCOL) return 'other protocol';
  const isSound =
    isListOf(report.monitors, MOST_MONITORS, isMonitor) &&
    isListOf(report.windows, MOST_WINDOWS, isWindow) &&
    Number.isInteger(report.workspaceSwitches) &&
    typeof report.isCovered === 'boolean';
  return isSound ? (report as ShellReport) : 'malformed';
}

export function layoutOf(report: ShellReport): Layout {
  const monitors = report.monitors.map(({ rect, workArea, scale }) => ({
    name: '',
    rect,
    workArea,
    scale,
  }));
  const hasFullscreen = ({ frame }: ShellWindow): boolean =>
    report.windows.some((other) => other.isFullscreen && overlaps(other.frame, frame));
  const windows = report.windows.map((window) => ({
    ...plainWindow(window.id, '', window.role, window.frame),
    // Half of a film still shows beside a tile.
    fillsItsPlace: window.isMaximised || (window.isTiled && !hasFullscreen(window)),
    fullscreen: window.isFullscreen,
  }));
  // The top bar and the docks are parts of Shell, not windows.
  windows.push(...unlistedPanels({ monitors, windows }, FIRST_PANEL_ID));
  return { monitors, windows, isCovered: report.isCovered, passesClicks: true };
}

function isListOf<T>(
  list: readonly T[] | undefined,
  most: number,
  isOne: (item: T) => boolean,
): boolean {
  return Array.isArray(list) && list.length <= most && list.every((item) => item && isOne(item));
}

function isMonitor({ rect, workArea, scale }: ShellMonitor): boolean {
  return isRect(rect) && isRect(workArea) && Number.isFinite(scale) && scale > 0;
}

function isWindow({ id, role, frame, isMaximised, isTiled, isFullscreen }: ShellWindow): boolean {
  const flags = [isMaximised, isTiled, isFullscreen];
  return (
    Number.isInteger(id) &&
    SHELL_ROLES.includes(role) &&
    isRect(frame) &&
    flags.every((flag) => typeof flag === 'boolean')
  );
}

function isRect(rect: Rect | undefined): boolean {
  if (!rect) return false;
  const { x, y, width, height } = rect;
  const isNear = (value: number): boolean => Number.isFinite(value) && Math.abs(value) <= FARTHEST;
  return [x, y, width, height].every(isNear) && width >= 0 && height >= 0;
}

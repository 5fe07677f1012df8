// Checks what the extension sends, and reads it into a neutral layout.

import { area, intersection } from '../../../common/geometry.ts';
import {
  PROTOCOL,
  SHELL_ROLES,
  type ShellMonitor,
  type ShellPanel,
  type ShellReport,
  type ShellWindow,
} from '../../../common/gnome-protocol.ts';
import {
  isFlag,
  isNumber,
  isRect,
  isText,
  listOf,
  optional,
  parseJson,
  shaped,
} from '../../../common/json-shape.ts';
import { plainWindow, type DesktopWindow, type Layout } from '../../contracts/layout.ts';
import { unlistedPanels } from '../../scene/reserved-edges.ts';

/** Room for about 1,500 windows on show at once. */
export const MOST_REPORT_KIB = 256;
const MOST_MONITORS = 64;
/** Above the ids of Shell's windows, and of X11's. */
const FIRST_STRIP_ID = 0x4000_0000;
const FIRST_BANNER_ID = 0x5000_0000;
const FIRST_PANEL_ID = FIRST_STRIP_ID + 4 * MOST_MONITORS;

type Refusal = 'oversized' | 'malformed' | 'other protocol';

const isRole = (value: unknown): value is ShellWindow['role'] =>
  SHELL_ROLES.some((role) => role === value);
const hasProtocol = shaped<Pick<ShellReport, 'protocol'>>({ protocol: isNumber });
const isReport = shaped<ShellReport>({
  protocol: isNumber,
  monitors: listOf(shaped<ShellMonitor>({ rect: isRect, workArea: isRect, scale: isNumber })),
  windows: listOf(
    shaped<ShellWindow>({
      id: isNumber,
      role: isRole,
      frame: isRect,
      isMaximised: isFlag,
      isTiled: isFlag,
      isFullscreen: isFlag,
      isKeptInFront: optional(isFlag),
    }),
  ),
  panels: optional(listOf(shaped<ShellPanel>({ frame: isRect, isShown: isFlag }))),
  banners: optional(listOf(isRect)),
  workspaceSwitches: isNumber,
  isCovered: isFlag,
});

export function parseReport(text: unknown): ShellReport | Refusal {
  if (!isText(text)) return 'malformed';
  if (Buffer.byteLength(text) > MOST_REPORT_KIB * 1024) return 'oversized';
  const report = parseJson(text);
  if (hasProtocol(report) && report.protocol !== PROTOCOL) return 'other protocol';
  return isReport(report) && report.monitors.length <= MOST_MONITORS ? report : 'malformed';
}

export function layoutOf(report: ShellReport): Layout {
  const monitors = report.monitors.map(({ rect, workArea, scale }) => ({
    name: '',
    rect,
    workArea,
    scale,
  }));
  const windows = report.windows.map((window) => ({
    ...plainWindow(window.id, '', window.role, window.frame),
    fillsItsPlace: window.isMaximised || window.isTiled,
    fullscreen: window.isFullscreen,
    // Where that is not told, a film is left alone.
    isKeptInFront: window.isKeptInFront ?? true,
  }));
  const banners = (report.banners ?? []).map((frame, index) =>
    plainWindow(FIRST_BANNER_ID + index, 'GNOME Shell', 'popup', frame),
  );
  return {
    monitors,
    windows: [...windows, ...panelsOf({ monitors, windows }, report.panels ?? []), ...banners],
    sharpestScale: Math.max(1, ...monitors.map(({ scale }) => scale)),
    isCovered: report.isCovered,
    passesClicks: true,
  };
}

/** The top bar and the docks are parts of Shell. One that is not told of fills the room kept for it. */
function panelsOf(layout: Layout, told: readonly ShellPanel[]): DesktopWindow[] {
  const untold = unlistedPanels(layout, FIRST_STRIP_ID).filter(
    (strip) => !told.some(({ frame }) => area(intersection(frame, strip.frame)) > area(frame) / 2),
  );
  const shown = told.flatMap(({ frame, isShown }, index) =>
    isShown ? [plainWindow(FIRST_PANEL_ID + index, 'GNOME Shell', 'panel', frame)] : [],
  );
  return [...untold, ...shown];
}

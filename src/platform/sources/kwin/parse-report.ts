// Checks the text that comes from the script.

import {
  isCoordinate,
  isFlag,
  isNumber,
  isText,
  listOf,
  optional,
  parseJson,
  shaped,
} from '../../../common/json-shape.ts';
import {
  ROLES,
  type Box,
  type KWinReport,
  type ReportedScreen,
  type ReportedWindow,
} from './script/report.ts';

/** Room for about 2,000 windows on show at once. */
const MOST_REPORT_KIB = 256;
const MOST_SCREENS = 64;

const isFourCoordinates = listOf(isCoordinate, 4);
const isBox = (value: unknown): value is Box => isFourCoordinates(value);
const isFailure = shaped<{ failure: string }>({ failure: isText });
const isReport = shaped<KWinReport>({
  workspace: isText,
  screens: listOf(shaped<ReportedScreen>({ rect: isBox, workArea: isBox })),
  windows: listOf(
    shaped<ReportedWindow>({
      id: isNumber,
      label: isText,
      role: (value): value is ReportedWindow['role'] => ROLES.some((role) => role === value),
      frame: isBox,
      clickable: optional(isBox),
      isPlaced: isFlag,
      fullscreen: isFlag,
      isKeptInFront: optional(isFlag),
    }),
  ),
});

/** Gives the report, or what is wrong with it. */
export function parseReport(text: string): KWinReport | string {
  if (Buffer.byteLength(text) > MOST_REPORT_KIB * 1024) {
    return `KWin's list of windows is over ${MOST_REPORT_KIB} KiB`;
  }
  const value = parseJson(text);
  if (isReport(value) && value.screens.length <= MOST_SCREENS) return value;
  if (!isFailure(value)) return "KWin's list of windows is malformed";
  return `our script fails in this KWin (${value.failure.replace(/[^ -~]/g, ' ').slice(0, 120)})`;
}

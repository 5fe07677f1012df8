// Checks the text that comes from the script.

import { ROLES, type Report } from './script/report.ts';

/** Room for about 2,000 windows on show at once. */
const MOST_REPORT_KIB = 256;
const MOST_SCREENS = 64;
const FARTHEST = 2 ** 24;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isFlag: Check = (value) => typeof value === 'boolean';
const isPlace: Check = (value) => typeof value === 'number' && Math.abs(value) <= FARTHEST;
const isBox: Check = (value) => Array.isArray(value) && value.length === 4 && value.every(isPlace);

const listOf =
  (check: Check, most = Infinity): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);

const recordOf =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value) =>
    value instanceof Object &&
    Object.entries(checks).every(([key, check]) => check(Reflect.get(value, key)));

const isFailure = recordOf({ failure: isText });
const isReport = recordOf({
  workspace: isText,
  screens: listOf(recordOf({ rect: isBox, workArea: isBox }), MOST_SCREENS),
  windows: listOf(
    recordOf({
      id: Number.isSafeInteger,
      label: isText,
      role: (value) => ROLES.some((role) => role === value),
      frame: isBox,
      isPlaced: isFlag,
      fullscreen: isFlag,
    }),
  ),
});

/** Gives the report, or what is wrong with it. */
export function parseReport(text: string): Report | string {
  if (Buffer.byteLength(text) > MOST_REPORT_KIB * 1024) {
    return `KWin's list of windows is over ${MOST_REPORT_KIB} KiB`;
  }
  const value = parseJson(text);
  if (isReport(value)) return value as Report;
  if (!isFailure(value)) return "KWin's list of windows is malformed";
  const { failure } = value as { failure: string };
  return `our script fails in this KWin (${failure.replace(/[^ -~]/g, ' ').slice(0, 120)})`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

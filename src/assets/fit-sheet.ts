// Holds an activity's declared frames against the sheet that is really there.

import { quoted } from '../common/wording.ts';
import type { Properties } from './config-reader.ts';
import type { Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { guessGrid, keysOf, type Grid } from './guess-grid.ts';
import { LIMITS } from './limits.ts';
import type { Bitmap } from './theme.ts';

export interface SheetLayout extends Pick<
  Properties,
  'width' | 'height' | 'frames' | 'directions'
> {
  /** Its one row is drawn facing this way, and is mirrored for the other. */
  readonly faces?: 'left' | 'right';
}

/**
 * The layout cut to what the sheet holds; null if not one frame fits. That is an error, unless
 * `loss` says what the theme can go without.
 */
export function fitSheet(
  sheet: Bitmap,
  layout: SheetLayout,
  pixmap: Word,
  report: Report,
  loss: string | null,
): SheetLayout | null {
  const { width, height } = layout;
  const frames = Math.min(layout.frames, Math.floor(sheet.width / width));
  const directions = Math.min(layout.directions, Math.floor(sheet.height / height));
  if (frames === layout.frames && directions === layout.directions) return layout;

  const subject = `${quoted(pixmap.text)} is ${sheet.width}x${sheet.height}`;
  const advice = fittingSizes(sheet, layout);
  if (frames === 0 || directions === 0) {
    const fault = `${subject}, smaller than one ${width}x${height} frame${advice}`;
    if (loss === null) report.error(pixmap, fault);
    else report.warn(pixmap, `${fault}; ${loss}`);
    return null;
  }
  const cuts = [
    ...(frames < layout.frames ? [`${frames} of ${layout.frames} frames`] : []),
    ...(directions < layout.directions ? ['1 of 2 directions'] : []),
  ];
  report.warn(pixmap, `${subject} and holds only ${cuts.join(' and ')}${advice}`);
  return { width, height, frames, directions };
}

/** The changes to a layout that would use the whole sheet, as the end of a message. */
export function fittingSizes(sheet: Bitmap, layout: SheetLayout): string {
  const { width, height, frames, directions } = layout;
  const grid = likelyGrid(sheet, layout);
  if (grid) {
    const rows = grid.rows > 1 ? ` in ${grid.rows} rows` : '';
    return `; it seems to hold ${grid.frames} frames${rows}, so use "${keysOf(grid)}"`;
  }
  const across = cutsOf(sheet.width, width, frames, LIMITS.frames, height);
  const down = cutsOf(sheet.height, height, directions, 2, sheet.height);
  const advice = [
    across.map(([size, count]) => `"width ${size} frames ${count}"`),
    down.map(([size, count]) => `"height ${size} directions ${count}"`),
  ]
    .filter((choices) => choices.length > 0)
    .map((choices) => choices.join(' or '));
  return advice.length > 0 ? `; it would fit ${advice.join(', with ')}` : '';
}

/** A strip that runs downwards, a grid, or a strip of which the layout has no inkling. Otherwise null. */
function likelyGrid(
  sheet: Bitmap,
  { width, height, frames, directions }: SheetLayout,
): Grid | null {
  const [columns, rows] = [sheet.width / width, sheet.height / height];
  const isEven = Number.isInteger(columns) && Number.isInteger(rows);
  if (isEven && rows > directions && frames > columns && frames <= columns * rows) {
    return { width, height, columns, rows, frames };
  }
  const grid = guessGrid(sheet);
  if (grid.rows === 1) return frames === 1 && grid.frames > 1 ? grid : null;
  // Two rows are more often the two directions.
  const hasTwoDirections = grid.rows === 2 && (directions === 2 || frames <= grid.columns);
  return hasTwoDirections ? null : grid;
}

/** Even cuts of a length that keep the size, or the count; failing those, nearest to `guess`. */
function cutsOf(
  length: number,
  size: number,
  count: number,
  mostCells: number,
  guess: number,
): [size: number, count: number][] {
  if (size * count === length) return [];
  const even: [number, number][] = [];
  for (let cells = 1; cells <= mostCells; cells++) {
    if (length % cells === 0 && length / cells <= LIMITS.frameSide) {
      even.push([length / cells, cells]);
    }
  }
  const close = even.filter((cut) => cut[0] === size || cut[1] === count);
  if (close.length > 0) return close;
  return even.sort((a, b) => Math.abs(a[0] - guess) - Math.abs(b[0] - guess)).slice(0, 2);
}

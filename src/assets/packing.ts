// Where the frames of a scaled sheet go, so that it suits the display's limits on size and memory.

import type { SheetLayout } from './fit-sheet.ts';
import { LIMITS } from './limits.ts';
import type { ActivityDefinition } from './theme.ts';

/** Cells of one size in reading order: all that face left, then all that face right. */
export interface Packing {
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
  /** How many frames in a row show the same cell. */
  readonly hold: number;
}

/** Half of what X allows. The limit on pixels then keeps a sheet's height within that too. */
const WIDEST_SHEET = 16_384;

/** A size or speed in screen pixels. What moves at all keeps moving. */
export function scaled(value: number, scale: number): number {
  return value === 0 ? 0 : Math.max(1, Math.round(value * scale));
}

/** Keeps at most `mostFrames` of each direction, evenly spaced. */
export function pack(layout: SheetLayout, scale: number, mostFrames: number): Packing {
  const [width, height] = [scaled(layout.width, scale), scaled(layout.height, scale)];
  const hold = Math.ceil(layout.frames / mostFrames);
  const cells = Math.ceil(layout.frames / hold) * layout.directions;
  const rows = Math.max(layout.directions, Math.ceil(cells / Math.floor(WIDEST_SHEET / width)));
  return { width, height, columns: Math.ceil(cells / rows), rows, hold };
}

/** The most frames that each of these sheets may keep within the limit; 0 if not even one. */
export function affordableFrames(layouts: readonly SheetLayout[], scale: number): number {
  const pixels = (mostFrames: number): number =>
    layouts
      .map((layout) => pack(layout, scale, mostFrames))
      .reduce((sum, { width, height, columns, rows }) => sum + width * columns * height * rows, 0);
  let mostFrames: number = LIMITS.frames;
  while (mostFrames > 0 && pixels(mostFrames) > LIMITS.scaledPixels) mostFrames--;
  return mostFrames;
}

/** For whoever only draws cells: the same sheet, with its columns as frames and rows as directions. */
export function asGrid(activity: ActivityDefinition): ActivityDefinition {
  const { columns, sheet, height } = activity;
  if (columns === undefined) return activity;
  return { ...activity, frames: columns, directions: sheet.height / height };
}

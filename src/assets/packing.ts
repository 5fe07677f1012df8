// Where the frames of a scaled sheet go, so that it suits the display's limits on size and memory.

import { scaled } from '../common/geometry.ts';
import type { SheetLayout } from './fit-sheet.ts';
import { LIMITS } from './limits.ts';
import { cellCount, type Sheet } from './theme.ts';

/** A sheet whose image, of this many rows, is yet to be made. */
export interface Packing extends Omit<Sheet, 'image'> {
  readonly rows: number;
}

/** Half of what X allows. */
const WIDEST_SHEET = 16_384;

/** Whether the image as it was saved cannot serve as the sheet. */
export const needsRepacking = ({ faces, width, frames }: SheetLayout, scale: number): boolean =>
  scale !== 1 || faces !== undefined || width * frames > LIMITS.imageSide;

/** Keeps at most `mostFrames` of each direction, evenly spaced. */
export function pack(layout: SheetLayout, scale: number, mostFrames: number): Packing {
  const [width, height] = [scaled(layout.width, scale), scaled(layout.height, scale)];
  const pictures = layout.frames;
  const directions = layout.faces ? 2 : layout.directions;
  const picturesPerCell = Math.ceil(pictures / mostFrames);
  const cells = cellCount({ pictures, directions, picturesPerCell });
  const rows = Math.max(directions, Math.ceil(cells / Math.floor(WIDEST_SHEET / width)));
  const columns = Math.ceil(cells / rows);
  return { width, height, columns, rows, pictures, directions, picturesPerCell };
}

/** The most frames that each of these sheets may keep within the limit; 0 if not even one. */
export function affordableFrames(layouts: readonly SheetLayout[], scale: number): number {
  const fits = (mostFrames: number): boolean => {
    const packings = layouts.map((layout) => pack(layout, scale, mostFrames));
    const pixels = packings.reduce(
      (sum, { width, height, columns, rows }) => sum + width * columns * height * rows,
      0,
    );
    return (
      pixels <= LIMITS.scaledPixels &&
      packings.every(({ height, rows }) => height * rows <= LIMITS.imageSide)
    );
  };
  let mostFrames: number = LIMITS.frames;
  while (mostFrames > 0 && !fits(mostFrames)) mostFrames--;
  return mostFrames;
}

// Guesses how an image divides into frames, from the clear gaps between its figures.

import type { Size } from '../common/geometry.ts';
import { LEAST_VISIBLE_ALPHA } from './bitmaps.ts';
import type { Bitmap } from './theme.ts';

/** Its size is that of one frame. */
export interface Grid extends Size {
  readonly columns: number;
  readonly rows: number;
  /** Up to the last cell that shows anything, in reading order. */
  readonly frames: number;
}

const SMALLEST_FRAME = 6;
/** A figure is seldom this many times as long one way as the other. */
const MOST_SLENDER = 4;

/** Where no gap shows, frames are taken to be square, if the image is a row or a column of squares. */
export function guessGrid(image: Bitmap): Grid {
  const { width, height, pixels } = image;
  const [inColumn, inRow] = [new Uint8Array(width), new Uint8Array(height)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (pixels[4 * (y * width + x) + 3] >= LEAST_VISIBLE_ALPHA) inColumn[x] = inRow[y] = 1;
    }
  }
  const cuts = evenCuts(inColumn).flatMap((across) =>
    evenCuts(inRow).map((down) => [across, down]),
  );
  const [columns, rows] = cuts
    .filter(([across, down]) => slenderness(width / across, height / down) <= MOST_SLENDER)
    .reduce((best, cut) => (cut[0] * cut[1] > best[0] * best[1] ? cut : best), [1, 1]);
  if (columns * rows > 1) return gridOf(image, columns, rows);
  const side = Math.min(width, height);
  const isSquares = side >= SMALLEST_FRAME && width % side === 0 && height % side === 0;
  // A long animal may well be twice as wide as it is tall.
  if (!isSquares || slenderness(width, height) < 3) return gridOf(image, 1, 1);
  return gridOf(image, width / side, height / side);
}

const slenderness = (a: number, b: number): number => Math.max(a / b, b / a);

/** The numbers of equal parts that each show something, and that no figure reaches across. */
function evenCuts(isInked: Uint8Array): number[] {
  const counts = [1];
  for (let count = 2; count * SMALLEST_FRAME <= isInked.length; count++) {
    const size = isInked.length / count;
    if (!Number.isInteger(size)) continue;
    const isApart = (_: unknown, part: number): boolean =>
      isInked.subarray(part * size, (part + 1) * size).includes(1) &&
      !(isInked[part * size - 1] && isInked[part * size]);
    if (Array.from({ length: count }, isApart).every(Boolean)) counts.push(count);
  }
  return counts;
}

function gridOf(image: Bitmap, columns: number, rows: number): Grid {
  const [width, height] = [image.width / columns, image.height / rows];
  const { pixels } = image;
  let lastColumn = 0;
  for (let dot = image.width * height * (rows - 1); 4 * dot < pixels.length; dot++) {
    if (pixels[4 * dot + 3] >= LEAST_VISIBLE_ALPHA)
      lastColumn = Math.max(lastColumn, dot % image.width);
  }
  const frames = (rows - 1) * columns + Math.floor(lastColumn / width) + 1;
  return { width, height, columns, rows, frames };
}

/** The keys that tell a config how the grid is cut. */
export const keysOf = ({ width, height, columns, rows, frames }: Grid): string =>
  `width ${width} height ${height} frames ${frames}${rows > 1 ? ` columns ${columns}` : ''}`;

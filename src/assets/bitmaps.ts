// Cutting pictures up, and putting them together.

import {
  bottom,
  intersection,
  translated,
  type Point,
  type Rect,
  type Size,
} from '../common/geometry.ts';
import { cornerOf, type Bitmap, type Sheet } from './theme.ts';

/** Erasers leave fainter specks than this. */
export const LEAST_VISIBLE_ALPHA = 32;

export const blankBitmap = ({ width, height }: Size): Bitmap => ({
  width,
  height,
  pixels: new Uint8Array(4 * width * height),
});

export const wholeOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export const isOpaque = ({ pixels }: Bitmap): boolean =>
  pixels.every((value, at) => at % 4 < 3 || value === 255);

/** Replaces pixels, clear ones too. Whatever falls outside is left out. */
export function paste(from: Bitmap, to: Bitmap, corner: Point): void {
  const area = intersection(translated(wholeOf(from), corner.x, corner.y), wholeOf(to));
  const { pixels } = from;
  for (let y = area.y; area.width > 0 && y < bottom(area); y++) {
    const start = 4 * ((y - corner.y) * from.width + area.x - corner.x);
    to.pixels.set(pixels.subarray(start, start + 4 * area.width), 4 * (y * to.width + area.x));
  }
}

export function cropped(image: Bitmap, part: Rect): Bitmap {
  const picture = blankBitmap(part);
  paste(image, picture, { x: -part.x, y: -part.y });
  return picture;
}

export const pictureIn = (sheet: Sheet, cell: number): Bitmap =>
  cropped(sheet.image, { ...wholeOf(sheet), ...cornerOf(sheet, cell) });

/** The whole cells of the first `columns` columns, in reading order. */
export function cellsOf(image: Bitmap, { width, height }: Size, columns: number): Bitmap[] {
  return Array.from({ length: columns * Math.floor(image.height / height) }, (_, cell) => {
    const [x, y] = [(cell % columns) * width, Math.floor(cell / columns) * height];
    return cropped(image, { x, y, width, height });
  });
}

/** The pictures must be of one size. */
export function sideBySide(pictures: readonly Bitmap[]): Bitmap {
  const [{ width, height }] = pictures;
  const strip = blankBitmap({ width: width * pictures.length, height });
  pictures.forEach((picture, index) => paste(picture, strip, { x: index * width, y: 0 }));
  return strip;
}

// A sheet's pixels as window systems want them.

import { cornerOf, type Sheet } from '../../assets/theme.ts';
import { fromEdges, type Rect } from '../../common/geometry.ts';

/** Turns RGBA bytes into premultiplied ARGB words. */
export function premultiplyInPlace(pixels: Uint8Array): Int32Array {
  const argb = new Int32Array(pixels.buffer, 0, pixels.length / 4);
  for (let index = 0; index < argb.length; index++) {
    if (argb[index] === 0) continue;
    const alpha = pixels[4 * index + 3];
    const red = (pixels[4 * index] * alpha + 255) >> 8;
    const green = (pixels[4 * index + 1] * alpha + 255) >> 8;
    const blue = (pixels[4 * index + 2] * alpha + 255) >> 8;
    argb[index] = (alpha << 24) | (red << 16) | (green << 8) | blue;
  }
  return argb;
}

/**
 * The part of a cell that is not transparent, from its corner; empty for a blank one. The margins
 * would cost as much to draw as the toon itself, and catch clicks.
 */
export function trimCell(sheet: Sheet, cell: number, argb: Int32Array): Rect {
  const { image, width, height } = sheet;
  const { x: originX, y: originY } = cornerOf(sheet, cell);
  let left = width;
  let past = 0;
  let top = height;
  let below = 0;
  for (let y = 0; y < height; y++) {
    const row = (originY + y) * image.width + originX;
    let first = 0;
    while (first < width && argb[row + first] === 0) first++;
    if (first === width) continue;
    let end = width;
    while (end > past && argb[row + end - 1] === 0) end--;
    left = Math.min(left, first);
    past = end;
    top = Math.min(top, y);
    below = y + 1;
  }
  return below === 0 ? fromEdges(0, 0, 0, 0) : fromEdges(left, top, past, below);
}

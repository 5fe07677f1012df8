// Resizes and mirrors a sheet frame by frame, so that no frame bleeds into its neighbour.

import { scaled } from '../common/geometry.ts';
import { FileFault } from './file-fault.ts';
import type { SheetLayout } from './fit-sheet.ts';
import { copyPixels, lazyBitmap } from './lazy-bitmap.ts';
import type { Packing } from './packing.ts';
import { cellCount, cellOf, cornerOf, type Bitmap, type Sheet } from './theme.ts';

/**
 * A sheet with frames of a new size, made from the double-size drawing if there is one. Damage that
 * only decoding finds, which is too slow for loading, goes to `passOver` when the sheet is drawn.
 */
export function resize(
  single: Bitmap,
  double: Bitmap | null,
  layout: SheetLayout,
  packing: Packing,
  passOver: (fault: FileFault) => void,
): Bitmap {
  const { width, height, columns, rows } = packing;
  return lazyBitmap(width * columns, height * rows, (target) => {
    try {
      const doubled = { ...layout, width: layout.width * 2, height: layout.height * 2 };
      if (double) return scaleSheet(double, doubled, packing, target);
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      passOver(error);
    }
    return scaleSheet(single, layout, packing, target);
  });
}

/** A sheet at another size, as for a monitor with fewer pixels than its neighbour. */
export function rescaled(sheet: Sheet, ratio: number): Sheet {
  const [width, height] = [scaled(sheet.width, ratio), scaled(sheet.height, ratio)];
  const rows = Math.ceil(cellCount(sheet) / sheet.columns);
  const grid = {
    width: sheet.width,
    height: sheet.height,
    frames: sheet.columns,
    directions: rows,
  };
  return { ...sheet, width, height, image: resizeGrid(sheet.image, grid, width, height) };
}

/** A single picture at another size. */
export function rescaledBitmap(picture: Bitmap, width: number, height: number): Bitmap {
  const grid = { width: picture.width, height: picture.height, frames: 1, directions: 1 };
  return resizeGrid(picture, grid, width, height);
}

/** Every cell keeps its row and its column. */
function resizeGrid(image: Bitmap, grid: SheetLayout, width: number, height: number): Bitmap {
  const { frames: columns, directions: rows } = grid;
  const cells = { pictures: columns, directions: rows, picturesPerCell: 1 };
  return resize(image, null, grid, { width, height, columns, rows, ...cells }, () => {});
}

/**
 * Each new pixel is the mean of the area that it covers. That is exact repetition at whole
 * factors, and blends only the seams between pixels at others.
 */
function scaleSheet(sheet: Bitmap, from: SheetLayout, to: Packing, pixels: Uint8Array): void {
  const isExact = sheet.width === to.width * to.columns && sheet.height === to.height * to.rows;
  const isUnmoved = to.columns === from.frames && to.picturesPerCell === 1 && !from.faces;
  if (isExact && isUnmoved && from.width === to.width && from.height === to.height)
    return void copyPixels(sheet, pixels);
  const source = copyPixels(sheet);
  const across = coverage(from.width, to.width);
  const down = coverage(from.height, to.height);
  const stride = 4 * to.width * to.columns;

  const scaleFrame = (frame: Uint8Array, corner: number): void =>
    down.forEach((span, y) => {
      const above = down[y - 1];
      const at = corner + y * stride;
      if (above?.first === span.first && above.weights.length + span.weights.length === 2) {
        pixels.copyWithin(at, at - stride, at - stride + 4 * to.width);
      } else {
        blendRow(frame, sheet.width, across, span, pixels, at);
      }
    });

  const startOf = (frame: number, direction: number): number => {
    const { x, y } = cornerOf(to, cellOf(to, frame, direction));
    return y * stride + 4 * x;
  };
  for (let row = 0; row < from.directions; row++) {
    const direction = from.faces === 'right' ? 1 : row;
    for (let frame = 0; frame < from.frames; frame += to.picturesPerCell) {
      const corner = startOf(frame, direction);
      scaleFrame(
        source.subarray(4 * (row * from.height * sheet.width + frame * from.width)),
        corner,
      );
      if (from.faces) mirrorCell(pixels, corner, startOf(frame, 1 - direction), to);
    }
  }
}

/** `from` and `to` are the first bytes of two cells. */
function mirrorCell(
  pixels: Uint8Array,
  from: number,
  to: number,
  { width, height, columns }: Packing,
): void {
  const dots = new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  for (let y = 0; y < height; y++) {
    const [source, target] = [from / 4 + y * width * columns, to / 4 + y * width * columns];
    dots
      .copyWithin(target, source, source + width)
      .subarray(target, target + width)
      .reverse();
  }
}

/** The run of source pixels under one new pixel, and the share of each. */
interface Span {
  readonly first: number;
  readonly weights: Float64Array;
}

function coverage(from: number, to: number): Span[] {
  // In units of 1/to of a source pixel, every edge falls on a whole number.
  return Array.from({ length: to }, (_, index): Span => {
    const start = index * from;
    const end = start + from;
    const first = Math.floor(start / to);
    const weights = new Float64Array(Math.ceil(end / to) - first).map(
      (_zero, i) =>
        (Math.min(end, (first + i + 1) * to) - Math.max(start, (first + i) * to)) / from,
    );
    return { first, weights };
  });
}

function blendRow(
  source: Uint8Array,
  width: number,
  across: readonly Span[],
  down: Span,
  target: Uint8Array,
  at: number,
): void {
  for (let x = 0; x < across.length; x++, at += 4) {
    const { first, weights } = across[x];
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let row = 0; row < down.weights.length; row++) {
      let from = ((down.first + row) * width + first) * 4;
      for (let column = 0; column < weights.length; column++, from += 4) {
        if (source[from + 3] === 0) continue;
        // Weighting by alpha keeps the colour of unseen pixels out of the edges.
        const share = source[from + 3] * weights[column] * down.weights[row];
        red += source[from] * share;
        green += source[from + 1] * share;
        blue += source[from + 2] * share;
        alpha += share;
      }
    }
    if (alpha < 0.5) continue;
    target[at] = red / alpha + 0.5;
    target[at + 1] = green / alpha + 0.5;
    target[at + 2] = blue / alpha + 0.5;
    target[at + 3] = alpha + 0.5;
  }
}

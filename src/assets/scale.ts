// Resizes a sheet frame by frame, so that no frame bleeds into its neighbour.

import { FileFault } from './file-fault.ts';
import type { Layout } from './fit-sheet.ts';
import { copyPixels, lazyBitmap } from './lazy-bitmap.ts';
import type { Bitmap } from './theme.ts';

type Size = Pick<Layout, 'width' | 'height'>;

/** A size or speed in screen pixels. What moves at all keeps moving. */
export function scaled(value: number, scale: number): number {
  return value === 0 ? 0 : Math.max(1, Math.round(value * scale));
}

/** A sheet with frames of a new size, made from the double-size drawing if there is one. */
export function resize(single: Bitmap, double: Bitmap | null, layout: Layout, frame: Size): Bitmap {
  const { width, height, frames, directions } = layout;
  return lazyBitmap(frame.width * frames, frame.height * directions, (target) => {
    try {
      const doubled = { width: width * 2, height: height * 2 };
      if (double) return scaleSheet(double, frames, directions, doubled, frame, target);
    } catch (error) {
      // Damage deep in a PNG, too slow to look for while loading. `theme check` reports it.
      if (!(error instanceof FileFault)) throw error;
    }
    return scaleSheet(single, frames, directions, layout, frame, target);
  });
}

/**
 * Each new pixel is the mean of the area that it covers. That is exact repetition at whole
 * factors, and blends only the seams between pixels at others.
 */
function scaleSheet(
  sheet: Bitmap,
  frames: number,
  rows: number,
  from: Size,
  to: Size,
  pixels: Uint8Array,
): void {
  const isExact = sheet.width === to.width * frames && sheet.height === to.height * rows;
  if (isExact && from.width === to.width && from.height === to.height)
    return void copyPixels(sheet, pixels);
  const source = { width: sheet.width, height: sheet.height, pixels: copyPixels(sheet) };
  const across = coverage(from.width, to.width, frames);
  const down = coverage(from.height, to.height, rows);
  const width = across.length;
  const stride = width * 4;
  down.forEach((span, y) => {
    const above = down[y - 1];
    if (above?.first === span.first && above.weights.length + span.weights.length === 2) {
      pixels.copyWithin(y * stride, (y - 1) * stride, y * stride);
    } else {
      blendRow(source, across, span, pixels, y * stride);
    }
  });
}

/** The run of source pixels under one new pixel, and the share of each. */
interface Span {
  readonly first: number;
  readonly weights: Float64Array;
}

function coverage(from: number, to: number, cells: number): Span[] {
  // In units of 1/to of a source pixel, every edge falls on a whole number.
  const cell = Array.from({ length: to }, (_, index): Span => {
    const start = index * from;
    const end = start + from;
    const first = Math.floor(start / to);
    const weights = new Float64Array(Math.ceil(end / to) - first).map(
      (_zero, i) =>
        (Math.min(end, (first + i + 1) * to) - Math.max(start, (first + i) * to)) / from,
    );
    return { first, weights };
  });
  return Array.from({ length: to * cells }, (_, index) => {
    const { first, weights } = cell[index % to];
    return { first: first + Math.floor(index / to) * from, weights };
  });
}

function blendRow(
  { width, pixels: source }: Bitmap,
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

// Each cell of each sheet, trimmed and ready to copy. A sheet is cut up when it is first drawn.

import { copyPixels } from '../../assets/lazy-bitmap.ts';
import { rescaled } from '../../assets/scale.ts';
import { cellCount, cornerOf, type Sheet } from '../../assets/theme.ts';
import type { Rect } from '../../common/geometry.ts';
import { premultiplyInPlace, trimCell } from '../drawing/sheet-pixels.ts';
import { Image } from './image.ts';

/** Its corner is from the left and the bottom of the whole frame, so that feet stay on a ledge. */
export interface TrimmedCell extends Rect {
  readonly image: Image;
}

export class TrimmedCells {
  private readonly cut = new Map<Sheet, readonly TrimmedCell[]>();

  /** `ratio` is below 1 for an output that is not the sharpest. */
  constructor(
    public sheets: readonly Sheet[],
    readonly ratio: number,
  ) {}

  get(sheet: Sheet, cell: number): TrimmedCell {
    return (this.cut.get(sheet) ?? this.cutUp(sheet))[cell];
  }

  /** Frees the cells of all other sheets. */
  replace(sheets: readonly Sheet[]): void {
    this.sheets = sheets;
    const kept = new Set(sheets);
    for (const [sheet, cells] of this.cut) {
      if (kept.has(sheet)) continue;
      for (const { image } of cells) image.close();
      this.cut.delete(sheet);
    }
  }

  private cutUp(original: Sheet): TrimmedCell[] {
    const sheet = this.ratio === 1 ? original : rescaled(original, this.ratio);
    const argb = premultiplyInPlace(copyPixels(sheet.image));
    const cells = Array.from({ length: cellCount(sheet) }, (_, cell) => {
      const origin = cornerOf(sheet, cell);
      const { x, y, width, height } = trimCell(sheet, cell, argb);
      // pixman gives an empty image no memory.
      const image = new Image({ width: width || 1, height: height || 1 });
      const { pixels } = image;
      for (let row = 0; row < height; row++) {
        const start = (origin.y + y + row) * sheet.image.width + origin.x + x;
        pixels.set(argb.subarray(start, start + width), row * width);
      }
      return { x, y: y - sheet.height, width, height, image };
    });
    this.cut.set(original, cells);
    return cells;
  }
}

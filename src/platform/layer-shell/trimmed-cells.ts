// Each frame of each animation, trimmed and ready to copy. A sheet is cut up when it is first drawn.

import { copyPixels } from '../../assets/lazy-bitmap.ts';
import { rescaled } from '../../assets/scale.ts';
import type { ActivityDefinition } from '../../assets/theme.ts';
import type { Rect } from '../../common/geometry.ts';
import { cornerOf, premultiplyInPlace, trimCell } from '../drawing/sheet-pixels.ts';
import { Image } from './image.ts';

/** Its corner is from the left and the bottom of the whole frame, so that feet stay on a ledge. */
export interface TrimmedCell extends Rect {
  readonly image: Image;
}

export class TrimmedCells {
  private readonly cut: (readonly TrimmedCell[] | undefined)[] = [];

  /** `ratio` is below 1 for an output that is not the sharpest. */
  constructor(
    readonly clips: readonly ActivityDefinition[],
    readonly ratio: number,
  ) {}

  get(clip: number, cell: number): TrimmedCell {
    return (this.cut[clip] ??= this.findTwin(clip) ?? this.cutUp(this.clips[clip]))[cell];
  }

  close(): void {
    for (const { image } of new Set(this.cut.splice(0).flatMap((each) => each ?? [])))
      image.close();
  }

  /** Activities often share a sheet. */
  private findTwin(clip: number): readonly TrimmedCell[] | undefined {
    const keys = ['sheet', 'width', 'height', 'frames', 'directions'] as const;
    const isTwin = (other: number): boolean =>
      keys.every((key) => this.clips[other][key] === this.clips[clip][key]);
    return this.cut.find((pictures, other) => pictures && isTwin(other));
  }

  private cutUp(original: ActivityDefinition): TrimmedCell[] {
    const clip = this.ratio === 1 ? original : rescaled(original, this.ratio);
    const argb = premultiplyInPlace(copyPixels(clip.sheet));
    return Array.from({ length: clip.frames * clip.directions }, (_, cell) => {
      const [originX, originY] = cornerOf(clip, cell);
      const { x, y, width, height } = trimCell(clip, cell, argb);
      // pixman gives an empty image no memory.
      const image = new Image({ width: width || 1, height: height || 1 });
      const { pixels } = image;
      for (let row = 0; row < height; row++) {
        const start = (originY + y + row) * clip.sheet.width + originX + x;
        pixels.set(argb.subarray(start, start + width), row * width);
      }
      return { x, y: y - clip.height, width, height, image };
    });
  }
}

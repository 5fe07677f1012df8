// An animated GIF with one palette, whose frames hold only what changed.

import type { Bitmap } from '../../assets/theme.ts';
import { bottom, right, type Rect } from '../../common/geometry.ts';
import { loadGifenc, type Palette } from '../gifenc.ts';

const UNCHANGED = 255;
const KEEP_LAST_FRAME = 1;
const SAMPLES_PER_GROUP = 100_000;
/** Viewers slow anything faster to a crawl. */
const SHORTEST_DELAY_MS = 20;

export class GifWriter {
  private readonly gifenc = loadGifenc();
  private readonly encoder = this.gifenc.GIFEncoder();
  private readonly palette: Palette;
  private readonly indexOfColour = new Map<number, number>();
  private readonly delay: number;
  private isFirst = true;

  /** The palette is drawn from each group of images in equal measure. */
  constructor(groups: readonly (readonly Bitmap[])[], delay: number) {
    this.palette = this.gifenc.quantize(Uint8Array.from(groups.flatMap(sample)), UNCHANGED);
    this.delay = Math.max(SHORTEST_DELAY_MS, delay);
  }

  /** `changed` lie within the picture. The first frame is written whole. */
  add({ width, height, pixels }: Bitmap, changed: readonly Rect[]): void {
    const indices = new Uint8Array(width * height).fill(UNCHANGED);
    for (const rect of this.isFirst ? [{ x: 0, y: 0, width, height }] : changed) {
      for (let y = rect.y; y < bottom(rect); y++) {
        for (let at = y * width + rect.x; at < y * width + right(rect); at++) {
          indices[at] = this.indexOf(pixels[at * 4], pixels[at * 4 + 1], pixels[at * 4 + 2]);
        }
      }
    }
    const fullPalette = (): Palette =>
      Array.from({ length: UNCHANGED + 1 }, (_, index) => this.palette[index] ?? [0, 0, 0]);
    this.encoder.writeFrame(indices, width, height, {
      palette: this.isFirst ? fullPalette() : undefined,
      delay: this.delay,
      transparent: !this.isFirst,
      transparentIndex: UNCHANGED,
      dispose: KEEP_LAST_FRAME,
    });
    this.isFirst = false;
  }

  finish(): Uint8Array {
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private indexOf(red: number, green: number, blue: number): number {
    const colour = (red << 16) | (green << 8) | blue;
    let index = this.indexOfColour.get(colour);
    if (index === undefined) {
      index = this.gifenc.nearestColorIndex(this.palette, [red, green, blue]);
      this.indexOfColour.set(colour, index);
    }
    return index;
  }
}

/** Visible pixels at even steps through the images, as RGBA. */
function sample(images: readonly Bitmap[]): number[] {
  const total = images.reduce((sum, { width, height }) => sum + width * height, 0);
  const step = Math.ceil(total / SAMPLES_PER_GROUP) | 1;
  const rgba: number[] = [];
  for (const { pixels } of images) {
    for (let at = 0; at < pixels.length; at += step * 4) {
      if (pixels[at + 3] > 0) rgba.push(pixels[at], pixels[at + 1], pixels[at + 2], 255);
    }
  }
  return rgba;
}

// Paints sprites on premultiplied ARGB pixels, and touches no others.

import type { Size } from '../../common/geometry.ts';
import type { Picture } from './pictures.ts';
import type { Placement } from './placement.ts';

const OPAQUE = 0xff;
const EVEN_BYTES = 0x00ff00ff;

export class Canvas {
  /** Left, top, right and bottom of each sprite that is on it. */
  private inked = new Int32Array(0);
  private inkedLength = 0;

  /** `pixels` start clear. */
  constructor(
    private readonly pixels: Int32Array,
    private readonly size: Size,
  ) {}

  /** Replaces whatever it showed. */
  paint(sprites: Placement): void {
    this.wipe();
    if (this.inked.length < 4 * sprites.count) this.inked = new Int32Array(4 * sprites.capacity);
    for (let index = 0; index < sprites.count; index++) {
      this.draw(sprites.pictures[index], sprites.x[index], sprites.y[index]);
    }
  }

  private wipe(): void {
    const { pixels, inked } = this;
    const stride = this.size.width;
    for (let box = 0; box < this.inkedLength; box += 4) {
      const length = inked[box + 2] - inked[box];
      for (let y = inked[box + 1]; y < inked[box + 3]; y++) {
        const start = y * stride + inked[box];
        for (let at = start; at < start + length; at++) pixels[at] = 0;
      }
    }
    this.inkedLength = 0;
  }

  private draw({ pixels: source, width, height }: Picture, x: number, y: number): void {
    const { pixels, size, inked } = this;
    const left = (inked[this.inkedLength++] = Math.max(0, x));
    const top = (inked[this.inkedLength++] = Math.max(0, y));
    const past = (inked[this.inkedLength++] = Math.min(size.width, x + width));
    const below = (inked[this.inkedLength++] = Math.min(size.height, y + height));
    for (let row = top; row < below; row++) {
      let from = (row - y) * width + left - x;
      const end = row * size.width + past;
      for (let to = row * size.width + left; to < end; to++) {
        const pixel = source[from++];
        if (pixel >>> 24 === OPAQUE) pixels[to] = pixel;
        else if (pixel !== 0) pixels[to] = over(pixel, pixels[to]);
      }
    }
  }
}

/** Dims two channels with each multiplication. */
function over(front: number, back: number): number {
  const share = 256 - (front >>> 24);
  const redAndBlue = (Math.imul(back & EVEN_BYTES, share) >>> 8) & EVEN_BYTES;
  const alphaAndGreen = Math.imul((back >>> 8) & EVEN_BYTES, share) & ~EVEN_BYTES;
  return (front + (redAndBlue | alphaAndGreen)) | 0;
}

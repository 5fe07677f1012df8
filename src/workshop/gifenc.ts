// Writes GIFs through gifenc.

import type { Reel } from '../assets/reels/reel.ts';
import { packageRequire } from '../common/package-root.ts';

export type Palette = number[][];

/** The part of gifenc that we use; it ships no types. */
interface Gifenc {
  quantize(rgba: Uint8Array, colours: number): Palette;
  nearestColorIndex(palette: Palette, rgb: number[]): number;
  GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}

/** Node cannot see gifenc's named exports from a module. The bundler follows `require`. */
export function loadGifenc(): Gifenc {
  if (typeof require === 'function') return require('gifenc') as Gifenc;
  return packageRequire()('gifenc') as Gifenc;
}

/** For pixel art: its colours are kept exactly, so there may be 255 of them, and a pixel is clear or not. */
export function encodeGif({ pictures, durations }: Reel): Buffer {
  const colours = [0];
  const frames = pictures.map(({ pixels }) =>
    Uint8Array.from(new Uint32Array(Uint8Array.from(pixels).buffer), (colour, dot) => {
      if (pixels[4 * dot + 3] === 0) return 0;
      return colours.includes(colour) ? colours.indexOf(colour) : colours.push(colour) - 1;
    }),
  );
  const palette = colours.map((colour) => [...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3)]);
  const encoder = loadGifenc().GIFEncoder();
  const [{ width, height }] = pictures;
  frames.forEach((indices, index) => {
    const options = { palette, delay: durations[index], transparent: true, transparentIndex: 0 };
    encoder.writeFrame(indices, width, height, options);
  });
  encoder.finish();
  return Buffer.from(encoder.bytes());
}

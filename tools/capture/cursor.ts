// A screenshot leaves the pointer out, so the film paints one where it is.

import type { Bitmap } from '../../src/assets/theme.ts';
import type { Point } from '../../src/common/geometry.ts';

const ARROW = [
  'o',
  'oo',
  'o#o',
  'o##o',
  'o###o',
  'o####o',
  'o#####o',
  'o######o',
  'o#######o',
  'o########o',
  'o#####ooooo',
  'o##o##o',
  'o#o o##o',
  'oo  o##o',
  'o    o##o',
  '     o##o',
  '      oo',
];
const INKS: Readonly<Record<string, readonly number[]>> = {
  o: [255, 255, 255, 255],
  '#': [32, 32, 40, 255],
};

export function paintCursor({ width, height, pixels }: Bitmap, tip: Point): void {
  ARROW.forEach((row, down) => {
    row.split('').forEach((letter, across) => {
      const [x, y] = [tip.x + across, tip.y + down];
      if (letter in INKS && x < width && y < height) pixels.set(INKS[letter], 4 * (y * width + x));
    });
  });
}

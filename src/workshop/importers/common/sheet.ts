// Draws an animation's frames as a sheet: facing left above, and right below.

import { LIMITS } from '../../../assets/limits.ts';
import { rescaledBitmap } from '../../../assets/scale.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import {
  bottom,
  intersection,
  type Point,
  type Rect,
  type Size,
} from '../../../common/geometry.ts';
import type { Framing } from './framing.ts';
import { mirrored, type Figure, type Picture } from './pictures.ts';

/** About five seconds. Each frame costs the running toons memory. */
const MOST_FRAMES = 128;
/** Of an `@2x` sheet, so that a theme's sheets together stay within its limit. */
const MOST_SHEET_PIXELS = 4_000_000;
const LARGEST_FRAME = 512;
const LARGEST_DRAWING = 4096;

export const sizeOf = ({ frame }: Framing, scale: number): Size => ({
  width: Math.ceil(frame.width * scale),
  height: Math.ceil(frame.height * scale),
});

/** 0 if the frame is too large to use. */
export function mostFrames(framing: Framing, scale: number): number {
  const { width, height } = sizeOf(framing, scale);
  if (Math.max(width, height) > Math.min(LARGEST_FRAME, LARGEST_DRAWING * scale)) return 0;
  const byArea = MOST_SHEET_PIXELS / (8 * width * height);
  return Math.floor(Math.min(MOST_FRAMES, byArea, LIMITS.imageSide / (2 * width)));
}

/** One frame, `density` times as large as the theme's plain sheets have it. */
export function drawFrame(
  picture: Picture,
  corner: Point,
  framing: Framing,
  scale: number,
  density: number,
): Bitmap {
  const size = sizeOf(framing, scale);
  // Rounding adds a sliver, which goes above and behind: feet and hands stay at the edge.
  const [width, height] = [Math.round(size.width / scale), Math.round(size.height / scale)];
  const cell = { width, height, pixels: new Uint8Array(4 * width * height) };
  const { frame } = framing;
  paste(picture, cell, { x: corner.x - frame.x, y: corner.y + height - bottom(frame) });
  return rescaledBitmap(cell, size.width * density, size.height * density);
}

export function drawSheet(
  frames: readonly Figure[],
  framing: Framing,
  scale: number,
  density: number,
): Bitmap {
  const size = sizeOf(framing, scale);
  const [width, height] = [size.width * density * frames.length, size.height * density * 2];
  const sheet = { width, height, pixels: new Uint8Array(4 * width * height) };
  let rows: Bitmap[] = [];
  frames.forEach((figure, column) => {
    if (figure !== frames[column - 1]) {
      const draw = (picture: Picture): Bitmap =>
        drawFrame(picture, framing.cornerOf(figure), framing, scale, density);
      const left = draw(figure.left);
      rows = [left, mirrored(figure.right === figure.left ? left : draw(figure.right))];
    }
    rows.forEach((cell, row) =>
      paste(cell, sheet, { x: column * cell.width, y: row * cell.height }),
    );
  });
  return sheet;
}

/** Makes each of a sheet's frames fainter than the one before. */
export function fadeOut({ width, pixels }: Bitmap, frames: number): void {
  for (let dot = 0; 4 * dot < pixels.length; dot++) {
    const frame = Math.floor(((dot % width) * frames) / width);
    pixels[4 * dot + 3] *= 1 - (frame / frames) ** 2;
  }
}

function paste(from: Bitmap, to: Bitmap, corner: Point): void {
  const whole = ({ width, height }: Size, { x, y }: Point): Rect => ({ x, y, width, height });
  const area = intersection(whole(from, corner), whole(to, { x: 0, y: 0 }));
  for (let y = area.y; area.width > 0 && y < bottom(area); y++) {
    const start = 4 * ((y - corner.y) * from.width + area.x - corner.x);
    to.pixels.set(from.pixels.subarray(start, start + 4 * area.width), 4 * (y * to.width + area.x));
  }
}

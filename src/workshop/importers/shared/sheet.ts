// Draws an animation's distinct pictures as a sheet. `scale` is from the images to the screen.

import { blankBitmap, paste } from '../../../assets/bitmaps.ts';
import { LIMITS } from '../../../assets/limits.ts';
import { rescaledBitmap } from '../../../assets/scale.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import {
  bottom,
  intersection,
  zoomed,
  translated,
  type Point,
  type Rect,
  type Size,
} from '../../../common/geometry.ts';
import type { Framing } from './framing.ts';
import { mirrored, type Figure, type Picture } from './pictures.ts';

/** So that a theme's sheets together stay within its limit. */
const MOST_SHEET_PIXELS = 2_500_000;
const LARGEST_FRAME = 512;
const LARGEST_DRAWING = 4096;

/**
 * How many of a sheet's pixels make one of the screen's. Art that is shrunk keeps two, which HiDPI
 * screens show, and art that is enlarged is stored as it is.
 */
export const densityAt = (scale: number): number => (scale < 1 ? 2 : 1 / scale);

/** Gives the size of one picture in the sheet. */
export const sizeOf = ({ frame }: Framing, scale: number): Size => ({
  width: Math.round(densityAt(scale) * Math.ceil(frame.width * scale)),
  height: Math.round(densityAt(scale) * Math.ceil(frame.height * scale)),
});

/** The body, in the pixels of a picture in the sheet. */
export function bodyOf(framing: Framing, scale: number): Rect {
  const { frame, body } = framing;
  const size = sizeOf(framing, scale);
  const fromBottomLeft = zoomed(
    translated(body, -frame.x, -bottom(frame)),
    scale * densityAt(scale),
  );
  return intersection(translated(fromBottomLeft, 0, size.height), { x: 0, y: 0, ...size });
}

/** 0 if the frame is too large to use. */
export function mostPictures(framing: Framing, scale: number): number {
  const { width, height } = sizeOf(framing, scale);
  const side = Math.max(width, height) / densityAt(scale);
  if (side > Math.min(LARGEST_FRAME, LARGEST_DRAWING * scale)) return 0;
  const byArea = Math.max(2, MOST_SHEET_PIXELS / (2 * width * height));
  return Math.floor(Math.min(LIMITS.frames, byArea, LIMITS.imageSide / width));
}

export function drawPicture(
  picture: Picture,
  corner: Point,
  framing: Framing,
  scale: number,
): Bitmap {
  const size = sizeOf(framing, scale);
  const zoom = scale * densityAt(scale);
  // Rounding adds a sliver, which goes above and behind: feet and hands stay at the edge.
  const [width, height] = [Math.round(size.width / zoom), Math.round(size.height / zoom)];
  const cell = blankBitmap({ width, height });
  const { frame } = framing;
  paste(picture, cell, { x: corner.x - frame.x, y: corner.y + height - bottom(frame) });
  return rescaledBitmap(cell, size.width, size.height);
}

/** The figures face left. Only a character that is drawn both ways gets a second row. */
export function drawSheet(figures: readonly Figure[], framing: Framing, scale: number): Bitmap {
  const size = sizeOf(framing, scale);
  const hasRight = figures.some(({ left, right }) => left !== right);
  const [width, height] = [size.width * figures.length, size.height * (hasRight ? 2 : 1)];
  const sheet = blankBitmap({ width, height });
  figures.forEach((figure, column) => {
    const draw = (picture: Picture): Bitmap =>
      drawPicture(picture, framing.cornerOf(figure), framing, scale);
    paste(draw(figure.left), sheet, { x: column * size.width, y: 0 });
    if (hasRight)
      paste(mirrored(draw(figure.right)), sheet, { x: column * size.width, y: size.height });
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

// Characters of coloured blocks, in the formats that artists and other pets' makers save.

import { execFileSync } from 'node:child_process';
import { blankBitmap, paste, sideBySide } from '../../src/assets/bitmaps.ts';
import { encodePng } from '../../src/assets/png.ts';
import { encodeGif } from '../../src/workshop/gifenc.ts';
import { requireCommand } from './processes.ts';
import { colourOf, EYE } from './shimeji-pack.ts';

/** `blocks` are [x, y, width, height, colour]. */
export function painted(width: number, height: number, ...blocks) {
  const picture = blankBitmap({ width, height });
  for (const [x, y, across, down, colour] of blocks) {
    const pixels = Buffer.alloc(4 * across * down, Uint8Array.from(colour));
    paste({ width: across, height: down, pixels }, picture, { x, y });
  }
  return picture;
}

/**
 * On a canvas of 48 by 48, with 8 clear rows below it: a body of 20 by 24 with an eye at its top
 * right, on one foot. That is `back` pixels behind the body's front.
 */
export const creature = (number: number, back = 8) =>
  painted(
    48,
    48,
    [14, 10, 20, 24, colourOf(number)],
    [30, 10, 4, 4, EYE],
    [30 - back, 34, 4, 6, colourOf(number)],
  );

/** Four pictures, numbered from `first`, whose foot slides back by `slide` pixels in each. */
export const gait = (first: number, slide = 3) =>
  [0, 1, 2, 3].map((frame) => creature(first + frame, frame * slide));

export const poses = (...numbers: number[]) => numbers.map((number) => creature(number));

export const gifOf = (pictures, ...durations: number[]) =>
  encodeGif({ pictures, durations: pictures.map((_, at) => durations[at] ?? durations[0] ?? 100) });

export const numbered = (name: (number: number) => string, pictures) =>
  Object.fromEntries(pictures.map((picture, index) => [name(index + 1), encodePng(picture)]));

/** `tags` are [name, from, to, direction]. Frame n lasts 100 + 10 n milliseconds. */
export function asepriteOf(name: string, pictures, tags, { isArray = false } = {}) {
  const frames = pictures.map(({ width: w, height: h }, index) => ({
    frame: { x: index * w, y: 0, w, h },
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, w, h },
    sourceSize: { w, h },
    duration: 100 + 10 * index,
  }));
  const json = {
    frames: isArray
      ? frames
      : Object.fromEntries(frames.map((each, at) => [`${name} ${at}.ase`, each])),
    meta: {
      image: `${name}.png`,
      frameTags: tags.map(([tag, from, to, direction = 'forward']) => ({
        name: tag,
        from,
        to,
        direction,
      })),
    },
  };
  return {
    [`${name}.json`]: JSON.stringify(json),
    [`${name}.png`]: encodePng(sideBySide(pictures)),
  };
}

const PET_FRAMES = [6, 8, 8, 4, 5, 8, 6, 6, 6, 8, 8];

/** Each figure floats in its cell, and has the number 10 times its row plus its column. Row 2 faces left. */
export function atlasOf(rows = 9, { zoom = 1, frames = PET_FRAMES } = {}) {
  const blocks = frames.slice(0, rows).flatMap((count, row) =>
    Array.from({ length: count }, (_, column) => {
      const [x, y] = [192 * column + 56, 208 * row + 40 + (row === 4 ? -8 * column : 0)];
      return [
        [x, y, 80, 120, colourOf(10 * row + column)],
        [x + (row === 2 ? 0 : 64), y, 16, 16, EYE],
      ];
    }),
  );
  const zoomed = blocks
    .flat()
    .map((block) => block.map((value, at) => (at < 4 ? value * zoom : value)));
  return encodePng(painted(1536 * zoom, 208 * rows * zoom, ...zoomed));
}

export function webpOf(png: Buffer, ...options: string[]) {
  requireCommand('cwebp');
  return execFileSync('cwebp', ['-quiet', '-m', '0', ...options, '-o', '-', '--', '-'], {
    input: png,
  });
}

export const petJson = (more = {}) =>
  JSON.stringify({
    id: 'blob',
    displayName: 'Mr Blob',
    description: 'A blob.',
    spritesheetPath: 'spritesheet.png',
    ...more,
  });

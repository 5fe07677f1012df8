// A Shimeji pack to measure with: 46 soft-edged pictures of 128 by 128, taken from the bundled art.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadTheme } from '../../src/assets/load-theme.ts';
import { encodePng } from '../../src/assets/png.ts';
import { cornerOf, type Bitmap, type Sheet } from '../../src/assets/theme.ts';
import { PENGUINS } from '../crowd.ts';

const IMAGES = 46;
const SIDE = 128;
/** This makes a penguin nearly as tall as the picture. */
const SCALE = 3.5;

export function writeCharacterPack(folder: string): string {
  const { walker, runner, action4 } = loadTheme(PENGUINS, SCALE).theme!.toons[0].activities;
  const cells = [walker, runner, action4].flatMap(({ sheet }) =>
    Array.from({ length: sheet.pictures }, (_, cell) => cutOut(sheet, cell)),
  );
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < IMAGES; index++) {
    writeFileSync(join(folder, `shime${index + 1}.png`), encodePng(cells[index % cells.length]));
  }
  return folder;
}

/** The bottom middle of a cell, where a Shimeji has its feet. */
function cutOut(sheet: Sheet, cell: number): Bitmap {
  const { x, y } = cornerOf(sheet, cell);
  const [width, height] = [Math.min(SIDE, sheet.width), Math.min(SIDE, sheet.height)];
  const pixels = new Uint8Array(4 * SIDE * SIDE);
  for (let row = 1; row <= height; row++) {
    const start =
      4 * ((y + sheet.height - row) * sheet.image.width + x + ((sheet.width - width) >> 1));
    pixels.set(
      sheet.image.pixels.subarray(start, start + 4 * width),
      4 * ((SIDE - row) * SIDE + ((SIDE - width) >> 1)),
    );
  }
  return { width: SIDE, height: SIDE, pixels };
}

// A Shimeji pack to measure with: 46 soft-edged pictures, taken from the bundled art.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blankBitmap, paste, pictureIn } from '../../src/assets/bitmaps.ts';
import { loadTheme } from '../../src/assets/load-theme.ts';
import { encodePng } from '../../src/assets/png.ts';
import type { Bitmap, Sheet } from '../../src/assets/theme.ts';
import { PENGUINS } from '../crowd.ts';

const IMAGES = 46;
/** At this scale, a penguin is nearly as tall as a picture of 128 pixels. */
const SCALE_AT_128 = 3.5;

/** `grain` is how far each colour strays at random, which keeps a picture from packing well. */
export function writeCharacterPack(
  folder: string,
  { side, grain } = { side: 128, grain: 0 },
): string {
  const [{ activities }] = loadTheme(PENGUINS, (SCALE_AT_128 * side) / 128).theme!.toons;
  const cells = [activities.walker, activities.runner, activities.action4].flatMap(({ sheet }) =>
    Array.from({ length: sheet.pictures }, (_, cell) => cutOut(sheet, cell, side)),
  );
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < IMAGES; index++) {
    const picture = withGrain(cells[index % cells.length], grain);
    writeFileSync(join(folder, `shime${index + 1}.png`), encodePng(picture));
  }
  return folder;
}

/** A cell at the bottom middle of a square, where a Shimeji has its feet. */
function cutOut(sheet: Sheet, cell: number, side: number): Bitmap {
  const { width, height } = sheet;
  const picture = blankBitmap({ width: side, height: side });
  const corner = { x: (side - width) >> 1, y: side - height };
  paste(pictureIn(sheet, cell), picture, corner);
  return picture;
}

function withGrain({ width, height, pixels }: Bitmap, grain: number): Bitmap {
  const isColour = (at: number): boolean => at % 4 < 3 && pixels[at | 3] > 0;
  const grainy = pixels.map((value, at) =>
    isColour(at) ? value ^ (Math.random() * grain) : value,
  );
  return { width, height, pixels: grainy };
}

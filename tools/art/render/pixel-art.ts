// Shrinks a large rendering to hard-edged pixels with an unbroken outline, as XPM needs.
import type { Bitmap } from '../../../src/assets/theme.ts';

/** Favouring the middle of each pixel keeps eyes and lines sharper than an even average would. */
const WEIGHTS = [1, 4, 4, 1];
export const OVERSAMPLING = WEIGHTS.length;

interface Cell {
  readonly covered: boolean;
  readonly average: readonly number[];
  readonly darkest: readonly number[];
}

function readCell({ width, pixels }: Bitmap, x: number, y: number): Cell {
  const sum = [0, 0, 0];
  let weights = 0;
  let cover = 0;
  let darkest = [255, 255, 255];
  for (let row = 0; row < OVERSAMPLING; row++) {
    for (let column = 0; column < OVERSAMPLING; column++) {
      const at = 4 * ((y * OVERSAMPLING + row) * width + x * OVERSAMPLING + column);
      const alpha = pixels[at + 3] / 255;
      const weight = alpha * WEIGHTS[row] * WEIGHTS[column];
      cover += alpha;
      weights += weight;
      for (let c = 0; c < 3; c++) sum[c] += pixels[at + c] * weight;
      const brightness = pixels[at] + pixels[at + 1] + pixels[at + 2];
      if (alpha > 0.5 && brightness < darkest[0] + darkest[1] + darkest[2]) {
        darkest = [pixels[at], pixels[at + 1], pixels[at + 2]];
      }
    }
  }
  const average = sum.map((total) => Math.round(total / weights));
  return { covered: cover >= 0.48 * OVERSAMPLING ** 2, average, darkest };
}

export function toPixelArt(large: Bitmap): Bitmap {
  const width = large.width / OVERSAMPLING;
  const height = large.height / OVERSAMPLING;
  const cells = Array.from({ length: width * height }, (_, at) =>
    readCell(large, at % width, Math.floor(at / width)),
  );
  const covered = (x: number, y: number): boolean =>
    x >= 0 && x < width && y >= 0 && y < height && cells[y * width + x].covered;
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!covered(x, y)) continue;
      const inner =
        covered(x - 1, y) && covered(x + 1, y) && covered(x, y - 1) && covered(x, y + 1);
      const { average, darkest } = cells[y * width + x];
      pixels.set([...(inner ? average : darkest), 255], 4 * (y * width + x));
    }
  }
  return { width, height, pixels };
}

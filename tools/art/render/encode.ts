// Bitmaps as the bytes of XPM and PNG files.
import { PNG } from 'pngjs';
import type { Bitmap } from '../../../src/assets/theme.ts';

/** One character a pixel, none of which means anything inside a C string or comment. */
const SYMBOLS = '.#abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-=:;<>@$%&~^_|!';
export const XPM_COLOURS = SYMBOLS.length;

export function encodeXpm(name: string, { width, height, pixels }: Bitmap): Buffer {
  const bytes = Buffer.from(pixels);
  const symbols = new Map([['None', ' ']]);
  const rows: string[] = [];
  for (let y = 0; y < height; y++) {
    let row = '';
    for (let at = 4 * y * width; at < 4 * (y + 1) * width; at += 4) {
      const colour = bytes[at + 3] === 0 ? 'None' : `#${bytes.toString('hex', at, at + 3)}`;
      if (!symbols.has(colour)) symbols.set(colour, SYMBOLS[symbols.size - 1]);
      row += symbols.get(colour);
    }
    rows.push(row);
  }
  const colours = [...symbols].map(([colour, symbol]) => `${symbol} c ${colour}`);
  const strings = [`${width} ${height} ${symbols.size} 1`, ...colours, ...rows];
  const body = strings.map((text) => `"${text}"`).join(',\n');
  return Buffer.from(`/* XPM */\nstatic char *${name}[] = {\n${body}\n};\n`);
}

export function encodePng({ width, height, pixels }: Bitmap): Buffer {
  const png = new PNG({ width, height });
  png.data.set(pixels);
  // Flat colours pack best unfiltered.
  return PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
}

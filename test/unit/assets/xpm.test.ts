import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeImage, readImage } from '../../../src/assets/image.ts';
import { IS_DEBIAN_12 } from '../../support/debian.ts';
import {
  BLUE,
  CLEAR,
  convert,
  debianThemes,
  drawnXpm,
  folderOf,
  RED,
  SAVINGS,
  xpmOf,
} from './fixtures.ts';

const decode = (text: string | Buffer) => [...decodeImage(Buffer.from(text), 'a.xpm').pixels];

/** Ours against ImageMagick's, but for the colour of pixels that cannot be seen. */
function expectSameAsImageMagick(file: string) {
  const theirs = convert(file, '-depth', '8', 'rgba:-');
  for (let at = 0; at < theirs.length; at += 4)
    if (theirs[at + 3] === 0) theirs.fill(0, at, at + 4);
  expect(theirs.equals(readImage(file).pixels), file).toBe(true);
}

test.each([
  ['c #f80', [255, 136, 0, 255]],
  ['c #FF8001', [255, 128, 1, 255]],
  ['c #fff800000', [255, 128, 0, 255]],
  ['c #ffff80800101', [255, 128, 1, 255]],
  ['c #80ff03dc7fff', [128, 3, 127, 255]],
  ['c #000000', [0, 0, 0, 255]],
  ['c #ff000080', [255, 0, 0, 128]],
  ['c rgb:f/80/0', [255, 128, 0, 255]],
  ['c NONE', CLEAR],
  ['s background c None', CLEAR],
  ['s None', CLEAR],
  ['c Gray73', [186, 186, 186, 255]],
  ['c grey73', [186, 186, 186, 255]],
  ['c gray', [190, 190, 190, 255]],
  ['c green', [0, 255, 0, 255]],
  ['c maroon', [176, 48, 96, 255]],
  ['c purple', [160, 32, 240, 255]],
  ['c light goldenrod yellow m white', [250, 250, 210, 255]],
  ['m white g4 black g gray50 c red s eye', RED],
  ['m white g4 black g gray50', [127, 127, 127, 255]],
  ['m white g4 black', [0, 0, 0, 255]],
  ['m white', [255, 255, 255, 255]],
  ['s c c blue', BLUE],
  ['c nonesuch m blue', BLUE],
])('the colour "%s"', (entry, rgba) => {
  expect(decode(xpmOf('1 1 1 1', `x\t${entry}`, 'x'))).toEqual(rgba);
});

test('any punctuation may stand for a pixel, and stands for no other', () => {
  const palette = [...'^!-/]\\['].map((code) => `${code} c red`);
  expect(decode(xpmOf('7 1 7 1', ...palette, '^!-/]\\['))).toEqual(Array(7).fill(RED).flat());
  expect(() => decode(xpmOf('1 1 7 1', ...palette, '+'))).toThrow('has a pixel "+"');
});

test.each([1, 2, 3, 7])('%i characters a pixel', (depth) => {
  const [red, blue] = ['c'.padEnd(depth), ' '.repeat(depth)];
  const xpm = xpmOf(`2 1 2 ${depth}`, `${red} c red`, `${blue} c blue`, blue + red);
  expect(decode(xpm)).toEqual([...BLUE, ...RED]);
});

test('comments, a hotspot and extensions are passed over', () => {
  const xpm = `/* XPM */ /* "not" a string */
    static const char * const a[] = { // nor "this"
    " 4 1 3 1 0 0 XPMEXT", /* colours
    */ "/ c red", "* c blue", "\\ c None",
    "/*/\\",
    "XPMEXT note text", "XPMENDEXT"};`;
  expect(decode(xpm)).toEqual([...RED, ...BLUE, ...RED, ...CLEAR]);
});

test.each(SAVINGS)('an XPM saved as %s', (_name, save) => {
  expect(decode(save(drawnXpm('r', 'b')))).toEqual([...RED, ...BLUE]);
});

test("GIMP's layout", () => {
  const xpm =
    '/* XPM */\nstatic char * my sheet_xpm[] = {\n"2 1 2 1",\n" \tc None",\n".\tc #0000FF",\n" ."};\n';
  expect(decode(xpm)).toEqual([...CLEAR, ...BLUE]);
});

test.each([
  [drawnXpm('rr', 'rx'), 'a.xpm:8:3: has a pixel "x" that is not in its colour table'],
  [xpmOf('1 1 1 2', 'rr c red', 'rx'), 'has a pixel "rx"'],
  [xpmOf('1 1 1 3', 'rrr c red', 'rrx'), 'has a pixel "rrx"'],
  [drawnXpm('rr', 'r'), 'a.xpm:8:3: has 1 characters in row 2, which needs 2'],
  [xpmOf('1 2 1 1', 'r c red', 'r'), 'ends early, short of its 2 rows'],
  [xpmOf('1 1 1 1', 'r c redd', 'r'), 'a.xpm:4:2: has an unknown colour, "c redd"'],
  [xpmOf('1 1 1 1', 'r c #12345', 'r'), 'unknown colour'],
  [xpmOf('1 1 2 1', 'r c red', 'r'), 'declares 2 colours, but entry 2 is not'],
  [xpmOf('one two'), 'a.xpm:3:2: must start with'],
  [xpmOf('1 1 1 0'), '0 characters a pixel'],
  [xpmOf('0 5 1 1'), 'at least 1x1'],
  [xpmOf('40000 1 1 1'), 'the limit is 32767 a side'],
  [xpmOf('30000 30000 1 1'), 'the limit is 16000000 in all'],
  [xpmOf('1 1 99999999 1'), 'has 99999999 colours'],
  ['BM6', 'is no PNG, GIF or XPM3'],
  ['', 'is empty'],
])('a broken XPM names its cause (%#)', (xpm, message) => {
  expect(() => decode(xpm)).toThrow(message);
});

describe('pixel for pixel with ImageMagick', { tags: 'packages' }, () => {
  test("every XPM of Debian's themes", () => {
    const files = readdirSync(debianThemes(), { recursive: true, encoding: 'utf8' }).filter(
      (name) => name.endsWith('.xpm'),
    );
    expect(files.length).toBeGreaterThan(40);
    for (const name of files) expectSameAsImageMagick(join(debianThemes(), name));
  });

  test.each([
    ['many colours', ['rose:']],
    ['16 bits a channel', ['-size', '4x256', 'gradient:red-blue', '-depth', '16']],
    ['greys', ['-size', '1x256', 'gradient:', '-depth', '8']],
    ['black and white', ['rose:', '-monochrome']],
    ['transparency', ['-size', '9x9', 'xc:none', '+antialias', '-draw', 'circle 4,4 4,1']],
  ])('its own XPM with %s', (_name, args) => {
    const file = join(folderOf(), 'a.xpm');
    convert(...args, file);
    expectSameAsImageMagick(file);
  });

  test('every colour that it writes by name', () => {
    const colours = [...String(convert('-list', 'color')).matchAll(/ (srgb\(\d+,\d+,\d+\))/g)];
    const unique = [...new Set(colours.map(([, colour]) => `xc:${colour}`))];
    expect(unique.length).toBeGreaterThan(400);
    const folder = folderOf();
    // It would reduce more than 256 colours.
    for (let at = 0; at < unique.length; at += 200) {
      const [png, xpm] = [join(folder, 'a.png'), join(folder, 'a.xpm')];
      convert(...unique.slice(at, at + 200), '+append', '-depth', '8', '-write', png, xpm);
      const { pixels } = readImage(xpm);
      const errors = convert(png, '-depth', '8', 'rgba:-').map((value, byte) =>
        Math.abs(value - pixels[byte]),
      );
      // ImageMagick 7 may write the name of a neighbour, such as gray11 for gray12.
      expect(Math.max(...errors)).toBeLessThanOrEqual(IS_DEBIAN_12 ? 0 : 3);
    }
  });
});

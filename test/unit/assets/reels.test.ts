import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sideBySide } from '../../../src/assets/bitmaps.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { encodePng } from '../../../src/assets/png.ts';
import { decodeGif } from '../../../src/assets/reels/gif.ts';
import { cellOf, cornerOf } from '../../../src/assets/theme.ts';
import { asepriteOf, gifOf, numbered, painted, poses } from '../../support/drawings.ts';
import { colourOf, EYE } from '../../support/shimeji-pack.ts';
import {
  brief,
  CLEAR,
  convert,
  flatPng,
  folderOf,
  pixelAt,
  RED,
  SAVINGS,
  themeOf,
} from './fixtures.ts';

const OTHERS = 'define walker pixmap a.xpm define faller pixmap a.xpm\n';

function load(keys: string, files, scale = 1) {
  const { theme, diagnostics } = loadTheme(
    themeOf(`${OTHERS}define action0 ${keys}`, files),
    scale,
  );
  return { ...theme?.toons[0].activities.action0, said: brief(diagnostics).join('\n') };
}

function at({ sheet }, picture: number, x: number, y: number, direction = sheet.directions - 1) {
  const corner = cornerOf(sheet, cellOf(sheet, picture, direction));
  return pixelAt(sheet.image, corner.x + x, corner.y + y);
}

/** Each frame as "its picture's number:its milliseconds". */
const played = (activity, part = 'cycle') =>
  activity.timeline[part]
    .map(({ picture, duration }) => `${at(activity, picture, 20, 20)[0]}:${duration}`)
    .join(' ');

describe('a GIF', () => {
  const files = { 'b.gif': gifOf(poses(1, 2, 3), 50, 200, 0) };

  test('has its own size and timing, whatever the defaults say, and faces right', () => {
    const activity = load('pixmap b.gif width 9 frames 2 directions 2', files);
    expect([activity.said, played(activity)]).toEqual(['', '1:50 2:200 3:100']);
    expect(activity.sheet).toMatchObject({ width: 48, height: 48, directions: 2 });
    expect([at(activity, 0, 31, 11, 1), at(activity, 0, 16, 11, 0), at(activity, 0, 0, 0)]).toEqual(
      [EYE, EYE, CLEAR],
    );
  });

  test('takes a timeline, a way in, and another facing', () => {
    expect(played(load('pixmap b.gif show 3,1 show 2 duration 7', files))).toBe('3:100 1:50 2:7');
    const led = load('pixmap b.gif intro 1', files);
    expect([played(led), played(led, 'intro')]).toEqual(['1:50 2:200', '3:100']);
    expect(at(load('pixmap b.gif faces left', files), 0, 31, 11, 0)).toEqual(EYE);
    expect(load('pixmap b.gif faces front', files).sheet.directions).toBe(1);
  });

  test.each([
    ['optimised', '-layers', 'optimize'],
    ['interlaced, with a comment', '-interlace', 'GIF', '-set', 'comment', 'Hello'],
    ['restoring what was there', '-set', 'dispose', 'previous'],
    ['drawn over', '-set', 'dispose', 'none'],
  ])('that is %s decodes as ImageMagick has it', { tags: 'packages' }, (_, ...options) => {
    const pictures = [0, 9, 20, 3].map((x, index) =>
      painted(40, 30, [x, x, 17, 9, colourOf(40 * index)], [30, 2, 5, 25, EYE]),
    );
    const folder = folderOf({ 'a.gif': gifOf(pictures) });
    const gif = convert(join(folder, 'a.gif'), ...options, 'gif:-');
    const saved = join(folderOf({ 'b.gif': gif }), 'b.gif');
    const expected = convert(
      saved,
      '-coalesce',
      '+append',
      '-background',
      'black',
      '-alpha',
      'background',
      '-depth',
      '8',
      'rgba:-',
    );
    const ours = sideBySide(decodeGif(gif, 'b.gif', () => {}).pictures);
    expect(Buffer.from(ours.pixels).equals(expected)).toBe(true);
  });

  test('that fills its table of codes decodes whole', () => {
    const blocks = Array.from({ length: 30_000 }, (_, dot) => [
      dot % 200,
      Math.floor(dot / 200),
      1,
      1,
      colourOf((dot * dot) % 251),
    ]);
    const picture = painted(200, 150, ...blocks);
    const [decoded] = decodeGif(gifOf([picture]), 'a.gif', () => {}).pictures;
    expect(Buffer.from(decoded.pixels).equals(picture.pixels)).toBe(true);
  });

  test('that is cut short, or whose codes refer to themselves, is called damaged', () => {
    const whole = files['b.gif'];
    expect(load('pixmap b.gif', { 'b.gif': whole.subarray(0, -20) }).said).toMatch(
      /damaged GIF \(it ends early\).*left out/,
    );
    // The codes are "clear", and then three times the one that is yet to be defined.
    const looping = Buffer.from(
      '47494638396104000400800000000000ffffff2c0000000004000400000202b40d003b',
      'hex',
    );
    expect(load('pixmap b.gif', { 'b.gif': looping }).said).toContain('a code is wrong');
  });

  test('past a limit is refused before it is decoded', () => {
    const huge = Buffer.from(files['b.gif']);
    huge.writeUInt32LE(0xffffffff, 6);
    expect(load('pixmap b.gif', { 'b.gif': huge }).said).toMatch(/error .*3 frames of 65535x65535/);
    const many = gifOf(Array(1001).fill(painted(1, 1)));
    expect(load('pixmap b.gif', { 'b.gif': many }).said).toContain('the limit is 1000 frames');
  });

  test('that is longer than a display can hold in one row is wrapped', () => {
    const { sheet } = load('pixmap b.gif faces front', {
      'b.gif': gifOf(Array(40).fill(painted(1000, 2))),
    });
    expect([sheet.pictures, sheet.image.width <= 32_767]).toEqual([40, true]);
  });
});

describe('numbered frames', () => {
  const frames = poses(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);

  test.each([
    ['walk*.png', (number) => `walk${number}.png`],
    ['"Walk (*).png"', (number) => `walk (${number}).PNG`],
    ['frames/v2_*.png', (number) => `frames/v2_${String(number - 1).padStart(4, '0')}.png`],
  ])('%s play by their numbers', (pixmap, name) => {
    const strangers = { 'walk_fast1.png': flatPng(9, 9, RED), 'walk1@2x.png': flatPng(9, 9, RED) };
    const activity = load(`pixmap ${pixmap} duration 80`, {
      ...strangers,
      ...numbered(name, frames),
    });
    expect([activity.said, played(activity)]).toEqual([
      '',
      frames.map((_, index) => `${index + 1}:80`).join(' '),
    ]);
  });

  test('of different sizes stand on the middle of their bottom edges', () => {
    const activity = load('pixmap w*.png', {
      'w1.png': flatPng(2, 2, RED),
      'w2.png': flatPng(6, 5, EYE),
    });
    expect(
      [
        [2, 3],
        [1, 3],
        [2, 2],
      ].map(([x, y]) => at(activity, 0, x, y)),
    ).toEqual([RED, CLEAR, CLEAR]);
  });

  test('a fault names the frame, or the pattern that would fit', () => {
    const files = numbered((number) => `walk_${number}.png`, poses(1, 2));
    expect(load('pixmap walk*.png', files).said).toContain(
      'fits no file (did you mean "walk_*.png"?)',
    );
    expect(load('pixmap walk_*.png', { ...files, 'walk_3.png': '' }).said).toContain(
      'needs "walk_3.png", which is empty',
    );
  });
});

describe('an Aseprite export', () => {
  const tags = [
    ['idle', 0, 1],
    ['Walk left', 1, 3, 'reverse'],
    ['sway', 1, 4, 'pingpong'],
    ['yaws', 2, 4, 'pingpong_reverse'],
  ];
  const files = asepriteOf('cat', poses(1, 2, 3, 4, 5), tags);

  test.each([
    ['cat.json', '1:100 2:110 3:120 4:130 5:140'],
    ['cat.json:IDLE', '1:100 2:110'],
    ['"cat.json:Walk left"', '4:130 3:120 2:110'],
    ['cat.json:sway', '2:110 3:120 4:130 5:140 4:130 3:120'],
    ['cat.json:yaws', '5:140 4:130 3:120 4:130'],
  ])('%s plays as Aseprite does', (pixmap, expected) => {
    expect(played(load(`pixmap ${pixmap}`, files))).toBe(expected);
    expect(
      played(
        load(`pixmap ${pixmap}`, asepriteOf('cat', poses(1, 2, 3, 4, 5), tags, { isArray: true })),
      ),
    ).toBe(expected);
  });

  test.each(SAVINGS)('reads in %s', (_, save) => {
    expect(
      played(load('pixmap cat.json:idle', { ...files, 'cat.json': save(files['cat.json']) })),
    ).toBe('1:100 2:110');
  });

  test("a trimmed frame goes back to its place, and the image is found away from its artist's machine", () => {
    const json = JSON.parse(files['cat.json']);
    json.meta.image = 'C:\\Users\\me\\cat.png';
    Object.assign(json.frames['cat 0.ase'], {
      frame: { x: 14, y: 10, w: 20, h: 30 },
      spriteSourceSize: { x: 15, y: 12, w: 20, h: 30 },
    });
    const activity = load('pixmap cat.json:idle', { ...files, 'cat.json': JSON.stringify(json) });
    expect([activity.sheet.width, at(activity, 0, 34, 12), at(activity, 0, 34, 11)]).toEqual([
      48,
      EYE,
      CLEAR,
    ]);
  });

  test.each([
    ['cat.json:run', files, 'has no frames tagged "run" (its tags are "idle", "Walk left"'],
    ['cats.json:idle', files, 'does not exist (did you mean "cat.json"?)'],
    ['cat.json', { 'cat.json': files['cat.json'] }, 'needs "cat.png" beside it'],
    ['cat.json', { ...files, 'cat.png': flatPng(9, 9, RED) }, 'export both files again'],
    ['cat.json', { 'cat.json': '{"frames":' }, 'is no whole Aseprite export'],
  ])('fault %# names its cause', (pixmap, given, message) => {
    expect(load(`pixmap ${pixmap}`, given).said).toContain(message);
  });
});

test.each([1, 2])('a sheet in %i columns plays in reading order', (columns) => {
  const cells = [0, 1, 2, 3].map((index) => [
    48 * (index % columns),
    48 * Math.floor(index / columns),
    48,
    48,
    colourOf(index + 1),
  ]);
  const sheet = painted(48 * columns, 192 / columns, ...cells);
  const activity = load(`pixmap b.png width 48 height 48 frames 3 columns ${columns}`, {
    'b.png': encodePng(sheet),
  });
  expect([activity.said, played(activity)]).toEqual(['', '1:60 2:60 3:60']);
});

test.each(['b.gif', 'b*.png', 'b.json:c'])('a sheet that is called %s is still a sheet', (name) => {
  const { sheet, said } = load(`pixmap ${name} frames 2`, { [name]: flatPng(60, 30, RED) });
  expect([said, sheet.width, sheet.pictures]).toEqual(['', 30, 2]);
});

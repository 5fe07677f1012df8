import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readImage } from '../../../src/assets/image.ts';
import { decodeGif } from '../../../src/assets/reels/gif.ts';
import { glyphsOf } from '../../../src/workshop/preview/font.ts';
import { previewTheme } from '../../../src/workshop/preview/preview.ts';
import {
  BLUE,
  convert,
  flatPng,
  folderOf,
  MINIMAL,
  RED,
  themeOf,
  writeFiles,
} from '../assets/fixtures.ts';

const PLAIN = { seed: 1, scale: 1 };

function preview(folder: string, name: string, options = {}) {
  const file = join(folderOf(), name);
  previewTheme(folder, file, { ...PLAIN, ...options });
  return file;
}

function countOf(colour: number[], pixels: Uint8Array) {
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4) {
    if (colour.every((value, channel) => Math.abs(pixels[at + channel] - value) < 8)) count++;
  }
  return count;
}

test.each([1, 2])('the contact sheet shows every frame once, at scale %i', (scale) => {
  const config = `${MINIMAL}frames 4 directions 2 define action0 pixmap b.png frames 100`;
  const folder = themeOf(config, { 'b.png': flatPng(3000, 30, BLUE) });
  const { pixels } = readImage(preview(folder, 'sheet.PNG', { scale }));
  const frame = (30 * scale) ** 2;
  expect([countOf(RED, pixels), countOf(BLUE, pixels)]).toEqual([9 * frame, 100 * frame]);
});

test('it shows the new activities, with their intros and outros', () => {
  const config = `${MINIMAL}#xp4 define sitter pixmap b.png frames 2 intro 3 outro 1`;
  const { pixels } = readImage(
    preview(themeOf(config, { 'b.png': flatPng(300, 30, BLUE) }), 'a.png'),
  );
  expect(countOf(BLUE, pixels)).toBe(6 * 30 * 30);
});

test.each([
  'speed 5',
  'speed 4.5',
  'temper shy',
  'name drop',
  'body 9x9+1+1',
  'duration 90',
  'shift 1,1',
  'show 1,1',
])('the contact sheet is labelled with %s', (setting) => {
  const folder = themeOf(MINIMAL);
  const before = readFileSync(preview(folder, 'a.png'));
  writeFiles(folder, { config: MINIMAL + setting });
  expect(readFileSync(preview(folder, 'a.png')).equals(before)).toBe(false);
});

test('each letter and digit has a glyph of its own', () => {
  const lower = 'abcdefghijklmnopqrstuvwxyz';
  const text = `${lower}${lower.toUpperCase()}0123456789?,-`;
  expect(new Set(glyphsOf(text).map(({ rows }) => rows.join().replaceAll(' ', ''))).size).toBe(
    text.length,
  );
  expect(glyphsOf('é猫')).toEqual(glyphsOf('e?'));
});

test(
  'the film shows toons that move, leave no trail and go, at the pace of the theme',
  { tags: 'packages' },
  () => {
    const file = preview(themeOf(`delay 80 ${MINIMAL}`), 'a.gif');
    const frame = (range: string) =>
      convert(`${file}[${range}]`, '-flatten', '-depth', '8', 'rgba:-');
    const [first, later] = [frame('0'), frame('0-40')];
    for (const pixels of [first, later]) {
      expect(countOf(RED, pixels)).toBeGreaterThan(3 * 900);
      expect(countOf(RED, pixels)).toBeLessThanOrEqual(10 * 900);
    }
    expect(first.equals(later)).toBe(false);
    expect(countOf(RED, frame('0--1'))).toBe(0);
    expect(String(convert(`${file}[0]`, '-format', '%T', 'info:'))).toBe('8');
  },
);

test('a seed fixes the film', () => {
  const folder = themeOf(MINIMAL);
  const [one, again, other] = [1, 1, 2].map((seed) =>
    readFileSync(preview(folder, 'a.gif', { seed })),
  );
  expect([one.equals(again), one.equals(other)]).toEqual([true, false]);
});

test.each([
  ['a.jpg', 'end the name with .png'],
  ['gone/a.png', 'its folder does not exist'],
  ['a@2x.png', 'is part of the theme'],
  ['icon.png', 'is part of the theme'],
])('%s is refused as the output', (name, cause) => {
  const png = flatPng(240, 120, BLUE);
  const folder = themeOf(MINIMAL, { 'a@2x.png': png, 'icon.png': png, about: 'icon icon.png' });
  expect(() => previewTheme(folder, join(folder, name), PLAIN)).toThrow(cause);
});

test('one activity can be shown alone, by its name, as a sheet or as a film at its own pace', () => {
  const config = `${MINIMAL}define action0 name Nod pixmap b.png frames 3 duration 120 faces right`;
  const folder = themeOf(config, { 'b.png': flatPng(90, 30, BLUE) });
  const { pixels } = readImage(preview(folder, 'a.png', { activity: 'nod' }));
  expect([countOf(RED, pixels), countOf(BLUE, pixels)]).toEqual([0, 6 * 900]);
  const film = decodeGif(
    readFileSync(preview(folder, 'a.gif', { activity: 'nod' })),
    'a.gif',
    () => {},
  );
  expect([film.durations, countOf(BLUE, film.pictures[5].pixels)]).toEqual([
    Array(6).fill(60),
    2 * 900,
  ]);
  expect(() => preview(folder, 'a.png', { activity: 'bow' })).toThrow(
    /choose from Nod, faller, walker/,
  );
});

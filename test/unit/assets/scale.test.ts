import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import {
  BLUE,
  brief,
  CLEAR,
  drawnXpm,
  flatPng,
  MINIMAL,
  pixelAt,
  RED,
  redXpm,
  themeOf,
} from './fixtures.ts';

const walkerAt = (folder: string, scale: number) =>
  loadTheme(folder, scale).theme!.toons[0].activities.walker;

test('sizes and speeds scale together; counts and time do not', () => {
  const folder = themeOf(`frames 4 speed 4 acceleration 1 terminal_velocity 0 loop 3 ${MINIMAL}`);
  expect(walkerAt(folder, 1.5)).toMatchObject({
    width: 45,
    height: 45,
    frames: 4,
    speed: 6,
    acceleration: 2,
    terminalVelocity: 0,
    loop: 3,
    sheet: { width: 180, height: 45 },
  });
  expect(walkerAt(folder, 0.25)).toMatchObject({ width: 8, speed: 1, acceleration: 1 });
  expect(loadTheme(folder, 3).theme!.delay).toBe(60);
});

test.each([2, 3, 8])('at scale %i each pixel becomes a crisp square', (scale) => {
  const folder = themeOf(`width 3 height 2 ${MINIMAL}`, { 'a.xpm': drawnXpm('rb.', '.rb') });
  const { sheet } = walkerAt(folder, scale);
  const drawing = [
    [RED, BLUE, CLEAR],
    [CLEAR, RED, BLUE],
  ];
  const enlarged = drawing.flatMap((row) =>
    Array(scale)
      .fill(row.flatMap((pixel) => Array(scale).fill(pixel).flat()))
      .flat(),
  );
  expect([...sheet.pixels]).toEqual(enlarged);
});

test('at any scale, no frame takes colour from its neighbours', () => {
  const [upper, lower] = ['rrrrrbbbbbrrrrr.', 'bbbbbrrrrrbbbbb.'];
  const folder = themeOf(`width 5 height 3 frames 3 directions 2 ${MINIMAL}`, {
    'a.xpm': drawnXpm(upper, upper, upper, lower, lower, lower),
  });
  const property = fc.property(fc.integer({ min: 25, max: 800 }), (percent) => {
    const { sheet, width, height } = walkerAt(folder, percent / 100);
    const expected = [];
    for (let y = 0; y < 2 * height; y++) {
      for (let x = 0; x < 3 * width; x++) {
        expected.push(...((Math.floor(x / width) + Math.floor(y / height)) % 2 ? BLUE : RED));
      }
    }
    expect(Buffer.from(expected).equals(sheet.pixels)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a blended edge fades out without darkening', () => {
  const folder = themeOf(`width 2 height 1 ${MINIMAL}`, { 'a.xpm': drawnXpm('r.') });
  expect(pixelAt(walkerAt(folder, 1.5).sheet, 1, 0)).toEqual([255, 0, 0, 128]);
});

describe('name@2x.png', () => {
  const withTwin = (twin = flatPng(240, 120, BLUE)) => themeOf(MINIMAL, { 'a@2x.png': twin });

  test.each([
    [0.5, RED],
    [1, RED],
    [1.25, BLUE],
    [2, BLUE],
    [3, BLUE],
  ])('at scale %d', (scale, colour) => {
    const folder = withTwin();
    expect(pixelAt(walkerAt(folder, scale).sheet, 0, 0)).toEqual(colour);
    expect(loadTheme(folder, scale).files.includes(join(folder, 'a@2x.png'))).toBe(scale > 1);
  });

  test('is watched for while it is absent', () => {
    const folder = themeOf(MINIMAL);
    expect(loadTheme(folder, 2)).toMatchObject({
      diagnostics: [],
      files: expect.arrayContaining([join(folder, 'a@2x.png')]),
    });
  });

  test('with damage deep inside gives way too, and a check reports it', () => {
    const twin = flatPng(240, 120, BLUE);
    twin[60] ^= 0xff;
    const folder = withTwin(twin);
    expect(pixelAt(walkerAt(folder, 2).sheet, 0, 0)).toEqual(RED);
    expect(findProblems(folder)[0].message).toContain('"a@2x.png" is a damaged PNG');
  });

  test('gives way to a sheet that was saved later', () => {
    const folder = withTwin();
    utimesSync(join(folder, 'a@2x.png'), 1000, 1000);
    expect(pixelAt(walkerAt(folder, 2).sheet, 0, 0)).toEqual(RED);
    expect(loadTheme(folder, 2).diagnostics[0].message).toContain('is older than "a.xpm"');
  });

  test.each([
    [flatPng(240, 100, BLUE), 'is 240x100, not 240x120'],
    [flatPng(240, 120, BLUE).subarray(0, 60), 'is a damaged PNG'],
  ])('is passed over when unfit (%#)', (twin, cause) => {
    const folder = withTwin(twin);
    expect(pixelAt(walkerAt(folder, 2).sheet, 0, 0)).toEqual(RED);
    expect(loadTheme(folder, 2).diagnostics[0].message).toContain(cause);
  });
});

test.each([
  [
    'width 1000 height 1 frames 5',
    redXpm(5000, 1),
    '"a.xpm" is 40000x8; the limit is 32767 a side',
  ],
  [
    'width 1000 height 1000 frames 2',
    redXpm(2000, 1000),
    'the theme passes its limit of 100000000 pixels',
  ],
])('limits hold after scaling: %s', (sizes, xpm, excess) => {
  const folder = themeOf(`${sizes}\n${MINIMAL}`, { 'a.xpm': xpm });
  expect(loadTheme(folder, 1).diagnostics).toEqual([]);
  expect(brief(loadTheme(folder, 8).diagnostics)[0]).toBe(
    `2:22 error at scale 8, ${excess}; use a smaller --scale`,
  );
});

test.each([0, 0.2, 9, NaN])('scale %d is refused', (scale) => {
  expect(loadTheme(themeOf(MINIMAL), scale).diagnostics[0].message).toContain('from 0.25 to 8');
});

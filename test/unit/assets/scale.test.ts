import { appendFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { copyPixels } from '../../../src/assets/lazy-bitmap.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { affordableFrames, pack } from '../../../src/assets/packing.ts';
import { encodePng } from '../../../src/assets/png.ts';
import { cellCount, cornerOf } from '../../../src/assets/theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { asRow } from '../../support/describe-theme.ts';
import { rect, Stage } from '../../support/stage.ts';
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
  writeFiles,
} from './fixtures.ts';
import { header, pngOf, zeros } from './png-chunks.ts';

const walkerAt = (folder: string, scale: number) =>
  asRow(loadTheme(folder, scale).theme!.toons[0].activities.walker);

test('sizes and speeds scale together; counts and time do not', () => {
  const folder = themeOf(`frames 4 speed 4 acceleration 1 terminal_velocity 0 loop 3 ${MINIMAL}`);
  expect(walkerAt(folder, 1.5)).toMatchObject({
    width: 45,
    height: 45,
    frames: 4,
    speed: 6,
    acceleration: 1.5,
    terminalVelocity: 0,
    loop: 3,
    sheet: { width: 180, height: 45 },
  });
  expect(walkerAt(folder, 0.25)).toMatchObject({ width: 8, speed: 1, acceleration: 0.25 });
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

  const DAMAGED = /^1:22 warning "a@2x.png" is a damaged PNG .*; "a.xpm" is enlarged instead$/;

  test.each([20, 45, 60, -14])('with byte %i damaged gives way, with a warning at once', (at) => {
    const twin = flatPng(240, 120, BLUE);
    twin[(twin.length + at) % twin.length] ^= 0xff;
    const folder = withTwin(twin);
    expect(pixelAt(walkerAt(folder, 2).sheet, 0, 0)).toEqual(RED);
    expect(brief(loadTheme(folder, 2).diagnostics)[0]).toMatch(DAMAGED);
    expect(brief(findProblems(folder))[0]).toMatch(DAMAGED);
  });

  test('with damage under a right checksum gives way, with one warning when it is drawn', () => {
    const folder = withTwin(pngOf(header(240, 120), zeros(5)));
    const late = [];
    const { theme, diagnostics } = loadTheme(folder, 2, (warning) => late.push(warning));
    const { sheet } = asRow(theme.toons[0].activities.walker);
    copyPixels(sheet);
    expect(pixelAt(sheet, 0, 0)).toEqual(RED);
    expect(brief([...diagnostics, ...late])).toEqual([expect.stringMatching(DAMAGED)]);
    expect(brief(findProblems(folder))[0]).toMatch(DAMAGED);
  });

  test('as a link to nothing earns a warning', () => {
    const folder = themeOf(MINIMAL);
    symlinkSync('gone.png', join(folder, 'a@2x.png'));
    for (const [first] of [loadTheme(folder, 2).diagnostics, findProblems(folder)]) {
      expect(first.message).toMatch(/^"a@2x.png" .*enlarged instead$/);
    }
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

describe('a large theme', () => {
  /** X's software renderer draws nothing from a pixmap with a side of 32767. */
  const LONGEST_SIDE = 32_766;
  const sheetsOf = ({ toons }) => [
    ...new Set(
      toons.flatMap(({ activities }) => Object.values(activities).map(({ sheet }) => sheet.image)),
    ),
  ];
  const longestSide = (sheets) =>
    Math.max(...sheets.flatMap(({ width, height }) => [width, height]));
  const area = (sheets) => sheets.reduce((sum, { width, height }) => sum + width * height, 0);

  /** Each frame is one colour: its number in red, its direction in green. */
  function numberedTheme(width, height, frames) {
    const pixels = Buffer.alloc(4 * width * frames * 2 * height);
    for (let at = 0; at < pixels.length / 4; at++) {
      const [frame, direction] = [
        Math.floor(at / width) % frames,
        Math.floor(at / width / frames / height),
      ];
      pixels.set([frame, direction, 0, 255], 4 * at);
    }
    const sheet = encodePng({ width: width * frames, height: 2 * height, pixels });
    const config = `width ${width} height ${height} frames ${frames} directions 2 speed 0\n${MINIMAL}`;
    return themeOf(config, { 'a.xpm': sheet });
  }

  /** The [frame, direction] that a presenter would draw at each step of one play of the walk. */
  function drawnWalk(theme, heading) {
    const stage = new Stage({}, { areas: [rect(0, 0, 4000, 3000)] });
    const { simulation } = stage;
    simulation.setThemes([theme]);
    const { walker } = theme.toons[0].activities;
    stage.put('walker', 1000, 3000 - walker.sheet.height, heading);
    return Array.from({ length: walker.timeline.cycle.length }, () => {
      const list = simulation.drawList();
      const shown = simulation.sheets[list.sheet[0]];
      const { image: sheet, width, height } = shown;
      expect(list.cell[0]).toBeLessThan(cellCount(shown));
      const { x, y } = cornerOf(shown, list.cell[0]);
      expect(pixelAt(sheet, x + width - 1, y + height - 1)).toEqual(pixelAt(sheet, x, y));
      stage.step();
      return pixelAt(sheet, x, y).slice(0, 2);
    });
  }

  test.each(listThemes(['themes']))(
    'the bundled $name loses nothing at any scale',
    ({ folder }) => {
      for (let scale = 0.25; scale <= 8; scale += 0.25) {
        const { theme, diagnostics } = loadTheme(folder, scale);
        expect(diagnostics).toEqual([]);
        expect(longestSide(sheetsOf(theme))).toBeLessThanOrEqual(LONGEST_SIDE);
      }
    },
  );

  test('wraps a row that is too long for X, and every frame still shows', () => {
    const { theme, diagnostics } = loadTheme(numberedTheme(100, 2, 47), 8);
    expect(diagnostics).toEqual([]);
    expect(longestSide(sheetsOf(theme))).toBeLessThanOrEqual(LONGEST_SIDE);
    for (const [heading, direction] of [
      [-1, 0],
      [1, 1],
    ]) {
      expect(drawnWalk(theme, heading)).toEqual(
        Array.from({ length: 47 }, (_, frame) => [frame, direction]),
      );
    }
  });

  test('past the limit shows fewer frames of long animations, each for longer', () => {
    const folder = numberedTheme(10, 10, 45);
    // Sheets are painted only when drawn, so these cost the test nothing.
    writeFiles(folder, { 'big.xpm': redXpm(9600, 1000) });
    appendFileSync(
      join(folder, 'config'),
      'define exit pixmap big.xpm width 240 height 500 frames 40',
    );
    const { theme, diagnostics } = loadTheme(folder, 8);
    expect(brief(diagnostics)).toEqual([
      expect.stringMatching(/warning at scale 8, .* no animation shows more than 39 of its frames/),
    ]);
    expect(area(sheetsOf(theme))).toBeLessThanOrEqual(600_000_000);
    expect(drawnWalk(theme, 1)).toEqual(
      Array.from({ length: 45 }, (_, frame) => [frame - (frame % 2), 1]),
    );
  });

  test('of any shape has sheets that X can hold', () => {
    const side = fc.integer({ min: 1, max: 1024 });
    const layout = fc.record({
      width: side,
      height: side,
      frames: fc.integer({ min: 1, max: 1000 }),
      directions: fc.constantFrom(1, 2),
    });
    const property = fc.property(layout, fc.integer({ min: 1, max: 32 }), (shape, quarters) => {
      const scale = quarters / 4;
      const { width, height, columns, rows, picturesPerCell } = pack(
        shape,
        scale,
        affordableFrames([shape], scale),
      );
      expect(Math.max(width * columns, height * rows)).toBeLessThanOrEqual(LONGEST_SIDE);
      expect(columns * rows * picturesPerCell).toBeGreaterThanOrEqual(
        shape.frames * shape.directions,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('is refused only if one frame of each animation is too much', () => {
    const config = `width 1000 height 1000 directions 2\n${MINIMAL}width 999 define exit pixmap a.xpm width 998 define angel pixmap a.xpm width 997 define zapped pixmap a.xpm width 996`;
    const folder = themeOf(config, { 'a.xpm': redXpm(1000, 2000) });
    expect(loadTheme(folder, 1).diagnostics).toEqual([]);
    const { theme, diagnostics } = loadTheme(folder, 8);
    expect([theme, ...brief(diagnostics)]).toEqual([
      null,
      '2:22 error at scale 8, the theme passes its limit of 600000000 pixels; use a smaller --scale',
    ]);
  });
});

test.each([0, 0.2, 9, NaN])('scale %d is refused', (scale) => {
  expect(loadTheme(themeOf(MINIMAL), scale).diagnostics[0].message).toContain('from 0.25 to 8');
});

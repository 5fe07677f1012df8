import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { LIMITS } from '../../../src/assets/limits.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import {
  brief,
  debianThemes,
  drawnXpm,
  folderOf,
  MINIMAL,
  redXpm,
  themeOf,
  xpmOf,
} from './fixtures.ts';

const withAngel = (pixmap: string) => `${MINIMAL}define angel pixmap ${pixmap}`;

test("Debian's five themes load without a word", { tags: 'packages' }, () => {
  const loaded = listThemes([debianThemes()]).map(({ folder }) => loadTheme(folder));
  expect(loaded.map(({ theme }) => theme?.name)).toEqual([
    'Big Penguins',
    'Bill',
    'Classic Penguins',
    'Penguins',
    'Turtles',
  ]);
  expect(loaded.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});

test('activities share a sheet, and paths may be absolute', () => {
  const elsewhere = join(folderOf({ 'b.xpm': redXpm(30, 31) }), 'b.xpm');
  const folder = themeOf(withAngel(elsewhere));
  const { theme, files, incomplete } = loadTheme(folder);
  const { walker, faller, angel } = theme!.toons[0].activities;
  expect(walker.sheet.image).toBe(faller.sheet.image);
  expect(angel!.sheet.image.height).toBe(31);
  expect(files).toEqual([join(folder, 'config'), join(folder, 'a.xpm'), elsewhere]);
  expect(incomplete).toBe(false);
});

test('a missing image costs its activity, and is still among the files', () => {
  const folder = themeOf(withAngel('angle.xpm'), { 'angel.xpm': redXpm(30, 30) });
  const { theme, diagnostics, files, incomplete } = loadTheme(folder);
  expect(Object.keys(theme!.toons[0].activities)).toEqual(['walker', 'faller']);
  expect(brief(diagnostics)).toEqual([
    '3:21 warning "angle.xpm" does not exist (did you mean "angel.xpm"?); angel is left out',
  ]);
  expect(files).toContain(join(folder, 'angle.xpm'));
  expect(incomplete).toBe(true);
});

test("a fault in the walker's image is placed there, and spoils the theme", () => {
  const folder = themeOf(MINIMAL, { 'a.xpm': drawnXpm('rx') });
  const { theme, diagnostics } = loadTheme(folder);
  expect(theme).toBeNull();
  expect(diagnostics[0]).toMatchObject({ file: join(folder, 'a.xpm'), line: 7, column: 3 });
  expect(brief(diagnostics)).toContain('1:8 error the toon needs a walker with a readable pixmap');
});

test('names in another case than on disk work, with a warning', () => {
  const folder = folderOf({
    Config: MINIMAL.replace('a.xpm', 'art/B.xpm'),
    'a.xpm': redXpm(30, 30),
    'Art/b.XPM': redXpm(31, 30),
  });
  const { theme, diagnostics, files } = loadTheme(folder);
  expect(theme!.toons[0].activities.walker.sheet.image.width).toBe(31);
  expect(files).toContain(join(folder, 'Art/b.XPM'));
  expect(brief(diagnostics)).toEqual([
    '1:1 warning this file should be named "config"',
    '1:22 warning "art/B.xpm" is spelt "Art/b.XPM" on disk',
  ]);
});

test('an absurd path is only a missing file', () => {
  const { theme, diagnostics } = loadTheme(themeOf(withAngel('a/'.repeat(100_000))));
  expect(theme).not.toBeNull();
  expect(diagnostics[0].message).toMatch(/^"[a/]{60}\.\.\." is too long for a file name/);
});

test('counts are cut to what the sheet holds', () => {
  const { theme, diagnostics } = loadTheme(themeOf(`${MINIMAL}frames 6 height 60 directions 2`));
  expect(theme!.toons[0].activities.faller.sheet).toMatchObject({ pictures: 4, directions: 1 });
  expect(brief(diagnostics)).toEqual([
    '2:22 warning "a.xpm" is 120x60 and holds only 4 of 6 frames and 1 of 2 directions; it would fit ' +
      '"width 30 frames 4" or "width 20 frames 6", with "height 60 directions 1" or "height 30 directions 2"',
  ]);
});

test('a sheet smaller than one frame is an error', () => {
  const { theme, diagnostics } = loadTheme(themeOf(`${MINIMAL}width 200 directions 2`));
  expect(theme).toBeNull();
  expect(brief(diagnostics)).toEqual([
    '2:22 error "a.xpm" is 120x60, smaller than one 200x30 frame; it would fit "width 120 frames 1"',
  ]);
});

test.each([
  ['/dev/zero', 'is a device'],
  ['fifo', 'is a FIFO'],
  ['large.xpm', 'is too large'],
  ['wide.xpm', 'the limit is 32767 a side'],
])('%s as an image is refused', (name, cause) => {
  const folder = themeOf(withAngel(name), { 'large.xpm': '', 'wide.xpm': xpmOf('99999 1 1 1') });
  execFileSync('mkfifo', [join(folder, 'fifo')]);
  truncateSync(join(folder, 'large.xpm'), LIMITS.imageBytes + 1);
  const { theme, diagnostics } = loadTheme(folder);
  expect(theme).toBeNull();
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining(cause) },
  ]);
});

test("the theme's pixels are counted from the headers", () => {
  const names = [0, 1, 2, 3, 4, 5, 6];
  const folder = themeOf(
    MINIMAL + names.map((n) => `define action${n} pixmap ${n}.xpm\n`).join(''),
    Object.fromEntries(names.map((n) => [`${n}.xpm`, xpmOf('4000 4000 1 1')])),
  );
  expect(brief(loadTheme(folder).diagnostics)).toContain(
    '9:23 error "6.xpm" takes the theme past its limit of 100000000 pixels',
  );
});

test.each([
  [{}, 'config does not exist'],
  [{ config: '' }, 'config is empty'],
  [{ 'config/x': '' }, 'config is a folder'],
  [{ config: ' '.repeat(LIMITS.textBytes + 1) }, 'config is too large'],
])('an unusable config (%#) is an error, and is watched', (content, cause) => {
  const folder = folderOf(content);
  expect(loadTheme(folder)).toMatchObject({
    theme: null,
    diagnostics: [{ severity: 'error', message: expect.stringContaining(cause) }],
    files: [join(folder, 'config')],
  });
});

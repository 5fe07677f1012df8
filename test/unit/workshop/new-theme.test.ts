import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { findTheme, themeSearchPath } from '../../../src/assets/find-themes.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { newTheme } from '../../../src/workshop/new-theme.ts';
import {
  BLUE,
  flatPng,
  folderOf,
  MINIMAL,
  pixelAt,
  RED,
  redXpm,
  themeOf,
  writeFiles,
} from '../assets/fixtures.ts';
import { capture } from './output.ts';

test('a copy of Penguins is found by name, with its comments, credits and icon', () => {
  const env = { HOME: folderOf() };
  const folder = newTheme('My Birds', 'themes/Penguins', env);
  expect(folder).toBe(join(env.HOME, '.xpenguins/themes/My_Birds'));
  expect(findTheme('my birds', themeSearchPath(null, env)).folder).toBe(folder);
  expect(readdirSync(folder)).toEqual(readdirSync('themes/Penguins'));
  expect(readFileSync(join(folder, 'config'), 'utf8')).toBe(
    readFileSync('themes/Penguins/config', 'utf8'),
  );
  expect(loadTheme(folder, 2)).toMatchObject({ theme: { name: 'My Birds' }, diagnostics: [] });
  expect(existsSync(readAbout(folder).icon)).toBe(true);
});

test('the copy owns every sheet, though its model links or points elsewhere', () => {
  const root = folderOf({
    'Base/a.xpm': redXpm(31, 30),
    'Base/b.xpm': redXpm(32, 30),
    'Model/config': `${MINIMAL}define angel pixmap ../Base/a.xpm define exit pixmap ../Base/a.xpm#x\n`,
  });
  symlinkSync('../Base/b.xpm', join(root, 'Model/a.xpm'));
  chmodSync(join(root, 'Base/b.xpm'), 0o444);
  const folder = newTheme('Copy', join(root, 'Model'), { HOME: folderOf() });
  const { theme, files } = loadTheme(folder);
  expect(files).toEqual(['config', 'a.xpm', '2-a.xpm'].map((name) => join(folder, name)));
  expect(Object.values(theme!.toons[0].activities).map(({ sheet }) => sheet.image.width)).toEqual([
    32, 32, 31, 31,
  ]);
  const stats = lstatSync(join(folder, 'a.xpm'));
  expect([stats.isFile(), stats.mode & 0o200]).toEqual([true, 0o200]);
});

test('an edit made at once wins over the copied @2x', () => {
  const model = themeOf(MINIMAL, { 'a@2x.png': flatPng(240, 120, BLUE) });
  for (const name of ['a.xpm', 'a@2x.png']) utimesSync(join(model, name), 1000, 1000);
  const folder = newTheme('Copy', model, { HOME: folderOf() });
  const shown = () =>
    pixelAt(loadTheme(folder, 2).theme!.toons[0].activities.walker.sheet.image, 0, 0);
  expect(shown()).toEqual(BLUE);
  writeFiles(folder, { 'a.xpm': redXpm(120, 60) });
  expect(shown()).toEqual(RED);
});

test.each([
  '.xpenguins/themes/Mine/notes',
  '.xpenguins/themes/Mine',
  '.xpenguins/themes/MINE/config',
  '.local/share/xpenguins/themes/Mine/config',
])('%s is neither overwritten nor hidden', (file) => {
  const home = folderOf({ [file]: 'kept' });
  expect(() => newTheme('Mine', themeOf(MINIMAL), { HOME: home })).toThrow('already exists');
  expect(readFileSync(join(home, file), 'utf8')).toBe('kept');
});

test.each(['', ' ', '..', '../x', 'a/b', '.hidden', '-x', 'a\x1bb', 'x'.repeat(300)])(
  '%j is no name',
  (name) => {
    const home = folderOf();
    expect(() => newTheme(name, themeOf(MINIMAL), { HOME: home })).toThrow('cannot name a theme');
    expect(readdirSync(home)).toEqual([]);
  },
);

test('a broken model makes nothing', () => {
  const home = folderOf();
  const printed = capture(process.stderr);
  expect(() => newTheme('Copy', themeOf('delay 5'), { HOME: home })).toThrow('cannot be used');
  expect(printed()).toContain('has no walker');
  expect(readdirSync(home)).toEqual([]);
});

test('without a usable home, the message says so', () => {
  const model = themeOf(MINIMAL);
  expect(() => newTheme('Copy', model, {})).toThrow('set HOME');
  expect(() => newTheme('Copy', model, { HOME: join(model, 'config') })).toThrow('cannot write');
});

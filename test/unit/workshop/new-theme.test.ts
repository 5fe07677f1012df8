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
import { describe, expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { findTheme, themeSearchPath } from '../../../src/assets/find-themes.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { sideBySide } from '../../../src/assets/bitmaps.ts';
import { encodePng } from '../../../src/assets/png.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { newStarter, newTheme, newThemeOfDrawings } from '../../../src/workshop/new-theme.ts';
import { packTheme } from '../../../src/workshop/pack-theme.ts';
import { removeTheme } from '../../../src/workshop/remove-theme.ts';
import { asepriteOf, gait, gifOf, numbered, poses } from '../../support/drawings.ts';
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
import { activitiesIn, filesIn, install } from './installing.ts';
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

const linesOf = (folder) => readFileSync(join(folder, 'config'), 'utf8').split('\n').length;
const framesOf = (folder) =>
  Object.fromEntries(
    Object.entries(activitiesIn(folder)).map(([id, { timeline }]) => [id, timeline.cycle.length]),
  );

test('the starter is a few files that work', () => {
  const folder = newStarter('Mine', { HOME: folderOf() });
  expect([readdirSync(folder), findProblems(folder)]).toEqual([
    ['about', 'config', 'fall.gif', 'sleep.gif', 'walk.gif'],
    [],
  ]);
  const [ours, model] = [folder, 'themes/Penguins'].map((each) => activitiesIn(each).walker);
  expect([ours.speed, ours.pictures, linesOf(folder) < 40]).toEqual([
    model.speed,
    model.pictures,
    true,
  ]);
});

describe('from a folder of drawings', () => {
  const DRAWINGS = {
    'my walk.gif': gifOf(gait(10)),
    ...numbered((number) => `my idle/${number}.png`, poses(1, 2, 3)),
    ...asepriteOf('my sleep', poses(4, 5), []),
    'my cheer.png': encodePng(sideBySide(poses(6, 7, 8, 9, 10))),
  };
  function made(files, env = { HOME: folderOf() }) {
    const drawings = folderOf(files);
    return { drawings, env, ...newThemeOfDrawings('Mine', drawings, env)! };
  }

  test.each([
    [{ 'walk.gif': gifOf(gait(10)) }],
    [numbered((number) => `walk${number}.png`, gait(10))],
    [{ 'walk.png': encodePng(sideBySide(gait(10))) }],
    [asepriteOf('cat', gait(10), [['Walk #1', 0, 3]])],
  ])('one walk is enough (%#), and stands on its feet', (files) => {
    const { folder } = made(files);
    expect([framesOf(folder), findProblems(folder), linesOf(folder) < 30]).toEqual([
      { walker: 4, faller: 1 },
      [],
      true,
    ]);
    const { body, directions } = activitiesIn(folder).walker;
    expect([body.y + body.height, directions]).toEqual([40, 2]);
  });

  test("the artist's own files play, so an edit there shows, and removing the theme spares them", () => {
    const { folder, drawings, env } = made(DRAWINGS);
    expect([framesOf(folder), findProblems(folder)]).toEqual([
      expect.objectContaining({ walker: 4, huddler: 3, sleeper: 2, cheer: 5 }),
      [],
    ]);
    writeFiles(drawings, { 'my idle/4.png': DRAWINGS['my idle/1.png'] });
    expect(framesOf(folder).huddler).toBe(4);
    removeTheme('Mine', env);
    expect([existsSync(folder), existsSync(join(drawings, 'my walk.gif'))]).toEqual([false, true]);
  });

  test('a pack or a copy has every file of its own', async () => {
    const { folder, env } = made({ ...DRAWINGS, LICENSE: 'terms', 'ideas.txt': 'private' });
    expect(readdirSync(folder)).toEqual(['LICENSE', 'art', 'config']);
    const archive = join(folderOf(), 'mine.zip');
    await packTheme(folder, archive);
    for (const copy of [(await install(archive)).folder, newTheme('Copy', folder, env)]) {
      expect([framesOf(copy), lstatSync(join(copy, 'art')).isDirectory()]).toEqual([
        framesOf(folder),
        true,
      ]);
    }
  });

  test('a folder with no drawings, or only a damaged one, makes nothing', () => {
    const env = { HOME: folderOf() };
    expect(newThemeOfDrawings('Mine', folderOf({ 'notes.txt': '' }), env)).toBeNull();
    expect(() => made({ 'walk.gif': 'GIF89a' }, env)).toThrow('walk.gif is a damaged GIF');
    expect(readdirSync(env.HOME)).toEqual([]);
  });
});

test('a copy takes the reels that its model borrows, and no other file that is named like one', () => {
  const inArt = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, data]) => [`Art/${name}`, data]));
  const root = folderOf({
    ...inArt({
      ...asepriteOf('a', poses(1, 2), [['hop', 1, 1]]),
      ...numbered((number) => `w${number}.png`, poses(1, 2, 3)),
      'key.json': '{}',
    }),
    'Model/config':
      'define walker pixmap ../Art/w*.png define faller pixmap ../Art/a.json:hop define exit pixmap ../Art/key.json',
  });
  capture(process.stderr);
  const folder = newTheme('Copy', join(root, 'Model'), { HOME: folderOf() });
  expect(filesIn(folder)).toEqual([
    'Art/a.json',
    'Art/a.png',
    'Art/w1.png',
    'Art/w2.png',
    'Art/w3.png',
    'config',
  ]);
  expect(framesOf(folder)).toEqual({ walker: 3, faller: 1 });
});

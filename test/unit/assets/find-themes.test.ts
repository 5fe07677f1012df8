import { join, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findTheme, listThemes, themeSearchPath } from '../../../src/assets/find-themes.ts';
import { folderOf } from './fixtures.ts';

const SHARED = [
  resolve('themes'),
  '/usr/local/share/xpenguins/themes',
  '/usr/share/xpenguins/themes',
];

test.each([
  [null, { HOME: '/h' }, ['/h/.xpenguins/themes', '/h/.local/share/xpenguins/themes', ...SHARED]],
  [null, {}, SHARED],
  [null, { HOME: '', XDG_DATA_HOME: 'relative' }, SHARED],
  [
    '/c',
    { HOME: '/h', XDG_DATA_HOME: '/d' },
    ['/h/.xpenguins/themes', '/d/xpenguins/themes', '/c/themes'],
  ],
])('the search path with -c %s and %j', (configDir, env, expected) => {
  expect(themeSearchPath(configDir, env)).toEqual(expected);
});

function installed() {
  const themes = [
    'a/Zed',
    'a/Big_Cats',
    'a/cows',
    'a/.hidden',
    'b/Big_Cats',
    'b/Cows',
    'b/Mr. X',
    'b/Half',
  ];
  const root = folderOf({
    ...Object.fromEntries(themes.map((theme) => [`${theme}/config`, ''])),
    'a/Half/walker.xpm': '',
    'a/Bare/walker.xpm': '',
    'a/stray.txt': '',
  });
  return { root, path: ['a', 'missing', 'b'].map((name) => join(root, name)) };
}

test('themes are listed once each, in the order of the path', () => {
  const names = listThemes(installed().path).map(({ name }) => name);
  expect(names).toEqual(['Big Cats', 'Zed', 'cows', 'Cows', 'Half', 'Mr. X']);
});

test.each([
  ['Big Cats', 'a/Big_Cats'],
  ['BIG_cats', 'a/Big_Cats'],
  ['Cows', 'b/Cows'],
  ['cows', 'a/cows'],
  ['mr._x', 'b/Mr. X'],
  ['Half', 'b/Half'],
])('%s is found', (name, folder) => {
  const { root, path } = installed();
  expect(findTheme(name, path).folder).toBe(join(root, folder));
});

test.each([
  ['COWS', 'could be "cows" or "Cows"'],
  ['Big Cast', 'did you mean "Big Cats"?'],
  ['Giraffes', '"xpenguins -l" lists the themes'],
  ['Bare', 'a/Bare has no config file'],
])('%s is a miss', (name, advice) => {
  expect(() => findTheme(name, installed().path)).toThrow(advice);
});

describe('a path', () => {
  test.each(['', '/', '/config'])('ending in %j names its folder', (ending) => {
    const folder = join(installed().root, 'b/Big_Cats');
    expect(findTheme(relative('.', folder) + ending, [])).toEqual({ name: 'Big Cats', folder });
  });

  test('that is no theme says what is', () => {
    const root = folderOf({ 'themes/Cows/config': '' });
    expect(() => findTheme(root, [])).toThrow(`did you mean "${root}/themes/Cows"?`);
    expect(() => findTheme(`${root}/gone`, [])).toThrow('does not exist');
  });
});

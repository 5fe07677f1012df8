import { expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { bundledThemes } from '../../../src/assets/find-themes.ts';
import { creditsOf, descriptionOf } from '../../../src/controls/menu/theme-words.ts';

const cats = readAbout(`${bundledThemes()}/Cats`);

test('a theme is described in its own words, and credited in full', () => {
  expect(descriptionOf(cats)).toBe('Two tabbies who own your windows now.');
  for (const key of ['artist', 'license', 'date', 'copyright']) {
    expect(creditsOf(cats, '/here')).toContain(cats[key]);
  }
});

test.each([
  ['Ann <ann@example.org>, Bo', 'By Ann, Bo'],
  ['', ''],
])('with no comment, the artists "%s" stand in', (artist, description) => {
  expect(descriptionOf({ ...cats, comment: '', artist })).toBe(description);
});

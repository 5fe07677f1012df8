// The parts of a config that classic XPenguins lacks.

import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { NEW_ACTIVITY_NAMES } from '../../../src/assets/theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { brief, MINIMAL, SAVINGS, themeOf } from './fixtures.ts';

const MARKED = `${MINIMAL}define action0 pixmap a.xpm frames 2
#xp4 intro 1 outro 1 # a comment
#XP4	temper Shy
${NEW_ACTIVITY_NAMES.map((name) => `#xp4 define ${name} pixmap a.xpm`).join('\n')}
#xp4define angel pixmap a.xpm
# xp4 define angel pixmap a.xpm
`;

test.each([
  ['no marker', () => MARKED.replaceAll(/^#xp4\s/gim, '')],
  ...SAVINGS.map(([name, save]) => [`the marker, as ${name}`, () => save(MARKED)]),
])('they are read with %s', (_, config) => {
  const { theme, diagnostics } = loadTheme(themeOf(config()));
  const [{ temper, activities }] = theme!.toons;
  expect([temper, diagnostics]).toEqual(['shy', []]);
  expect(Object.keys(activities)).toEqual(['walker', 'faller', 'action0', ...NEW_ACTIVITY_NAMES]);
  expect(activities.action0).toMatchObject({ frames: 4, intro: 1, outro: 1 });
});

test.each([
  ['temper playfull', /unknown temper "playfull"; did you mean "playful"/],
  ['temper 7', /choose from calm, playful, shy, jumpy, aloof/],
  ['temper', /temper needs a value/],
  ['intro 2', /intro is ignored here; it belongs to an action/],
  ['define held pixmap a.xpm outro 1', /outro is ignored here/],
  ['define sitter pixmap a.xpm intro -1', /intro needs a number of frames from 0 to 1000/],
  ['define sitter pixmap a.xpm frames 3 intro 2', /need 2; they are left out/],
  ['define sitter pixmap a.xpm width 200', /smaller than one 200x30 frame.*sitter is left out/],
  ['define siter pixmap a.xpm', /did you mean "sitter"/],
  ['#xp4 define sitter pixmap a.xpm\nframes 2', /put #xp4 before this frames too/],
])('%j is a warning, and the theme runs', (line, message) => {
  const folder = themeOf(MINIMAL + line);
  expect(loadTheme(folder).theme).not.toBeNull();
  expect(brief(findProblems(folder))).toEqual([expect.stringMatching(message)]);
  expect(findProblems(folder)[0].severity).toBe('warning');
});

test('a toon or a sheet may be named like a new key', () => {
  const folder = themeOf(`toon\nintro ${MINIMAL}`);
  expect(loadTheme(folder)).toMatchObject({
    theme: { toons: [{ name: 'intro' }] },
    diagnostics: [],
  });
});

// Running toons read a sheet only when they first show it.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LiveThemes } from '../../../src/app/live-themes.ts';
import { copyPixels } from '../../../src/assets/lazy-bitmap.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { brief, drawnXpm, MINIMAL, redXpm, themeOf } from './fixtures.ts';

const WITH_EXIT = `${MINIMAL}define exit pixmap b.xpm`;
const LARGE = redXpm(300, 30);
const asForRunning = (folder, scale = 1) => loadTheme(folder, scale, () => {}, 'reading');

test.each([1, 2])(
  'at scale %i, the bundled sheets are the same when they are read late',
  (scale) => {
    const [early, late] = [
      loadTheme('themes/Turtles', scale),
      asForRunning('themes/Turtles', scale),
    ].map(({ theme }) =>
      Object.values(theme.toons[0].activities).map(({ sheet }) =>
        Buffer.from(copyPixels(sheet.image)),
      ),
    );
    expect(late.filter((pixels, at) => !pixels.equals(early[at]))).toEqual([]);
  },
);

test.each([
  ['an XPM', 'angel.xpm'],
  ['a PNG', 'angel@2x.png'],
])('%s is not read until it is drawn', (_, file) => {
  const folder = themeOf(WITH_EXIT, { 'b.xpm': readFileSync(join('themes/Cats', file)) });
  const { theme, lost } = asForRunning(folder);
  rmSync(join(folder, 'b.xpm'));
  const { sheet } = theme.toons[0].activities.exit;
  expect([copyPixels(sheet.image).some(Boolean), [...lost]]).toEqual([false, [sheet]]);
});

test('a file that was cut short is found out at the start', () => {
  const { theme, diagnostics } = asForRunning(
    themeOf(WITH_EXIT, { 'b.xpm': LARGE.slice(0, -500) }),
  );
  expect(brief(diagnostics)).toEqual([expect.stringMatching(/ends early.*exit is left out/)]);
  expect(Object.keys(theme.toons[0].activities)).toEqual(['walker', 'faller']);
});

test.each([
  ['is deleted', (file) => rmSync(file), /does not exist/],
  ['changes its size', (file) => writeFileSync(file, drawnXpm('r')), /has changed its size/],
])(
  'if a sheet %s before it is shown, its activity is left out, and no toon turns invisible',
  async (_, change, warning) => {
    const folder = themeOf(WITH_EXIT, { 'b.xpm': LARGE });
    const listener = { reloaded: vi.fn(), diagnosed: vi.fn(), warned: vi.fn() };
    const live = new LiveThemes(listener);
    onTestFinished(() => live.close());
    live.choose({ folders: [folder], fallback: null }, () => 1);
    change(join(folder, 'b.xpm'));
    copyPixels(live.themes[0].toons[0].activities.exit.sheet.image);
    await nextTurn();
    expect(listener.diagnosed.mock.calls[0][0].message).toMatch(warning);
    expect([
      Object.keys(live.themes[0].toons[0].activities),
      listener.reloaded.mock.calls.length,
    ]).toEqual([['walker', 'faller'], 1]);
  },
);

import { expect, test } from 'vitest';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { desktopWith, takeCensus, variedLayout } from '../../support/census.ts';
import { rect, themeOf, toonType } from '../../support/stage.ts';
import { debianThemes } from '../assets/fixtures.ts';

const FIVE_MINUTES = 5000;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const bundled = (name) => () => loadTheme(`themes/${name}`).theme;
const stock = (name) => () => loadTheme(`${debianThemes()}/${name}`).theme;

test.each([
  ...listThemes(['themes']).map(({ folder }) => [folder, () => loadTheme(folder).theme]),
  ["Debian's Penguins", stock('Penguins')],
  ["Debian's Bill, who has no floater", stock('Bill')],
  ['a walker and a faller', () => themeOf(toonType())],
])(
  '%s: on one to six windows, 40% of the time is spent on top, and some elsewhere',
  { tags: ['packages', 'slow'] },
  (_, load) => {
    const theme = load();
    const all = [1, 2, 3, 4, 5, 6].flatMap((windows) => {
      const censuses = [1, 2, 3].map((seed) =>
        takeCensus(desktopWith(theme, variedLayout(windows, seed), seed), FIVE_MINUTES),
      );
      expect(mean(censuses.map(({ tops }) => tops))).toBeGreaterThan(0.4);
      return censuses;
    });
    expect(mean(all.map(({ floor }) => floor))).toBeGreaterThan(0.03);
    const climbs = 'climber' in theme.toons[0].activities;
    expect(mean(all.map(({ walls }) => walls)) > 0.005).toBe(climbs);
  },
);

test.each([
  ['side by side', [rect(100, 300, 500, 400), rect(750, 200, 500, 600), rect(1400, 400, 400, 300)]],
  ['one above another', [rect(400, 150, 1000, 250), rect(500, 520, 800, 200)]],
  ['large and small', [rect(100, 200, 1200, 600), rect(1500, 600, 250, 200)]],
])('toons spread over windows that are %s', (_, windows) => {
  const { byWindow } = takeCensus(desktopWith(bundled('Penguins')(), windows, 1), 3 * FIVE_MINUTES);
  expect(Math.min(...byWindow)).toBeGreaterThan(0.1);
});

test('under the classic rules they seek no windows', () => {
  const simulation = desktopWith(bundled('Penguins')(), variedLayout(1, 1), 1, { classic: true });
  expect(takeCensus(simulation, FIVE_MINUTES).tops).toBeLessThan(0.25);
});

// Where the default eight toons spend their time, on varied layouts of windows.

import { loadTheme } from '../src/assets/load-theme.ts';
import { desktopWith, takeCensus, variedLayout, type Census } from '../test/support/census.ts';
import { PENGUINS } from './crowd.ts';
import { percent, printTable } from './report.ts';

const WINDOW_COUNTS = [1, 2, 3, 4, 5, 6];
const LAYOUTS = 10;
/** Five minutes. */
const STEPS = 5000;
const LEAST_ON_TOPS = 0.4;

const meanOf = (censuses: readonly Census[], place: 'tops' | 'floor' | 'walls'): number =>
  censuses.reduce((sum, census) => sum + census[place], 0) / censuses.length;

export function printShares(): void {
  const theme = loadTheme(PENGUINS).theme!;
  const survey = (windows: number, classic: boolean): Census[] =>
    Array.from({ length: LAYOUTS }, (_, seed) =>
      takeCensus(desktopWith(theme, variedLayout(windows, seed), seed, { classic }), STEPS),
    );
  const rows = WINDOW_COUNTS.map((windows) => {
    const censuses = survey(windows, false);
    const worst = Math.min(...censuses.map(({ tops }) => tops));
    return [
      `${windows}`,
      percent(meanOf(censuses, 'tops')),
      percent(worst),
      percent(meanOf(censuses, 'floor')),
      percent(meanOf(censuses, 'walls')),
      percent(meanOf(survey(windows, true), 'tops')),
      `at least ${100 * LEAST_ON_TOPS}%: ${worst >= LEAST_ON_TOPS ? 'met' : 'MISSED'}`,
    ];
  });
  printTable([
    ['windows', 'time on tops', 'worst layout', 'floor', 'walls', 'tops, classic', 'target'],
    ...rows,
  ]);
}

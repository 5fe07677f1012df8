// The rhythm of each bundled theme's eight toons over a simulated hour, with a user who only watches.

import { bundledThemes, listThemes } from '../src/assets/find-themes.ts';
import { loadTheme } from '../src/assets/load-theme.ts';
import type { Theme } from '../src/assets/theme.ts';
import type { Simulation } from '../src/systems/simulation.ts';
import { desktopWith, maximisedDesktop, variedLayout } from '../test/support/census.ts';
import { watchRhythm } from '../test/support/rhythm.ts';
import { median, percent, printTable } from './report.ts';

const MINUTES = 60;
const SEED = 1;
const MOST_MOVING = 0.5;
const MOST_OVERLAP = 0.15;

const DESKTOPS: Record<string, (theme: Theme) => Simulation> = {
  maximised: (theme) => maximisedDesktop(theme, SEED),
  '1 window': (theme) => desktopWith(theme, variedLayout(1, SEED), SEED),
  '4 windows': (theme) => desktopWith(theme, variedLayout(4, SEED), SEED),
};

export function printRhythm(): void {
  const rows = listThemes([bundledThemes()]).flatMap(({ folder }) => {
    const theme = loadTheme(folder).theme!;
    return Object.entries(DESKTOPS).map(([desktop, make]) => {
      const rhythm = watchRhythm(make(theme), MINUTES);
      const isMet =
        rhythm.moving <= MOST_MOVING && rhythm.overlap < MOST_OVERLAP && rhythm.repeats === 0;
      return [
        `${theme.name}, ${desktop}`,
        percent(rhythm.moving),
        `${percent(rhythm.quietest)} to ${percent(rhythm.liveliest)}`,
        `${median(rhythm.rests).toFixed(0)} s`,
        `${rhythm.repeats} of ${rhythm.actions}`,
        percent(rhythm.overlap),
        `${rhythm.scenes.length}`,
        `${rhythm.surprises.length}`,
        isMet ? 'met' : 'MISSED',
      ];
    });
  });
  printTable([
    [
      'one hour',
      'moving',
      'by the minute',
      'median rest',
      'repeats',
      'overlap',
      'scenes',
      'surprises',
      'targets',
    ],
    ...rows,
  ]);
  console.log(
    `Targets: at most ${100 * MOST_MOVING}% moving, no repeats, and overlap under ${100 * MOST_OVERLAP}% of the time.`,
  );
}

// Hanging from windows, panels and the top of the screen.

import { expect, test } from 'vitest';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { desktopWith } from '../../support/census.ts';
import { rect, storyOf, themeOf, toonType, whimsical } from '../../support/stage.ts';

const ROOF = rect(300, 100, 500, 100);
const HANGER = { width: 40, height: 20, speed: 2 };

/** It has climbed the screen's right side, and hangs under the roof. */
function hanging() {
  for (let seed = 1; seed < 50; seed++) {
    const stage = whimsical({ climber: {}, hanger: HANGER }, { seed, windows: [ROOF] });
    if (stage.put('climber', 770, 210).step(5).toon.activity === 'hanger') return stage;
  }
  throw new Error('no climber caught hold');
}

test('a climber goes on along a ceiling, away from its wall, and falls in the end', () => {
  const stage = hanging();
  const { x } = stage.toon;
  expect(stage.step(3).toon).toMatchObject({ x: x - 6, y: 200 });
  expect(storyOf(stage.film(300)).slice(0, 2)).toEqual(['hanger', 'faller']);
});

test.each([
  ['moves', rect(280, 70, 500, 100), -20, 170],
  ['grows downwards', rect(300, 100, 500, 150), 0, 250],
])('it rides a window that %s', (_, window, dx, y) => {
  const stage = hanging();
  const { x } = stage.toon;
  expect(stage.setWindows([window]).step().toon).toMatchObject({
    activity: 'hanger',
    x: x + dx - 2,
    y,
  });
});

test('it holds on through a reload, at its new size and speed', () => {
  const stage = hanging().step(10);
  stage.simulation.setThemes([themeOf(toonType({ hanger: { height: 50, speed: 5 } }))]);
  const { x } = stage.toon;
  expect(stage.step().toon).toMatchObject({ activity: 'hanger', x: x - 5, y: 200, height: 50 });
});

test.each([
  ['the classic rules come on', (stage) => stage.simulation.setRules({ classic: true })],
  ['its window closes', (stage) => stage.setWindows([])],
])('it falls when %s', (_, change) => {
  const stage = hanging();
  change(stage);
  expect(stage.step().toon.activity).toBe('faller');
});

test.each([
  ['a window', { windows: [rect(100, 100, 600, 100)] }, [], 200],
  ['the top of the screen', {}, [], 0],
  ['a top panel, where it stays in view', {}, [rect(0, 0, 800, 32)], 32],
])('on cue a toon floats up, and travels under %s', (_, setting, topPanels, y) => {
  const stage = whimsical({ hanger: HANGER, floater: { speed: 7 } }, setting).put(
    'walker',
    400,
    570,
  );
  stage.simulation.setScene({ ...stage.simulation.world.scene, topPanels });
  stage.simulation.cue({ activity: 'ceiling', themes: ['Test'], repeats: false });
  const film = stage.film(100);
  const hanging = film.filter(({ activity }) => activity === 'hanger');
  expect([storyOf(film).slice(0, 2), new Set(hanging.map((toon) => toon.y))]).toEqual([
    ['floater', 'hanger'],
    new Set([y]),
  ]);
  expect(new Set(hanging.map(({ x }) => x)).size).toBeGreaterThan(5);
});

test.each(listThemes(['themes']))(
  '$name hang under a window by themselves',
  { tags: 'slow' },
  ({ folder }) => {
    const simulation = desktopWith(loadTheme(folder).theme, [rect(200, 200, 1500, 650)], 1);
    const heights = new Set();
    for (let step = 0; step < 30_000; step++) {
      simulation.step();
      for (const { activity, y } of simulation.describeToons())
        if (activity === 'hanger') heights.add(y);
    }
    expect(heights).toEqual(new Set([0, 850]));
  },
);

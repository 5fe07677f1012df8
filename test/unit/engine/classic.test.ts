// The rules themselves are tested with each system, on a Stage that is classic by default.

import { expect, test } from 'vitest';
import { isClassicActivity } from '../../../src/assets/activities.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { desktopWith, variedLayout } from '../../support/census.ts';

const cats = loadTheme('themes/Cats').theme!;
const WINDOWS = variedLayout(4, 2);

function run(simulation, steps) {
  return Array.from({ length: steps }, (_, step) => {
    const [{ x, y } = { x: 0, y: 0 }] = simulation.describeToons();
    simulation.seePointer({ x: x + (step % 2), y });
    simulation.step();
    return simulation.describeToons();
  });
}

test('under the classic rules, nothing that 2.2 would not read makes any difference', () => {
  const plain = cats.toons.map(({ name, number, activities }) => {
    const known = Object.keys(activities)
      .filter(isClassicActivity)
      .map((id) => {
        const { sheet, timeline } = activities[id];
        const body = { x: 0, y: 0, width: sheet.width, height: sheet.height };
        return [id, { ...activities[id], body, timeline: { ...timeline, intro: [], outro: [] } }];
      });
    return { name, number, activities: Object.fromEntries(known) };
  });
  const [whole, stripped] = [cats, { ...cats, toons: plain }].map((theme) =>
    JSON.stringify(run(desktopWith(theme, WINDOWS, 1, { classic: true }), 2000)),
  );
  expect(whole === stripped).toBe(true);
});

test('turning to the classic rules ends every whim at once, and nobody is left standing', () => {
  const simulation = desktopWith(cats, WINDOWS, 1, { population: 60 });
  const whims = (toons) => toons.filter(({ activity }) => !isClassicActivity(activity));
  let ended = 0;
  for (let round = 0; round < 20; round++) {
    simulation.setRules({ classic: false });
    ended += whims(run(simulation, 150).at(-1)).length;
    simulation.setRules({ classic: true });
    expect(whims(simulation.describeToons())).toEqual([]);
    expect(simulation.world.states.filter((state) => state?.isWhim)).toEqual([]);
    for (const { picture, ...body } of simulation.describeToons())
      expect(body).toMatchObject(picture);
    expect(whims(run(simulation, 20).flat())).toEqual([]);
  }
  expect(ended).toBeGreaterThan(20);
});

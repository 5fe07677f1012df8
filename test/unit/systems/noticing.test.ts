// What each temper makes of the pointer.

import { expect, test } from 'vitest';
import { rect, Stage, storyOf, whimsical } from '../../support/stage.ts';

const SHEETS = { watcher: {}, startled: {}, runner: { speed: 8 }, tumbler: {} };

/** A toon that walks on the spot at (400, 570), facing right. */
const standing = (temper, activities = SHEETS) =>
  whimsical({ ...activities, walker: { speed: 0 } }, { temper }).put('walker', 400, 570);

const stir = (stage, x, y, steps) =>
  stage.film(steps, (step) => stage.simulation.seePointer({ x: x + (step % 2), y }));

test.each([
  ['a watcher', SHEETS],
  ['no sheet for it', {}],
])('a toon turns to a pointer that moves nearby, with %s, and soon tires', (_, activities) => {
  const film = stir(standing(undefined, activities), 320, 520, 250);
  const watching = film.filter(({ activity }) => activity === 'watcher');
  expect(watching.at(-1)).toMatchObject({ heading: -1, x: 400 });
  expect(watching.length).toBeGreaterThan(25);
  expect(watching.length).toBeLessThan(70);
});

test.each([
  ['far away', () => stir(standing('jumpy'), 100, 520, 200)],
  ['high above', () => stir(standing('jumpy'), 415, 300, 200)],
  ['on an aloof toon', () => stir(standing('aloof'), 415, 585, 200)],
  [
    'at rest on the toon',
    (stage = standing('jumpy')) =>
      stage.film(200, () => stage.simulation.seePointer({ x: 415, y: 585 })),
  ],
  [
    'under the classic rules',
    () => {
      const stage = new Stage({ ...SHEETS, walker: { speed: 0 } }, { temper: 'jumpy' });
      return stir(stage.put('walker', 400, 570), 415, 585, 200);
    },
  ],
])('a pointer %s changes nothing', (_, run) => {
  expect(storyOf(run())).toEqual(['walker']);
});

test('a jumpy toon starts, runs away, and is not startled again for a long while', () => {
  const stage = standing('jumpy');
  const film = stir(stage, 440, 570, 60);
  expect(storyOf(film).slice(-2)).toEqual(['startled', 'runner']);
  expect(film.at(-1).x).toBeLessThan(300);
  expect(storyOf(stir(stage.put('walker', 400, 570), 440, 570, 200))).toEqual(['walker']);
});

test('a shy toon hides while the pointer stays, and comes out when it has gone', () => {
  const stage = standing('shy');
  expect(storyOf(stir(stage, 440, 570, 70).slice(10))).toEqual(['startled']);
  expect(stir(stage, 50, 50, 8).at(-1).activity).toMatch(/walker|runner/);
});

test('a playful toon chases the pointer along its ledge, and stops at the edge', () => {
  const windows = [rect(100, 300, 400, 50)];
  const stage = whimsical({ ...SHEETS, walker: { speed: 0 } }, { temper: 'playful', windows });
  stage.put('walker', 300, 270);
  expect(stir(stage, 150, 230, 50).at(-1).activity).toBe('watcher');
  expect(stage.toon.x).toBeLessThan(180);
  const film = stir(stage, 20, 230, 35);
  expect(film.every(({ y }) => y === 270)).toBe(true);
  expect(film.at(-1)).toMatchObject({ activity: 'watcher', heading: -1 });
  expect(stage.toon.x).toBeLessThan(110);
});

test('a watcher loses interest when the desktop no longer tells where the pointer is', () => {
  const stage = standing('calm');
  expect(stir(stage, 320, 520, 25).at(-1).activity).toBe('watcher');
  stage.simulation.seePointer(null);
  expect(stage.stepUntilChange()).toBeLessThanOrEqual(4);
});

test('a carried toon slips down until it dangles by its scruff, and drops as a tumbler', () => {
  const stage = whimsical({ held: { height: 40 }, tumbler: {} }, { rules: { grab: true } });
  stage.put('walker', 100, 570).simulation.point({ type: 'pressed', x: 105, y: 595 });
  stage.simulation.point({ type: 'moved', x: 300, y: 200 });
  expect(stage.step(15).toon).toMatchObject({ activity: 'held', x: 285, y: 195 });
  stage.simulation.point({ type: 'released', x: 300, y: 200 });
  expect(storyOf(stage.film(40))).toEqual(['tumbler', 'walker']);
});

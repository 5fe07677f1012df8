import { expect, test } from 'vitest';
import { rect, Stage, whimsical } from '../../support/stage.ts';

const acting = (action0, setting = {}) =>
  new Stage({ action0: { speed: 0, ...action0 }, tumbler: {} }, setting).put('action0', 100, 570);

test('a positive loop plays that many times, on the spot', () => {
  const stage = acting({ loop: 3, frames: 5 });
  expect(stage.stepUntilChange()).toBe(15);
  expect(stage.toon).toMatchObject({ activity: 'walker', x: 100 });
});

test.each([
  [-4, 4],
  [0, 10],
])('loop %d plays %d times on average', (loop, plays) => {
  let total = 0;
  for (let seed = 0; seed < 600; seed++)
    total += acting({ loop, frames: 1 }, { seed }).stepUntilChange();
  expect(total / 600 / plays).toBeCloseTo(1, 0.6);
});

test('a moving action falls off edges, and ends at walls', () => {
  const slide = { speed: 5, loop: 1000 };
  const onLedge = acting(slide, { windows: [rect(0, 300, 120, 50)] }).put('action0', 100, 270);
  expect(onLedge.stepUntilChange()).toBe(4);
  expect(onLedge.toon.activity).toBe('tumbler');
  const onFloor = acting(slide);
  onFloor.stepUntilChange();
  expect(onFloor.toon).toMatchObject({ activity: 'walker', x: 770 });
});

test.each([
  ['an intro and an outro', { frames: 6, intro: 2, outro: 2 }, false, [2, 3, 0, 1, 0, 1, 4, 5]],
  ['an intro alone', { frames: 5, intro: 3 }, false, [2, 3, 4, 0, 1, 0, 1, 4, 3, 2]],
  ['an outro alone', { frames: 4, outro: 2 }, false, [0, 1, 0, 1, 2, 3]],
  ['the classic rules', { frames: 6, intro: 2, outro: 2 }, true, [0, 1, 0, 1]],
])('with %s, an action shows these frames', (_, layout, classic, columns) => {
  const action0 = { ...layout, directions: 1, speed: 0, loop: 2 };
  const stage = whimsical({ action0 }, { rules: { classic } }).put('walker', 100, 570);
  while (stage.toon.activity !== 'action0') stage.stepUntilChange();
  const shown = [];
  for (; stage.toon.activity === 'action0'; stage.step()) {
    shown.push(stage.simulation.drawList().cell[0]);
  }
  expect(shown).toEqual(columns);
});

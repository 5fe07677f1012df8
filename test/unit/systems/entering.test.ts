import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

const many = { population: 200 };

test('toons enter just above the screen, all along it', () => {
  const toons = new Stage({}, { rules: many }).simulation.describeToons();
  expect(new Set(toons.map(({ activity, y }) => activity + y))).toEqual(new Set(['faller-30']));
  expect(new Set(toons.map(({ x }) => Math.floor(x / 100))).size).toBe(8);
});

test('toons find the one gap between windows that touch the top', () => {
  const windows = [rect(0, 0, 400, 300), rect(430, 10, 370, 300)];
  const toons = new Stage({}, { windows, rules: many }).simulation.describeToons();
  expect(toons.map(({ x }) => x)).toEqual(Array(200).fill(400));
});

test('with no way in, toons wait and the simulation rests until there is one', () => {
  const stage = new Stage({}, { windows: [rect(0, 0, 800, 600)] });
  expect(stage.toon).toBeUndefined();
  expect(stage.simulation.restingSteps).toBe(Infinity);
  expect(stage.setWindows([]).simulation.restingSteps).toBe(0);
  expect(stage.step().toon.activity).toBe('faller');
});

test('each monitor has its own sky, unless another lies above it', () => {
  const areas = [rect(0, 0, 400, 300), rect(400, 100, 400, 300), rect(0, 300, 400, 300)];
  const toons = new Stage({}, { areas, rules: many }).simulation.describeToons();
  expect(new Set(toons.map(({ y }) => y))).toEqual(new Set([-30, 70]));
});

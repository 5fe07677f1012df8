// Load-nice culling, population and removal.

import { expect, test } from 'vitest';
import { apportion, grant } from '../../../src/systems/population/apportion.ts';
import { cullByLoad } from '../../../src/systems/population/load-nice-culling.ts';
import { runSystem } from '../../../src/systems/schedule.ts';
import { Stage } from '../../support/stage.ts';

const count = (stage, activity?) =>
  stage.simulation.describeToons().filter((toon) => !activity || toon.activity === activity).length;

test.each([
  [8, [5, 3], [5, 3]],
  [2, [100, 1], [1, 1]],
  [1, [5, 3], [1, 0]],
  [10, [5, 3], [6, 4]],
  [4, [7, 0], [3, 1]],
  [5, [0, 0], [3, 2]],
])('%d toons among %j are %j', (total, numbers, shares) => {
  expect(apportion(total, numbers)).toEqual(shares);
});

const firm = (number) => ({ number, isFirm: true });
const loose = (number) => ({ number, isFirm: false });

test.each([
  [3, [firm(1), firm(2)], [1, 2]],
  [10, [firm(1), loose(8)], [1, 9]],
  [1, [firm(1), loose(8)], [1, 0]],
  [2, [firm(6), loose(8)], [1, 1]],
  [5, [firm(1), firm(2)], [2, 3]],
  [5, [firm(0), firm(2)], [0, 5]],
  [5, [firm(0)], [5]],
  [0, [firm(3), loose(8)], [0, 0]],
])('%d toons for the wishes %j are %j', (total, wishes, shares) => {
  expect(grant(total, wishes)).toEqual(shares);
});

test('a shrinking population plays the exit and stays away', () => {
  const stage = new Stage({ exit: {} }, { rules: { population: 10 } });
  stage.simulation.setRules({ population: 4 });
  expect(count(stage.step(), 'exit')).toBe(6);
  expect(stage.step(4).simulation.world.toons).toHaveLength(4);
});

test('stopping leaves no angel and no toon', () => {
  const stage = new Stage({ explosion: {}, angel: {} }, { rules: { population: 10 } });
  stage.simulation.stop();
  expect(count(stage.step(), 'explosion')).toBe(10);
  expect(stage.step(4).simulation.world.toons).toHaveLength(0);
  expect(stage.simulation.restingSteps).toBe(Infinity);
});

test.each([
  [[1, 3], 0.5, 20],
  [[1, 3], 2.5, 5],
  [[1, 3], 7, 0],
  [[2, 2], 2, 20],
  [[2, 2], 2.01, 0],
])('--nice %j at load %d leaves %d of 20, and all come back', (nice, load, left) => {
  const stage = new Stage({}, { rules: { population: 20, nice } });
  stage.simulation.setLoad(load);
  expect(count(stage.step(2))).toBe(left);
  stage.simulation.setLoad(0);
  expect(count(stage.step(2))).toBe(20);
});

test('the stores hold out when the number swings faster than toons can leave', () => {
  const stage = new Stage({ exit: { frames: 50 } });
  for (let swing = 0; swing < 9; swing++) {
    stage.simulation.setRules({ population: swing % 2 === 0 ? 512 : 0 });
    expect(stage.step().simulation.world.toons.length).toBeLessThanOrEqual(1024);
  }
  expect(count(stage.step(60), 'faller')).toBe(512);
});

test('load-nice culling sends toons off by itself', () => {
  const stage = new Stage({ exit: {} }, { rules: { population: 20, nice: [1, 3] } });
  stage.simulation.setLoad(2);
  runSystem(stage.simulation.world, cullByLoad);
  expect(count(stage, 'exit')).toBe(10);
});

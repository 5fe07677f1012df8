// Greeting, and keeping off each other.

import { expect, test } from 'vitest';
import { overlaps } from '../../../src/common/geometry.ts';
import { shareOfSeeds, Stage, whimsical } from '../../support/stage.ts';

const pair = (seed, activities = { greeter: {} }) =>
  whimsical(activities, { seed, rules: { population: 2 } });

function meet(stage, heading = -1) {
  stage.put('walker', 300, 570).put('walker', 400, 570, heading, 1);
  for (let step = 0; step < 30 && stage.toon.activity === 'walker'; step++) stage.step();
  return stage.toons.every(({ activity }) => activity === 'greeter');
}

test.each([
  ['a wider greeter', { greeter: { width: 36 } }],
  ['no sheet for it', {}],
])('two that meet greet about half the time, face to face, with %s', (_, activities) => {
  const greets = (seed) => {
    const stage = pair(seed, activities);
    if (!meet(stage)) return false;
    const [left, right] = stage.toons;
    expect(right.x).toBe(left.x + left.width);
    expect(stage.stepUntilChange()).toBeLessThan(20);
    expect(stage.toons.map(({ activity }) => activity)).toEqual(['walker', 'walker']);
    return true;
  };
  expect(shareOfSeeds(greets, 300)).toBeCloseTo(0.5, 0.7);
});

test('two that go the same way do not greet, nor two that just have', () => {
  expect(shareOfSeeds((seed) => meet(pair(seed), 1), 50)).toBe(0);
  const twice = (seed) => {
    const stage = pair(seed);
    return meet(stage) && meet(stage.step(30));
  };
  expect(shareOfSeeds(twice, 50)).toBe(0);
});

/** Of the time that toons spend in an action, the part spent on top of another that does. */
function heapedShare(stage) {
  let [settled, heaped] = [0, 0];
  for (let count = 0; count < 300; count++) {
    const actors = stage.step(10).toons.filter(({ activity }) => activity === 'action0');
    settled += actors.length;
    heaped += actors.filter((one) => actors.some((it) => it !== one && overlaps(it, one))).length;
  }
  expect(settled).toBeGreaterThan(300);
  return heaped / settled;
}

test('toons seldom settle on top of each other, as classic ones often do', () => {
  const setting = [{ action0: { speed: 0, loop: -20 } }, { rules: { population: 20 } }];
  expect(heapedShare(new Stage(...setting))).toBeGreaterThan(0.3);
  expect(heapedShare(whimsical(...setting))).toBeLessThan(0.02);
});

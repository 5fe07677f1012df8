import { expect, test } from 'vitest';
import { rect, shareOfSeeds, Stage } from '../../support/stage.ts';

test('a walker accelerates up to its terminal velocity', () => {
  const stage = new Stage({ walker: { acceleration: 1, terminalVelocity: 6 } }).put(
    'walker',
    0,
    570,
  );
  expect(Array.from({ length: 4 }, () => stage.step().toon.x)).toEqual([4, 9, 15, 21]);
});

test('a step of 8 px is taken in stride, up and down; one of 9 px is a wall', () => {
  const low = new Stage({}, { windows: [rect(130, 592, 20, 8)] }).put('walker', 98, 570);
  expect(low.step().toon).toMatchObject({ x: 102, y: 562 });
  expect(low.step(12).toon).toMatchObject({ activity: 'walker', x: 150, y: 570 });
  const high = new Stage({}, { windows: [rect(130, 591, 20, 9)] }).put('walker', 98, 570);
  expect(high.step(2).toon).toMatchObject({ x: 96, y: 570 });
});

test('the stride grows with the scale', () => {
  const stage = new Stage({}, { windows: [rect(130, 584, 20, 16)], scale: 2 });
  expect(stage.put('walker', 98, 570).step().toon.y).toBe(554);
});

test.each([
  ['climber', 1 / 8],
  ['floater', 1 / 8],
  ['walker', 3 / 4],
])('at a wall it goes on as a %s with chance %d', (activity, chance) => {
  const share = shareOfSeeds((seed) => {
    const stage = new Stage({ climber: {}, floater: {} }, { seed }).put('walker', 769, 570);
    return stage.step().toon.activity === activity;
  });
  expect(Math.abs(share - chance)).toBeLessThan(0.035);
});

test.each([
  [{ tumbler: {} }, 'tumbler'],
  [{ tumbler: { width: 60 } }, 'tumbler'],
  [{}, 'faller'],
])('off an edge it drops to the floor and keeps its heading (%j)', (activities, dropping) => {
  const stage = new Stage(activities, { windows: [rect(300, 300, 100, 50)] }).put(
    'walker',
    272,
    270,
    -1,
  );
  expect(stage.step().toon.activity).toBe(dropping);
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'walker', y: 570 });
  expect(stage.heading).toBe(-1);
});

test('one walk in four is a run, where the runner fits', () => {
  const runs = (windows) =>
    shareOfSeeds((seed) => {
      const stage = new Stage({ runner: { height: 50 } }, { seed, windows });
      return stage.put('faller', 100, 569).step().toon.activity === 'runner';
    });
  expect(runs([])).toBeCloseTo(0.25, 1);
  expect(runs([rect(0, 500, 400, 60)])).toBe(0);
});

test('one step in a hundred starts an action that fits', () => {
  const started = new Set();
  const activities = { action0: {}, action3: { height: 80 }, action6: {} };
  const share = shareOfSeeds((seed) => {
    const stage = new Stage(activities, { seed, windows: [rect(0, 500, 800, 60)] }).put(
      'walker',
      0,
      570,
    );
    for (let steps = 0; steps < 69 && stage.toon.activity === 'walker'; steps++) stage.step();
    started.add(stage.toon.activity);
    return stage.toon.activity !== 'walker';
  });
  expect(share).toBeCloseTo(0.5, 1);
  expect(started).toEqual(new Set(['walker', 'action0', 'action6']));
});

test('a toon wedged between two windows leaves and drops in again', () => {
  const windows = [rect(0, 500, 100, 100), rect(130, 500, 100, 100)];
  const stage = new Stage({ exit: {} }, { windows }).put('walker', 100, 570);
  stage.stepUntilChange();
  expect(stage.toon.activity).toBe('exit');
  expect(stage.step(6).toon.activity).toBe('faller');
});

test('walkers cross to a monitor that touches, and drop to its floor', () => {
  const areas = [rect(0, 0, 400, 300), rect(400, 0, 400, 600)];
  const stage = new Stage({}, { areas }).put('walker', 360, 270).step(100);
  expect(stage.toon).toMatchObject({ activity: 'walker', y: 570 });
  expect(stage.toon.x).toBeGreaterThan(400);
});

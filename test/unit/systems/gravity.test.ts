import { expect, test } from 'vitest';
import { rect, shareOfSeeds, Stage } from '../../support/stage.ts';

const tumbler = { speed: 1, acceleration: 1, terminalVelocity: 8 };

test('a faller drifts one pixel a step, and walks on landing', () => {
  const stage = new Stage({}, { windows: [rect(0, 201, 400, 50)] }).put('faller', 100, 100);
  expect(stage.step().toon).toMatchObject({ x: 101, y: 104 });
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'walker', y: 171 });
});

test('no ledge is too thin for a fast faller', () => {
  const stage = new Stage({ faller: { speed: 200 } }, { windows: [rect(0, 150, 800, 1)] });
  expect(stage.put('faller', 100, 50).step().toon.y).toBe(120);
});

test('a faller with no speed still comes down', () => {
  const stage = new Stage({ faller: { speed: 0 } });
  expect(stage.step(10).toon.y).toBe(-20);
});

test('at a wall a faller climbs half the time, and otherwise bounces', () => {
  const climbs = shareOfSeeds((seed) => {
    const stage = new Stage({ climber: {} }, { seed }).put('faller', 770, 100).step();
    if (stage.toon.activity === 'faller') expect(stage.step().toon.x).toBe(769);
    return stage.toon.activity === 'climber';
  });
  expect(climbs).toBeCloseTo(0.5, 1);
});

test('a tumbler drops straight, gaining speed up to its terminal velocity', () => {
  const stage = new Stage({ tumbler }).put('tumbler', 100, 0);
  const heights = Array.from({ length: 10 }, () => stage.step().toon.y);
  expect(heights).toEqual([1, 3, 6, 10, 15, 21, 28, 36, 44, 52]);
  expect(stage.toon.x).toBe(100);
});

test.each([
  ['a long drop', { splatted: {} }, 400, true, 1 / 3],
  ['a short drop', { splatted: {} }, 565, true, 0],
  ['no blood', { splatted: {}, explosion: {} }, 400, false, 0],
  ['no splatted picture', { explosion: {} }, 400, true, 0],
])('splatting after %s', (_, activities, y, blood, expected) => {
  const deaths = shareOfSeeds((seed) => {
    const stage = new Stage({ tumbler, ...activities }, { seed, rules: { blood } }).put(
      'tumbler',
      99,
      y,
    );
    stage.stepUntilChange();
    return stage.toon.activity !== 'walker';
  });
  if (expected === 0) expect(deaths).toBe(0);
  else expect(deaths).toBeCloseTo(expected, 1);
});

test('the feet stay put when a tall faller becomes a walker', () => {
  const stage = new Stage({ faller: { width: 40, height: 62 } }).put('faller', 100, 536).step();
  expect(stage.toon).toMatchObject({ activity: 'walker', x: 106, y: 570 });
});

test('a walker too wide for the gap lives on in the picture that fits', () => {
  const windows = [rect(0, 500, 100, 100), rect(134, 500, 100, 100)];
  const stage = new Stage({ walker: { width: 50 } }, { windows }).put('faller', 101, 568).step();
  expect(stage.toon).toMatchObject({ activity: 'walker', width: 30 });
  expect(stage.setWindows([]).step().toon.width).toBe(50);
});

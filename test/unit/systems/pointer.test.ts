// Gestures, zapping, grabbing, carrying and throwing.

import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

const activities = { walker: { speed: 0 }, tumbler: {}, zapped: {}, squashed: {} };

function withPointer(rules, windows = []) {
  const stage = new Stage(activities, { rules, windows }).put('walker', 100, 570);
  const point = (type, x, y, steps = 1) => {
    stage.simulation.point({ type, x, y });
    return stage.step(steps).toon;
  };
  return { stage, point };
}

test('a click zaps only with squish, and only a toon that it hits', () => {
  expect(withPointer({ squish: true }).point('pressed', 110, 580).activity).toBe('zapped');
  expect(withPointer({ squish: true }).point('pressed', 200, 580).activity).toBe('walker');
  expect(withPointer({}).point('pressed', 110, 580).activity).toBe('walker');
});

test('a held toon follows the pointer, and drops straight when let go at rest', () => {
  const { stage, point } = withPointer({ grab: true });
  point('pressed', 110, 580);
  expect(point('moved', 310, 180, 20)).toMatchObject({ activity: 'tumbler', x: 300, y: 170 });
  point('released', 310, 180);
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'walker', x: 300, y: 570 });
});

test("a thrown toon flies on with the pointer's speed", () => {
  const { stage, point } = withPointer({ grab: true });
  point('pressed', 110, 580);
  for (let step = 1; step < 10; step++) point('moved', 110 + 20 * step, 580 - 20 * step);
  const from = point('released', 310, 380);
  const to = stage.step().toon;
  expect(to.x - from.x).toBeGreaterThanOrEqual(18);
  expect(to.y).toBeLessThan(from.y - 10);
  stage.stepUntilChange();
  expect(stage.toon.y).toBe(570);
});

test('carried over a window it is not squashed, and dropped there it lands on top', () => {
  const windows = [rect(250, 200, 200, 200)];
  const { stage, point } = withPointer({ grab: true }, windows);
  point('pressed', 110, 580);
  point('moved', 310, 300, 20);
  expect(stage.setWindows(windows).step().toon.activity).toBe('tumbler');
  expect(point('released', 310, 300, 3)).toMatchObject({ activity: 'walker', y: 170 });
});

test('with both, a click zaps and a drag carries', () => {
  const click = withPointer({ grab: true, squish: true });
  expect(click.point('pressed', 110, 580).activity).toBe('walker');
  expect(click.point('released', 112, 580).activity).toBe('zapped');
  const drag = withPointer({ grab: true, squish: true });
  drag.point('pressed', 110, 580);
  drag.point('moved', 110, 300, 20);
  expect(drag.point('released', 110, 300).activity).toBe('tumbler');
});

test('turning grab off lets go', () => {
  const { stage, point } = withPointer({ grab: true });
  point('pressed', 110, 580);
  point('moved', 110, 300, 20);
  stage.simulation.setRules({ grab: false });
  expect(stage.step(60).toon).toMatchObject({ activity: 'walker', y: 570 });
});

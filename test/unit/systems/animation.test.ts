// Animation and sprite listing.

import { expect, test } from 'vitest';
import { Stage } from '../../support/stage.ts';

const cells = (stage) =>
  Array.from({ length: 5 }, () => stage.step().simulation.drawList().cell[0]);

test('one frame a step; row 0 faces left and row 1 right', () => {
  expect(cells(new Stage().put('walker', 400, 570, -1))).toEqual([1, 2, 3, 0, 1]);
  expect(cells(new Stage().put('walker', 400, 570, 1))).toEqual([5, 6, 7, 4, 5]);
});

test('a sheet with one row serves both ways', () => {
  expect(cells(new Stage({ walker: { directions: 1 } }).put('walker', 400, 570))).toEqual([
    1, 2, 3, 0, 1,
  ]);
});

test('a new activity shows its first frame, and the dying take no clicks', () => {
  const stage = new Stage({ exit: { directions: 1 } }).put('walker', 400, 570).step(2);
  expect(stage.simulation.drawList().clickable[0]).toBe(1);
  stage.simulation.stop();
  const list = stage.step().simulation.drawList();
  expect([list.count, list.cell[0], list.clickable[0]]).toEqual([1, 0, 0]);
});

import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

const wall = rect(400, 301, 200, 299);
const climbing = (windows, climber = {}) =>
  new Stage({ climber }, { windows }).put('climber', 370, 560);

test('a climber goes up its wall and walks on at the top', () => {
  const stage = climbing([wall]);
  expect(stage.step().toon).toMatchObject({ x: 370, y: 556 });
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'walker', y: 271 });
  expect(stage.step(20).toon.y).toBe(271);
});

test('it rounds a bump of 8 px, but falls back from one of 9', () => {
  const small = climbing([wall, rect(392, 400, 8, 20)]);
  small.stepUntilChange();
  expect(small.toon).toMatchObject({ activity: 'walker', y: 271 });
  const large = climbing([wall, rect(391, 400, 9, 20)]);
  large.stepUntilChange();
  expect(large.toon).toMatchObject({ activity: 'faller', y: 420 });
  expect(large.heading).toBe(-1);
});

test('at the top of the screen it turns and falls', () => {
  const stage = new Stage({ climber: {} }).put('climber', 0, 50, -1);
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'faller', y: 0 });
  expect(stage.heading).toBe(1);
});

test('it falls when its wall goes', () => {
  expect(climbing([wall]).setWindows([]).step().toon.activity).toBe('faller');
});

test('having just climbed, it climbs the next wall, from the wall-side corner', () => {
  const stage = climbing([wall, rect(500, 100, 100, 201)], { width: 20, height: 40 });
  stage.put('climber', 380, 500).stepUntilChange();
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'climber', x: 480, y: 261 });
});

test('it accelerates', () => {
  const stage = climbing([wall], { acceleration: 2, terminalVelocity: 7 });
  expect(Array.from({ length: 4 }, () => stage.step().toon.y)).toEqual([556, 550, 543, 536]);
});

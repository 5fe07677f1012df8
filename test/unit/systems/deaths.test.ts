// Squash detection, dying and ascending, which make one story.

import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

const over = [rect(50, 500, 200, 100)];
const explosion = { width: 64, height: 64, frames: 2 };
const squash = (activities, rules = {}) =>
  new Stage(activities, { rules }).put('walker', 100, 570).setWindows(over).step();

test('a squash plays once, cannot happen again, and the toon drops back in', () => {
  const stage = squash({ squashed: { frames: 6 }, explosion, angel: {} });
  expect(stage.toon.activity).toBe('squashed');
  stage.step(2).setWindows([...over, rect(60, 510, 200, 90)]);
  expect(stage.stepUntilChange()).toBe(4);
  expect(stage.step().toon).toMatchObject({ activity: 'faller', y: -30 });
});

test('a missing picture or no blood gives an explosion about the same centre', () => {
  const expected = { activity: 'explosion', x: 83, y: 553 };
  expect(squash({ explosion }).toon).toMatchObject(expected);
  expect(squash({ squashed: {}, explosion }, { blood: false }).toon).toMatchObject(expected);
});

test('with no explosion either the toon just starts over', () => {
  expect(squash({}).toon).toMatchObject({ activity: 'faller', y: -30 });
});

test('an angel follows an explosion, rises through windows, and comes back a faller', () => {
  const stage = squash({ explosion, angel: { speed: 5 } }).step(2);
  expect(stage.toon).toMatchObject({ activity: 'angel', x: 100, y: 570 });
  expect(Math.abs(stage.step().toon.x - 100)).toBeLessThanOrEqual(2);
  expect(stage.stepUntilChange()).toBe(119);
  expect(stage.step().toon.activity).toBe('faller');
});

test('no angel with angels off', () => {
  const stage = squash({ explosion, angel: {} }, { angels: false });
  expect(stage.step(3).toon.activity).toBe('faller');
});

test('when the desktop is rearranged, toons step aside or start over instead of dying', () => {
  const under = (window) =>
    new Stage({ squashed: {} }).put('walker', 100, 570).setWindows([window], true).step().toon;
  expect(under(over[0])).toMatchObject({ activity: 'walker', y: 470 });
  expect(under(rect(50, 100, 200, 500))).toMatchObject({ activity: 'faller', y: -30 });
});

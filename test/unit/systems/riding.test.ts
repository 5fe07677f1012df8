import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

const activities = { walker: { speed: 0 }, climber: {}, squashed: {}, tumbler: {} };
const standing = (...others) =>
  new Stage(activities, { windows: [rect(100, 300, 200, 100), ...others] }).put('walker', 150, 270);

test.each([
  [5, -7],
  [400, -200],
  [-90, 150],
])('a toon rides a move by %d, %d', (dx, dy) => {
  const stage = standing()
    .setWindows([rect(100 + dx, 300 + dy, 200, 100)])
    .step();
  expect(stage.toon).toMatchObject({ activity: 'walker', x: 150 + dx, y: 270 + dy });
});

test('a resize moves it with the top edge only', () => {
  expect(
    standing()
      .setWindows([rect(50, 280, 250, 120)])
      .step().toon,
  ).toMatchObject({ x: 150, y: 250 });
});

test('a climber follows its wall', () => {
  const stage = standing().put('climber', 300, 350, -1);
  expect(stage.setWindows([rect(120, 250, 200, 100)]).step().toon).toMatchObject({
    x: 320,
    y: 296,
  });
  expect(stage.setWindows([rect(120, 250, 260, 100)]).step().toon).toMatchObject({
    x: 380,
    y: 292,
  });
});

test('a wall in the way holds the toon back unharmed', () => {
  const wall = rect(185, 100, 50, 190);
  const stage = standing(wall)
    .setWindows([rect(120, 300, 200, 100), wall])
    .step();
  expect(stage.toon).toMatchObject({ activity: 'walker', x: 150 });
});

test('a toon carried into a ceiling is squashed', () => {
  const roof = rect(0, 200, 400, 65);
  const stage = standing(roof)
    .setWindows([rect(100, 285, 200, 100), roof])
    .step();
  expect(stage.toon.activity).toBe('squashed');
});

test('it drops when its window goes', () => {
  expect(standing().setWindows([]).step().toon.activity).toBe('tumbler');
});

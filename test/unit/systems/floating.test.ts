import { expect, test } from 'vitest';
import { rect, Stage } from '../../support/stage.ts';

test('a floater leaves its wall at 1 to 5 px a step, rising at its speed', () => {
  const drifts = new Set();
  for (let seed = 0; seed < 500; seed++) {
    const stage = new Stage({ floater: { speed: 3 } }, { seed }).put('walker', 769, 570).step();
    if (stage.toon.activity !== 'floater') continue;
    expect(stage.step().toon.y).toBe(567);
    drifts.add(770 - stage.toon.x);
  }
  expect(drifts).toEqual(new Set([1, 2, 3, 4, 5]));
});

test('it bounces off walls, and falls from a ceiling', () => {
  const stage = new Stage({ floater: {} }, { windows: [rect(600, 100, 200, 101)] });
  expect(stage.put('floater', 770, 400).step(3).toon.x).toBe(768);
  stage.stepUntilChange();
  expect(stage.toon).toMatchObject({ activity: 'faller', y: 201 });
});

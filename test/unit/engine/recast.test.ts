import { expect, test } from 'vitest';
import { rect, Stage, themeOf, toonType } from '../../support/stage.ts';

const deaths = { squashed: {}, exit: {}, explosion: {} };
const reload = (stage, ...toons) => {
  stage.simulation.setThemes([themeOf(...toons)], 1);
  return stage;
};

test('a toon keeps its place through a new size and speed', () => {
  const stage = new Stage(deaths).put('walker', 100, 570);
  reload(stage, toonType({ ...deaths, walker: { width: 50, height: 60, speed: 9 } }));
  expect(stage.toon).toMatchObject({ x: 90, y: 540, width: 50, height: 60 });
  expect(stage.step().toon).toMatchObject({ activity: 'walker', x: 99 });
});

test('a toon that outgrows its place is moved, not killed', () => {
  const stage = new Stage(deaths, { windows: [rect(0, 300, 400, 265)] }).put('walker', 100, 570);
  reload(stage, toonType({ ...deaths, walker: { height: 60 } }));
  expect(stage.step().toon.activity).toBe('faller');
});

test('a toon whose activity is gone walks or falls on from where it is', () => {
  const acting = new Stage({ action2: {} }).put('action2', 100, 570);
  expect(reload(acting, toonType()).toon).toMatchObject({ activity: 'walker', x: 100 });
  const climbing = new Stage({ climber: {} }).put('climber', 0, 200, -1);
  expect(reload(climbing, toonType()).toon).toMatchObject({ activity: 'faller', y: 200 });
});

test('types and numbers change with no death shown', () => {
  const stage = reload(new Stage(), toonType(deaths, 'a', 3), toonType(deaths, 'b', 2)).step(50);
  const before = stage.simulation.describeToons();
  reload(stage, toonType(deaths, 'c', 1), toonType(deaths, 'b', 2));
  const after = stage.simulation.describeToons();
  expect(after.filter(({ toon }) => toon === 'b')).toEqual(
    before.filter(({ toon }) => toon === 'b'),
  );
  const names = stage
    .step()
    .simulation.describeToons()
    .map(({ toon, activity }) => toon + ' ' + activity);
  expect(names.sort()).toEqual(['b faller', 'b faller', 'c faller']);
});

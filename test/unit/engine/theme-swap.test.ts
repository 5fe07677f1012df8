import { describe, expect, test } from 'vitest';
import { rect, Stage, themeOf, toonType } from '../../support/stage.ts';

const deaths = { squashed: {}, exit: {}, explosion: {} };
const reload = (stage, ...toons) => {
  stage.simulation.setThemes([themeOf(...toons)]);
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

describe('a toon that the user has picked up', () => {
  const activities = { walker: { speed: 0 }, tumbler: {} };
  const sized = (side) => {
    const size = { width: side, height: side };
    return toonType({ walker: { ...size, speed: 0 }, faller: size, tumbler: size });
  };

  function holding(windows = []) {
    const stage = new Stage(activities, { rules: { grab: true }, windows }).put('walker', 100, 570);
    const point = (type, x, y, steps = 1) => {
      stage.simulation.point({ type, x, y });
      return stage.step(steps).toon;
    };
    point('pressed', 103, 573);
    return { stage, point };
  }

  test.each([
    ['the same theme', toonType(activities), 30],
    ['a larger scale', sized(120), 120],
    ['a smaller scale', sized(10), 10],
    ['another type, with no tumbler', toonType({}, 'other'), 30],
  ])('stays held over a window through %s', (_, type, side) => {
    const { stage, point } = holding([rect(200, 130, 500, 450)]);
    point('moved', 400, 350, 20);
    const expectUnder = (toon, x, y) =>
      expect(toon).toMatchObject({ x: x - side / 10, y: y - side / 10, width: side });
    expectUnder(reload(stage, type).toon, 400, 350);
    expectUnder(point('moved', 420, 360, 20), 420, 360);
    expect(point('released', 420, 360, 3)).toMatchObject({ activity: 'walker', y: 130 - side });
  });

  test('flies on as if nothing had happened', () => {
    const flight = (interrupt) => {
      const { stage, point } = holding();
      for (let step = 1; step < 10; step++) point('moved', 103 + 20 * step, 573 - 20 * step);
      point('released', 303, 373);
      interrupt(stage);
      return Array.from({ length: 10 }, () => stage.step().toon);
    };
    const plain = flight(() => {});
    expect(plain[9].x).toBeGreaterThan(450);
    expect(flight((stage) => reload(stage, toonType(activities)))).toEqual(plain);
  });

  test('that outgrows the gap it is thrown into is put on top', () => {
    const { stage, point } = holding([rect(200, 130, 200, 470), rect(450, 130, 200, 470)]);
    point('moved', 413, 400, 20);
    point('released', 413, 400);
    expect(reload(stage, sized(60)).step(3).toon).toMatchObject({ activity: 'walker', y: 70 });
  });

  test('is the one that stays when there are to be fewer', () => {
    const stage = new Stage({}, { rules: { grab: true } });
    reload(stage, toonType(activities, 'toon', 5)).step(200);
    const { x, y } = stage.simulation.describeToons()[4];
    stage.simulation.point({ type: 'pressed', x: x + 15, y: y + 15 });
    stage.step().simulation.point({ type: 'moved', x: 415, y: 215 });
    reload(stage.step(), toonType(activities, 'toon', 1)).step();
    expect(stage.simulation.describeToons()).toMatchObject([{ x: 400, y: 200 }]);
  });
});

test('another theme joins without disturbing the toons of one that stays', () => {
  const stays = themeOf(toonType({ faller: { speed: 1, acceleration: 1, terminalVelocity: 20 } }));
  const [alone, joined] = [[stays], [{ ...themeOf(toonType()), folder: '/other' }, stays]].map(
    (themes) => {
      const stage = new Stage();
      stage.simulation.setThemes([stays]);
      stage.put('faller', 100, 0).step(10).simulation.setThemes(themes);
      return stage.step(5).toon;
    },
  );
  expect(joined).toEqual(alone);
});

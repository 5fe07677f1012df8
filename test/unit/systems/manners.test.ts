// The bundled toons on full-sized desktops, while the user works and while the user is away.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { bottom, overlaps, right } from '../../../src/common/geometry.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { plainObstacle } from '../../../src/common/scene.ts';
import { Simulation } from '../../../src/systems/simulation.ts';
import { rect, themeOf, toonType } from '../../support/stage.ts';

const MONITOR = rect(0, 0, 1920, 1080);
const SECOND = rect(1920, 0, 1920, 1080);
const ABOVE_PANEL = rect(0, 0, 1920, 1036);
const panel = (frame) => ({ ...plainObstacle(1, frame), isGentle: true });
const DESKTOPS = {
  'a maximised window': { workWindows: [MONITOR] },
  'a panel': { workWindows: [ABOVE_PANEL], obstacles: [panel(rect(0, 1036, 1920, 44))] },
  'a dock': { workWindows: [rect(0, 32, 1920, 978)], obstacles: [panel(rect(660, 1014, 600, 66))] },
  'two tiles': { workWindows: [rect(0, 0, 960, 1080), rect(960, 0, 960, 1080)] },
  'one tile': { workWindows: [rect(960, 0, 960, 1080)] },
  'two monitors': { areas: [MONITOR, SECOND], workWindows: [MONITOR, SECOND] },
  'a bare monitor on the right': { areas: [MONITOR, SECOND], workWindows: [MONITOR] },
  'a bare monitor on the left': { areas: [MONITOR, SECOND], workWindows: [SECOND] },
  'a bare monitor below': { areas: [MONITOR, rect(0, 1080, 1920, 1080)], workWindows: [MONITOR] },
  'a bare monitor above': { areas: [rect(0, -1080, 1920, 1080), MONITOR], workWindows: [MONITOR] },
  '4K': { areas: [rect(0, 0, 3840, 2160)], workWindows: [rect(0, 0, 3840, 2160)] },
};
const MAXIMISED = DESKTOPS['a maximised window'];
const LEDGE = plainObstacle(2, rect(300, 500, 900, 300));
const SEEDS = [1, 2, 3, 4, 5, 6];
/** The rest of the ten seconds go on telling typing from a move of the pointer. */
const SECONDS_TO_CLEAR = 7.5;

const THEMES = Object.fromEntries(
  ['Penguins', 'Cats', 'Turtles'].map((name) => [
    name,
    loadTheme(join(packageRoot(), 'themes', name)).theme,
  ]),
);
THEMES['only a walker and a faller'] = themeOf(toonType({}, 'plain', 8));

class Flock {
  readonly simulation: Simulation;

  /** They have played for a while, which differs with the seed. */
  constructor(desktop, { seed = 1, theme = 'Penguins', ...rules } = {}) {
    this.simulation = new Simulation(seed, 512);
    this.simulation.setThemes([THEMES[theme]]);
    this.simulation.setRules(rules);
    this.arrange(desktop).watch(13 * seed);
  }

  get toons() {
    return this.simulation.describeToons();
  }

  arrange(desktop) {
    this.simulation.setScene({ areas: [MONITOR], obstacles: [], rearranged: false, ...desktop });
    return this;
  }

  user(state) {
    this.simulation.setUser(state);
    return this;
  }

  /** Gives the toons after each step. */
  watch(seconds) {
    return Array.from({ length: (1000 * seconds) / this.simulation.world.rules.stepMs }, () => {
      this.simulation.step();
      return this.toons;
    });
  }

  after(seconds) {
    this.watch(seconds);
    return this;
  }
}

const shareOf = (items, holds) => items.filter(holds).length / items.length;
const activitiesOf = (toons) => [...new Set(toons.map(({ activity }) => activity))];
const threeQuarters = (window, side = 1) => ({
  ...window,
  x: side > 0 ? window.x : window.x + window.width / 4,
  width: 0.75 * window.width,
});
const isClear = (toons, windows, side?) =>
  windows.every(
    (window) => !toons.some(({ picture }) => overlaps(picture, threeQuarters(window, side))),
  );

describe('while the user works', () => {
  test.each(Object.entries(DESKTOPS))(
    'with %s, the work is clear and toons are in sight',
    (_, desktop) => {
      const film = SEEDS.flatMap((seed) =>
        new Flock(desktop, { seed }).user('working').after(SECONDS_TO_CLEAR).watch(60),
      );
      const isInSight = ({ picture }) =>
        (desktop.areas ?? [MONITOR]).some((area) => overlaps(area, picture));
      expect(shareOf(film, (toons) => isClear(toons, desktop.workWindows))).toBeGreaterThan(0.995);
      expect(shareOf(film, (toons) => toons.some(isInSight))).toBe(1);
    },
  );

  test.each([
    ...Object.keys(THEMES).map((theme) => ({ theme })),
    { nookSide: -1 },
    { population: 200 },
    { stepMs: 240 },
  ])('all huddle in the nook, facing the work, with %o', (options) => {
    const flock = new Flock(MAXIMISED, { seed: 3, ...options })
      .user('working')
      .after(SECONDS_TO_CLEAR + 1);
    expect(flock.watch(15).every((toons) => isClear(toons, [MONITOR], options.nookSide))).toBe(
      true,
    );
    expect(activitiesOf(flock.toons)).toEqual(['huddler']);
    const { toons, Activity, rules } = flock.simulation.world;
    expect(new Set(toons.map((toon) => Activity.heading[toon]))).toEqual(
      new Set([-rules.nookSide]),
    );
  });

  test('they start, run, and stand in a row in which each can be seen', () => {
    const flock = new Flock(MAXIMISED, { seed: 4 }).user('working');
    expect(activitiesOf(flock.watch(20).flat())).toEqual(
      expect.arrayContaining(['startled', 'runner']),
    );
    const middles = flock.toons.map(({ x, width }) => x + width / 2).sort((a, b) => a - b);
    expect(Math.min(...middles.slice(1).map((x, at) => x - middles[at]))).toBeGreaterThan(15);
  });

  test("newcomers come down by the nook's side", () => {
    const flock = new Flock(MAXIMISED).user('working').after(20);
    flock.simulation.setRules({ population: 40 });
    expect(flock.watch(20).every((toons) => isClear(toons, [MONITOR]))).toBe(true);
    expect(flock.toons.map(({ activity }) => activity)).toEqual(Array(40).fill('huddler'));
  });

  test('a window that stands in their way does not keep them in front of the work', () => {
    const desktop = { ...MAXIMISED, obstacles: [plainObstacle(2, rect(1000, 10, 100, 1070))] };
    const flock = new Flock(desktop, { seed: 3 }).user('working').after(30);
    expect(activitiesOf(flock.toons)).toEqual(['huddler']);
    expect(isClear(flock.toons, [MONITOR])).toBe(true);
  });

  test("those on a window's top carry on", () => {
    const flock = new Flock({ ...MAXIMISED, obstacles: [LEDGE] }, { seed: 3, population: 20 });
    const onLedge = flock
      .user('working')
      .watch(12)
      .flat()
      .filter((toon) => bottom(toon) === LEDGE.frame.y);
    expect(activitiesOf(onLedge).length).toBeGreaterThan(3);
    expect(activitiesOf(onLedge)).not.toContain('huddler');
    expect(flock.toons.filter((toon) => bottom(toon) === LEDGE.frame.y).length).toBeGreaterThan(3);
  });

  test.each([
    ['a bare desktop', {}, {}],
    ['--no-polite', MAXIMISED, { nookSide: 0 }],
    ['--classic', MAXIMISED, { classic: true }],
  ])('nothing changes with %s', (_, desktop, rules) => {
    const film = (state) => new Flock(desktop, rules).user(state).watch(30);
    expect(film('working')).toEqual(film('around'));
  });

  test('they change sides, and leave the nook when the window is no longer maximised', () => {
    const flock = new Flock(MAXIMISED).user('working').after(20);
    flock.simulation.setRules({ nookSide: -1 });
    expect(Math.max(...flock.after(8).toons.map(right))).toBeLessThan(480);
    expect(activitiesOf(flock.arrange({}).after(1).toons)).not.toContain('huddler');
  });

  test('they venture out one by one after it', () => {
    const flock = new Flock(MAXIMISED).user('working').after(20).user('around');
    const counts = flock
      .watch(7)
      .map((toons) => toons.filter(({ activity }) => activity === 'huddler').length);
    expect([...new Set(counts)]).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0]);
  });
});

describe('while the user is away', () => {
  test.each([
    ['a bare desktop', {}],
    ['a window', { obstacles: [LEDGE] }],
    ...Object.entries(DESKTOPS),
  ])('with %s, all are asleep within a minute', (_, desktop) => {
    for (const seed of SEEDS) {
      const { toons } = new Flock(desktop, { seed }).user('away').after(50);
      expect(toons.map(({ activity }) => activity)).toEqual(Array(8).fill('sleeper'));
      expect(isClear(toons, desktop.workWindows ?? [])).toBe(true);
    }
  });

  test('each yawns, and they lie down in groups', () => {
    const flock = new Flock({}, { seed: 4 }).user('away');
    const film = flock.watch(50);
    const hasYawned = (_, at) => film.some((toons) => toons[at]?.activity === 'yawner');
    expect(flock.toons.every(hasYawned)).toBe(true);
    const hasCompany = (toon) =>
      flock.toons.filter(({ x }) => Math.abs(x - toon.x) < 40).length > 1;
    expect(shareOf(flock.toons, hasCompany)).toBeGreaterThan(0.7);
  });

  test('input wakes them one by one, each with a stretch', () => {
    const flock = new Flock({}).user('away').after(50).user('around');
    const counts = flock
      .watch(7)
      .map((toons) => toons.filter(({ activity }) => activity === 'sleeper').length);
    expect([...new Set(counts)]).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0]);
    expect(counts.indexOf(7)).toBeGreaterThan(10);
  });

  test('all get up, however long a step is', () => {
    const flock = new Flock({}).user('away').after(50);
    flock.simulation.setRules({ stepMs: 5000 });
    expect(activitiesOf(flock.user('around').after(100).toons)).not.toContain('sleeper');
  });

  test('nobody sleeps under the classic rules', () => {
    const film = (state) => new Flock({}, { classic: true }).user(state).watch(30);
    expect(film('away')).toEqual(film('around'));
  });

  test('sleepers that borrow a still pose need no steps', () => {
    const flock = new Flock({}, { theme: 'only a walker and a faller' }).user('away').after(50);
    expect(flock.simulation.restingSteps).toBe(Infinity);
  });
});

test.each([
  ['working', 60, 3.4],
  ['away', 60, 0.6],
  ['away', 10, 0.6],
])('%s, with steps of %d ms, they need at most %d frames a second', (state, stepMs, most) => {
  const { simulation } = new Flock(MAXIMISED, { stepMs }).user(state).after(50);
  const end = simulation.steps + 60_000 / stepMs;
  let frames = 0;
  for (; simulation.steps < end; frames++) {
    simulation.catchUp(simulation.restingSteps);
    simulation.step();
  }
  expect(frames / 60).toBeLessThanOrEqual(most);
  expect(frames).toBeGreaterThan(10);
});

describe('using the desktop', () => {
  const isDying = ({ activity }) => /squashed|splatted|explosion/.test(activity);
  const crowd = (desktop = {}, rules = {}) =>
    new Flock(desktop, { seed: 3, population: 50, ...rules });

  test.each([
    ['a launcher', rect(0, 480, 900, 600)],
    ['a window switcher', rect(0, 0, 500, 1080)],
    ['a panel', rect(0, 1036, 1920, 44)],
  ])('%s hurts nobody as it comes and goes, and nobody stays in front of it', (_, frame) => {
    const flock = crowd();
    expect(flock.toons.filter((toon) => overlaps(toon, frame)).length).toBeGreaterThan(5);
    const film = flock.arrange({ obstacles: [panel(frame)] }).watch(1);
    expect(film.flat().filter((toon) => overlaps(toon, frame))).toEqual([]);
    expect(film.map((toons) => toons.length)).not.toContain(49);
    expect([...film, ...flock.arrange({}).watch(10)].flat().filter(isDying)).toEqual([]);
  });

  test('a window still squashes, and so does a menu under the classic rules', () => {
    const frame = rect(0, 480, 900, 600);
    const victims = (flock, obstacle) =>
      flock
        .arrange({ obstacles: [obstacle] })
        .after(0.1)
        .toons.filter(isDying);
    expect(victims(crowd(), plainObstacle(1, frame)).length).toBeGreaterThan(5);
    expect(victims(crowd({}, { classic: true }), panel(frame)).length).toBeGreaterThan(5);
  });

  test('nobody splats when the windows go with their workspace', () => {
    const flock = crowd({ obstacles: [LEDGE] });
    expect(flock.toons.filter((toon) => bottom(toon) === LEDGE.frame.y).length).toBeGreaterThan(10);
    expect(flock.arrange({ rearranged: true }).watch(10).flat().filter(isDying)).toEqual([]);
  });
});

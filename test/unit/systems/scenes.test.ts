// What several toons play together, and what breaks that up.

import { describe, expect, test } from 'vitest';
import { SCENE_NAMES } from '../../../src/assets/activities.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { bottom, translated } from '../../../src/common/geometry.ts';
import { InScene, Stacked } from '../../../src/components/states.ts';
import { desktopWith, maximisedDesktop } from '../../support/census.ts';
import { STEPS_A_MINUTE } from '../../support/rhythm.ts';
import { rect, SCREEN, themeOf, toonType, whimsical } from '../../support/stage.ts';
import { debianThemes } from '../assets/fixtures.ts';

const WINDOW = rect(150, 300, 500, 200);
const SHEETS = { tumbler: { acceleration: 1, terminalVelocity: 5 }, squashed: {}, splatted: {} };
const sceneOf = ({ simulation }) => simulation.describeFlock().scene;
const isInScene = ({ states }, toon) => states[toon] === InScene || states[toon] === Stacked;
const castOf = ({ world }) => world.toons.filter((toon) => isInScene(world, toon));

/** Four toons stand on a window, or with `y` on the floor, and are asked for a scene. */
function cued(activity, { y = WINDOW.y, windows = [WINDOW], repeats = false, ...setting } = {}) {
  const stage = whimsical(SHEETS, { windows, ...setting, rules: { population: 4, grab: true } });
  [0, 1, 2, 3].forEach((which) => stage.put('walker', 200 + 60 * which, y - 30, 1, which));
  stage.simulation.cue({ activity, themes: ['Test'], repeats });
  return stage.step();
}

/** Every toon at each step, until the scene is over. */
function playOut(stage) {
  const film = [];
  while (sceneOf(stage) !== null) film.push(stage.step().toons);
  return film;
}

/** Where each of one toon's hops began. */
const takeOffs = (film, which) =>
  film.flatMap((toons, at) =>
    toons[which].activity === 'jumper' && film[at - 1]?.[which].activity !== 'jumper'
      ? toons[which].x
      : [],
  );

test('in a parade they keep their order, and each hops where the leader did', () => {
  const film = playOut(cued('parade'));
  const [leader, ...others] = [3, 2, 1, 0].map((which) => takeOffs(film, which));
  expect(leader).toHaveLength(2);
  for (const hops of others) expect(Math.abs(hops[0] - leader[0])).toBeLessThan(6);
  const places = film.at(-1).map(({ x }) => x);
  expect(places.slice(1).map((x, at) => x - places[at])).toEqual([33, 33, 33]);
});

test('in leapfrog the last hops over each of the others, and ends in front', () => {
  const film = playOut(cued('leapfrog'));
  const isOver = (toons, other) =>
    Math.abs(toons[0].x - toons[other].x) < 8 && bottom(toons[0]) <= toons[other].y;
  expect([1, 2, 3].map((other) => film.some((toons) => isOver(toons, other)))).toEqual([
    true,
    true,
    true,
  ]);
  expect(film.some(([frog, , , front]) => frog.activity === 'stander' && frog.x > front.x)).toBe(
    true,
  );
});

test('in tag the one in front is cornered, and leaps over the others, twice', () => {
  const film = playOut(cued('tag'));
  expect([0, 1, 2, 3].map((which) => takeOffs(film, which).length).sort()).toEqual([0, 0, 0, 2]);
});

test('a tower gets its top toon on to a ledge that is too high for a hop', () => {
  const stage = cued('tower', { y: 600, windows: [rect(600, 420, 200, 180)] });
  const film = playOut(stage);
  const isTower = (toons) =>
    new Set(toons.map(({ y }) => y)).size === 4 && new Set(toons.map(({ x }) => x)).size === 1;
  expect(film.some(isTower)).toBe(true);
  expect(film.flat().some((toon) => toon.activity === 'walker' && bottom(toon) === 420)).toBe(true);
});

test('they dive off the end of a window one at a time', () => {
  const film = playOut(cued('dive'));
  const dives = [0, 1, 2, 3].map((which) =>
    film.findIndex((toons) => toons[which].activity === 'faller'),
  );
  const inOrder = dives.toSorted((a, b) => a - b);
  expect(inOrder[0]).toBeGreaterThan(0);
  expect(Math.min(...inOrder.slice(1).map((step, at) => step - inOrder[at]))).toBeGreaterThan(20);
});

describe.each(SCENE_NAMES)('%s', (name) => {
  const carryOff = (stage) => {
    const [{ x, y }] = stage.toons.filter((_, at) =>
      castOf(stage.simulation).includes(stage.simulation.world.toons[at]),
    );
    stage.simulation.point({ type: 'pressed', x: x + 15, y: y + 15 });
  };

  test.each([
    ['its window moves up', (stage) => stage.setWindows([translated(WINDOW, 0, -45)])],
    ['its window moves aside', (stage) => stage.setWindows([translated(WINDOW, 30, 0)])],
    ['its window closes', (stage) => stage.setWindows([])],
    ['a toon is picked up', carryOff],
    ['its theme is reloaded', (stage) => stage.simulation.setThemes([themeOf(toonType(SHEETS))])],
    ['the classic rules come on', (stage) => stage.simulation.setRules({ classic: true })],
    ['the user leaves', (stage) => stage.simulation.setUser('away')],
  ])('breaks up at any moment when %s, and nobody is hurt or left standing on air', (_, change) => {
    for (let moment = 5; moment < 200; moment += 13) {
      const stage = cued(name).step(moment);
      if (castOf(stage.simulation).length === 0) continue;
      change(stage);
      expect(sceneOf(stage.step())).toBeNull();
      const doings = Array.from({ length: 30 }, () => stage.step().toons).flat();
      expect(doings.filter(({ activity }) => activity === 'squashed')).toEqual([]);
      expect([castOf(stage.simulation), stage.toons.length]).toEqual([[], 4]);
    }
  });

  test('goes on when a window far away moves', () => {
    const stage = cued(name, { windows: [WINDOW, rect(0, 560, 40, 40)] }).step(20);
    expect(sceneOf(stage.setWindows([WINDOW, rect(10, 560, 40, 40)]).step(5))).toBe(name);
  });

  test.each([
    [
      'the bundled themes, mixed',
      () => ['Cats', 'Turtles', 'Big_Penguins'].map((each) => `themes/${each}`),
    ],
    [
      "Debian's themes, mixed",
      () => ['Penguins', 'Bill'].map((each) => `${debianThemes()}/${each}`),
    ],
    ['an imported Shimeji', () => ['test/samples/theme-2-shimeji']],
  ])(
    'is played to its end on cue by %s, wherever they are',
    { tags: ['packages', 'slow'] },
    (_, folders) => {
      const themes = folders().map((folder) => loadTheme(folder).theme);
      for (let seed = 1; seed <= 4; seed++) {
        const simulation = desktopWith(
          themes[0],
          [rect(200, 400, 800, 300), rect(1200, 600, 600, 300)],
          seed,
        );
        simulation.setThemes(themes);
        for (let step = 0; step < 150 * seed; step++) simulation.step();
        simulation.cue({
          activity: name,
          themes: themes.map((theme) => theme.name),
          repeats: false,
        });
        let played = 0;
        for (let step = 0; step < 3 * STEPS_A_MINUTE; step++) {
          simulation.step();
          if (sceneOf({ simulation }) === name)
            played += simulation.world.tables.species[0].stepTime;
          else if (played > 0) break;
        }
        expect(played).toSatisfy((milliseconds) => milliseconds > 4000 && milliseconds < 60_000);
      }
    },
  );
});

test('a repeated scene comes again, until the next cue', () => {
  const stage = cued('tag', { repeats: true });
  playOut(stage);
  expect(sceneOf(stage.step(40))).toBe('tag');
  stage.simulation.cue({ activity: 'walker', themes: ['Test'], repeats: false });
  expect(stage.film(300, () => expect(sceneOf(stage.step())).toBeNull())).toHaveLength(300);
});

test("a theme's own activity comes before a scene of its name", () => {
  const stage = whimsical(
    { action0: { name: 'Dive', speed: 0 } },
    { rules: { population: 3 } },
  ).step(300);
  stage.simulation.cue({ activity: 'dive', themes: ['Test'], repeats: false });
  expect([stage.step(30).toon.activity, sceneOf(stage)]).toEqual(['action0', null]);
});

describe('in front of a maximised window', () => {
  const desktop = () => maximisedDesktop(loadTheme('themes/Penguins').theme, 1);

  test('scenes are played in the nook', { tags: 'slow' }, () => {
    const simulation = desktop();
    const hops = [];
    for (let step = 0; step < 30 * STEPS_A_MINUTE; step++) {
      simulation.step();
      const { Position, Activity, tables } = simulation.world;
      const isPosing = (toon) => tables.clips[Activity.clip[toon]].kind === 'stander';
      hops.push(
        ...castOf(simulation)
          .filter(isPosing)
          .map((toon) => Position.x[toon]),
      );
    }
    expect(hops.length).toBeGreaterThan(0);
    expect(hops.filter((x) => x < 0.75 * 1920 - 20)).toEqual([]);
  });

  test('none starts by itself while the user works', { tags: 'slow' }, () => {
    const simulation = desktop();
    simulation.setUser('working');
    for (let step = 0; step < 15 * STEPS_A_MINUTE; step++) {
      simulation.step();
      expect(sceneOf({ simulation })).toBeNull();
    }
  });

  test('one breaks up when the user sets to work, but plays on cue even then', () => {
    const stage = cued('tower', { y: 600, windows: [], workWindows: [SCREEN] }).step(20);
    stage.simulation.setUser('working');
    expect(sceneOf(stage.step(200))).toBeNull();
    stage.simulation.cue({ activity: 'tower', themes: ['Test'], repeats: false });
    const film = playOut(stage.step());
    expect(film.length).toBeGreaterThan(100);
    expect(Math.min(...film.flat().map(({ x }) => x))).toBeGreaterThan(0.7 * SCREEN.width);
  });
});

test.each([
  ['tower', { population: 1 }, /needs at least 2 toons/],
  ['dive', { population: 4 }, /needs a window/],
  ['ceiling', {}, /"define hanger"/],
  ['feed', { classic: true }, /set classic off/],
])('a cue for %s that cannot be met says why', (activity, rules, reason) => {
  const { simulation } = whimsical({}, { rules });
  expect(simulation.obstacleTo({ activity, themes: ['Test'], repeats: false })).toMatch(reason);
});

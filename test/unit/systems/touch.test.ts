// Strokes and treats.

import { describe, expect, test } from 'vitest';
import { MOST_TREATS } from '../../../src/components/treats.ts';
import { rect, SCREEN, storyOf, themeOf, toonType, whimsical } from '../../support/stage.ts';

const FLOOR = SCREEN.height - 30;

describe('a stroke', () => {
  const standing = (activities = { petted: {} }, setting = {}) =>
    whimsical({ walker: { speed: 0 }, ...activities }, setting).put('walker', 400, FLOOR);
  /** The pointer goes along `path`, one place in each step. It is measured from the first toon's corner. */
  const move = (stage, path) =>
    stage.film(path.length, (step) =>
      stage.simulation.seePointer({
        x: stage.toon.x + path[step][0],
        y: stage.toon.y + path[step][1],
      }),
    );
  const toAndFro = (steps, place = (along) => [along, 10]) =>
    Array.from({ length: steps }, (_, step) => place(5 * Math.abs((step % 10) - 5)));
  const isPetted = (film) => film.some(({ activity }) => activity === 'petted');

  test.each(['calm', 'playful', 'shy', 'jumpy'])(
    'pets a %s toon for as long as it lasts',
    (temper) => {
      const stage = standing(undefined, { temper });
      expect(storyOf(move(stage, toAndFro(100)).slice(35))).toEqual(['petted']);
      expect(stage.step(30).toon.activity).not.toBe('petted');
    },
  );

  test('may go up and down', () => {
    expect(
      isPetted(
        move(
          standing(),
          toAndFro(30, (along) => [10, along]),
        ),
      ),
    ).toBe(true);
  });

  test.each([
    ['passes over it', Array.from({ length: 30 }, (_, step) => [4 * step - 40, 10])],
    ['overshoots and comes back', [-20, 0, 20, 34, 20, 12, 12, 12].map((x) => [x, 10])],
    ['trembles on it', Array.from({ length: 60 }, (_, step) => [10 + 3 * (step % 2), 10])],
    ['goes to and fro above it', toAndFro(60, (along) => [along, -40])],
  ])('is not a pointer that %s', (_, path) => {
    expect(isPetted(move(standing(), path))).toBe(false);
  });

  test.each([{ temper: 'aloof' }, { rules: { classic: true } }])('is lost on %j', (setting) => {
    expect(isPetted(move(standing(undefined, setting), toAndFro(60)))).toBe(false);
  });

  test('makes a toon with no sheet for it cheer, or failing that bounce', () => {
    expect(move(standing({ cheer: {} }), toAndFro(40)).at(-1).activity).toBe('cheer');
    const heights = move(standing({}), toAndFro(60))
      .slice(35)
      .map(({ picture }) => picture.y);
    expect(new Set(heights)).toEqual(new Set([FLOOR, FLOOR - 2, FLOOR - 3]));
  });

  test('reaches a toon in the nook, which goes back to waiting', () => {
    const stage = whimsical({ petted: {} }, { workWindows: [SCREEN] }).step(200);
    stage.simulation.setUser('working');
    expect(move(stage.step(200), toAndFro(40)).at(-1).activity).toBe('petted');
    expect(stage.step(100).toon.activity).toBe('huddler');
  });
});

describe('a treat', () => {
  const CAST = { runner: { speed: 6 }, watcher: {}, eater: { frames: 10 } };
  const treatsOf = (stage) => stage.simulation.describeFlock().treats;
  const feed = (stage) => {
    stage.simulation.cue({ activity: 'feed', themes: ['Test'], repeats: false });
    return stage.step();
  };
  const flock = (activities = CAST, y = FLOOR, setting = {}) => {
    const stage = whimsical(activities, { ...setting, rules: { population: 3 } });
    return [0, 1, 2].reduce(
      (each, which) => each.put('walker', 200 + 50 * which, y, 1, which),
      stage,
    );
  };

  test('is watched as it falls, raced for by all, and eaten by the first', () => {
    const stage = feed(flock());
    const [{ x, y }] = treatsOf(stage);
    expect([y < 50, stage.simulation.drawList().count]).toEqual([true, 4]);
    const film = [];
    while (treatsOf(stage).length > 0) film.push(stage.step().toons);
    const stories = [0, 1, 2].map((which) =>
      storyOf(film.map((toons) => toons[which]))
        .slice(0, 3)
        .join(),
    );
    expect(stories.filter((story) => story.startsWith('watcher,runner'))).toHaveLength(3);
    const eaters = stage.toons.filter(({ activity }) => activity === 'eater');
    expect(eaters.map((toon) => Math.abs(toon.x + 15 - x) <= 21)).toEqual([true]);
    expect(stage.simulation.drawList().count).toBe(3);
  });

  test("is the theme's own, or else a biscuit", () => {
    const widthOf = ({ simulation }) => simulation.sheets[simulation.drawList().sheet[0]].width;
    expect([flock({ treat: { width: 7, height: 9 } }), flock({})].map(feed).map(widthOf)).toEqual([
      7, 11,
    ]);
  });

  test('lands on the window that the toons are on', () => {
    const stage = feed(
      flock({ walker: { speed: 0.1 } }, 270, { windows: [rect(150, 300, 400, 100)] }),
    );
    expect(treatsOf(stage.step(60))).toMatchObject([{ y: 300 }]);
  });

  test('falls in the nook if there is work behind the toons', () => {
    const [{ x }] = treatsOf(feed(flock(CAST, FLOOR, { workWindows: [SCREEN] })));
    expect(x).toBeGreaterThan(0.75 * SCREEN.width);
  });

  test('waits for a toon to land', () => {
    const stage = feed(whimsical(CAST));
    expect(storyOf(stage.film(400))).toContain('eater');
  });

  test('that is asked for again and again comes a few times, and each is eaten', () => {
    const stage = flock();
    for (let count = 0; count < 20; count++) feed(stage);
    let meals = 0;
    for (let step = 0, before = stage.toons; step < 2000; step++, before = stage.toons) {
      meals += stage
        .step()
        .toons.filter(
          ({ activity }, at) => activity === 'eater' && before[at].activity !== 'eater',
        ).length;
    }
    expect([meals, treatsOf(stage)]).toEqual([MOST_TREATS, []]);
  });

  test.each([
    ['a window comes over it', (stage) => stage.setWindows([rect(0, 0, 800, 200)])],
    ['the theme is reloaded', (stage) => stage.simulation.setThemes([themeOf(toonType(CAST))])],
    ['the toons leave', (stage) => stage.simulation.stop()],
  ])('is gone when %s', (_, change) => {
    const stage = feed(flock());
    change(stage);
    expect(treatsOf(stage.step())).toEqual([]);
  });
});

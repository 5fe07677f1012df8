// Spells, rests, actions, surprises and elbow room, over simulated hours.

import { describe, expect, test } from 'vitest';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { desktopWith, maximisedDesktop, variedLayout } from '../../support/census.ts';
import { STEPS_A_MINUTE, watchRhythm } from '../../support/rhythm.ts';
import { rect, SCREEN, storyOf, themeOf, toonType, whimsical } from '../../support/stage.ts';

const FLOOR = SCREEN.height - 30;
const penguins = () => loadTheme('themes/Penguins').theme;

describe.each(listThemes(['themes']))('an hour of $name', { tags: 'slow' }, ({ folder }) => {
  test.each([
    ['a maximised window', (theme) => maximisedDesktop(theme, 2)],
    ['three windows', (theme) => desktopWith(theme, variedLayout(3, 2), 2)],
  ])('with %s', (_, desktop) => {
    const rhythm = watchRhythm(desktop(loadTheme(folder).theme), 60);
    expect(rhythm.moving).toSatisfy((share) => share > 0.2 && share <= 0.5);
    expect(rhythm.quietest).toBeLessThan(0.2);
    expect(rhythm.liveliest).toBeGreaterThan(0.5);
    expect(rhythm.overlap).toBeLessThan(0.15);
    expect([rhythm.repeats, rhythm.actions > 200]).toEqual([0, true]);

    const rests = rhythm.rests.toSorted((a, b) => a - b);
    expect(rests[rests.length >> 1]).toBeGreaterThan(10);
    expect(rests.at(-1)).toBeLessThan(120);

    const starts = rhythm.scenes.map(([, minute]) => minute);
    expect(Math.min(...starts.map((minute, at) => minute - (starts[at - 1] ?? 0)))).toBeGreaterThan(
      2.9,
    );
    expect(new Set(rhythm.scenes.map(([name]) => name)).size).toBeGreaterThanOrEqual(4);
    expect(rhythm.surprises.length).toSatisfy((count) => count >= 3 && count <= 20);
  });
});

test('the classic rules have no rests, scenes or surprises', { tags: 'slow' }, () => {
  const rhythm = watchRhythm(desktopWith(penguins(), variedLayout(3, 2), 2, { classic: true }), 30);
  expect(rhythm).toMatchObject({ rests: [], scenes: [], surprises: [] });
  expect(rhythm.moving).toBeGreaterThan(0.5);
});

test.each([
  [false, (levels) => levels >= 7],
  [true, (levels) => levels === 1],
])('with classic %s, newcomers are at so many levels', (classic, isRight) => {
  const stage = whimsical({}, { rules: { population: 8, classic } }).step(110);
  expect(new Set(stage.toons.map(({ y }) => y)).size).toSatisfy(isRight);
});

test('newcomers still come in turn after a panel has appeared over them', () => {
  const stage = whimsical({}, { rules: { population: 12 } }).step();
  const areas = [rect(0, 30, SCREEN.width, SCREEN.height - 30)];
  stage.simulation.setScene({ areas, obstacles: [], rearranged: true });
  const levels = stage.step(140).toons.map(({ y }) => y);
  expect([levels.length, new Set(levels).size >= 10]).toEqual([12, true]);
});

test('the first newcomer shows at once, and the last of hundreds within eight seconds', () => {
  const stage = whimsical({}, { rules: { population: 300 } }).step();
  const inView = () => stage.toons.filter(({ y, height }) => y + height > 0).length;
  expect(inView()).toSatisfy((count) => count >= 1 && count < 10);
  stage.step(8000 / 60);
  expect(inView()).toBe(300);
});

test.each([
  ['quiet', (moving) => moving < 0.25],
  ['lively', (moving) => moving > 0.5],
])('a cue holds a %s spell', (activity, isRight) => {
  const simulation = desktopWith(penguins(), [], 1);
  simulation.cue({ activity, themes: ['Penguins'], repeats: true });
  expect(watchRhythm(simulation, 6).moving).toSatisfy(isRight);
  expect(simulation.describeFlock().spell).toBe(activity);
});

test('an action that outweighs all the others may repeat, so that they stay rare', () => {
  const still = { speed: 0, loop: 1 };
  const stage = whimsical({ action0: { ...still, weight: 9 }, action1: still });
  stage.simulation.cue({ activity: 'lively', themes: ['Test'], repeats: true });
  const story = storyOf(stage.film(120 * STEPS_A_MINUTE));
  const [usual, rare] = ['action0', 'action1'].map(
    (id) => story.filter((each) => each === id).length,
  );
  expect(usual / rare).toSatisfy((ratio) => ratio > 5 && ratio < 18);
});

test('a toon with no idler rests in an action called idle, if it has one', () => {
  const stage = whimsical({ action0: { speed: 0, loop: 1, name: 'Idle' } }).put(
    'walker',
    400,
    FLOOR,
  );
  const film = stage.film(3 * STEPS_A_MINUTE);
  expect(new Set(storyOf(film))).toEqual(new Set(['walker', 'action0']));
  expect(film.filter(({ activity }) => activity === 'action0').length).toBeGreaterThan(
    STEPS_A_MINUTE,
  );
});

describe('surprises', { tags: 'slow' }, () => {
  const RARE = { surprise: { every: 2, frames: 12 }, surprise1: { every: 20, frames: 12 } };
  const countsIn = (theme, population, minutes) => {
    const { surprises } = watchRhythm(desktopWith(theme, [], 3, { population }), minutes);
    return Object.keys(RARE).map((id) => surprises.filter(([name]) => name === id).length);
  };

  test.each([
    ['two toons', themeOf(toonType(RARE)), 2],
    ['twenty toons of two kinds', themeOf(toonType(RARE, 'one'), toonType(RARE, 'other')), 20],
  ])('come as often as the theme says, among %s', (_, theme, population) => {
    const [often, seldom] = countsIn(theme, population, 200);
    expect(often).toSatisfy((count) => count > 70 && count < 125);
    expect(seldom).toSatisfy((count) => count >= 4 && count <= 18);
  });
});

test('a walker hops over a toon that is in its way, or turns back, and never goes through', () => {
  const stories = Array.from({ length: 30 }, (_, seed) => {
    const stage = whimsical(
      { action0: { speed: 0, loop: 500 } },
      { seed, rules: { population: 2 } },
    );
    const film = stage.put('walker', 300, FLOOR).put('action0', 400, FLOOR, 1, 1).film(45);
    expect(film.filter(({ x, y }) => Math.abs(x - 400) < 20 && FLOOR - y < 15)).toEqual([]);
    return film.at(-1).x > 400 ? storyOf(film).join() : 'back';
  });
  expect(new Set(stories)).toEqual(new Set(['back', 'walker,jumper,walker']));
});

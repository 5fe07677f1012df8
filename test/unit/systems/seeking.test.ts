// Steering, flying, hopping, and what walkers do at edges.

import { expect, test } from 'vitest';
import { rect, shareOfSeeds, Stage, storyOf, whimsical } from '../../support/stage.ts';

const ALL = { tumbler: {}, floater: {}, jumper: {}, sitter: { loop: 3 } };
const SEEDS = 200;
const withoutRests = (film) => film.filter(({ activity }) => activity !== 'idler');

test('a faller that would miss a ledge steers for it, gently', () => {
  const windows = [rect(400, 400, 200, 100)];
  const fall = (stage) => stage.put('faller', 280, 0, -1).film(150);
  const landsOnIt = (film) => film.some(({ activity, y }) => activity === 'walker' && y === 370);
  expect(landsOnIt(fall(new Stage({}, { windows })))).toBe(false);
  expect(
    shareOfSeeds((seed) => landsOnIt(fall(whimsical({}, { windows, seed }))), SEEDS),
  ).toBeGreaterThan(0.6);

  const path = fall(whimsical({}, { windows })).filter(({ activity }) => activity === 'faller');
  const drifts = path.slice(1).map(({ x }, index) => x - path[index].x);
  expect(Math.max(...drifts.slice(1).map((drift, at) => Math.abs(drift - drifts[at])))).toBe(1);
});

test.each([
  ['its floater', ALL],
  ['its faller, if it has no floater', {}],
])('from under a window a walker flies round it and on to it, with %s', (_, activities) => {
  const windows = [rect(250, 200, 300, 200)];
  const arrives = (seed) => {
    const film = whimsical(activities, { windows, seed }).put('walker', 380, 570).film(3000);
    const arrival = film.findIndex(({ activity, y }) => activity === 'walker' && y === 170);
    return (
      storyOf(withoutRests(film.slice(0, arrival + 1))).join() === 'walker,floater,faller,walker'
    );
  };
  expect(shareOfSeeds(arrives, 40)).toBeGreaterThan(0.8);
});

test('with no window, walkers stay on the floor', () => {
  expect(storyOf(withoutRests(whimsical({}).put('walker', 380, 570).film(3000)))).toEqual([
    'walker',
  ]);
});

test('a flier that finds its way shut gives up', () => {
  const windows = [rect(250, 200, 300, 200)];
  const stage = whimsical({}, { windows }).put('walker', 380, 570);
  while (stage.toon.activity !== 'floater') stage.stepUntilChange();
  stage.setWindows([...windows, rect(0, 480, 800, 20)]);
  expect(storyOf(stage.film(200)).slice(0, 2)).toEqual(['floater', 'faller']);
});

const atEdge = (windows, seed, activities = ALL) =>
  whimsical(activities, { windows, seed }).put('walker', 260, 270).film(40);
const LEDGE = rect(100, 300, 200, 50);

test('at an edge a walker mostly turns, often sits facing out, and sometimes steps off', () => {
  const films = Array.from({ length: SEEDS }, (_, seed) => atEdge([LEDGE], seed));
  const share = (story) =>
    films.filter((film) => storyOf(film).join().startsWith(story)).length / SEEDS;
  expect(share('walker,sitter,walker')).toBeGreaterThan(0.2);
  expect(share('walker,tumbler')).toBeGreaterThan(0.02);
  expect(share('walker,tumbler')).toBeLessThan(0.2);
  for (const film of films.filter((each) => storyOf(each).join() === 'walker,sitter,walker')) {
    expect(film.find(({ activity }) => activity === 'sitter').heading).toBe(1);
    expect(film.at(-1).heading).toBe(-1);
  }
});

test.each([
  ['level', rect(380, 300, 200, 50), true],
  ['higher', rect(360, 240, 200, 50), true],
  ['lower', rect(380, 370, 200, 50), true],
  ['too far', rect(500, 300, 200, 50), false],
  ['too high', rect(360, 150, 200, 50), false],
])('across a gap, a ledge that is %s', (_, other, isInReach) => {
  const hops = Array.from({ length: SEEDS }, (_each, seed) => atEdge([LEDGE, other], seed))
    .map((film) => film.filter(({ activity }) => activity === 'jumper'))
    .filter((flight) => flight.length > 0);
  expect(hops.length > 0.3 * SEEDS).toBe(isInReach);
  expect(hops.length > 0).toBe(isInReach);
  for (const flight of hops) {
    expect(Math.min(...flight.map(({ y }) => y))).toBeLessThan(Math.min(270, other.y - 30));
  }
});

const STEP = rect(300, 530, 300, 70);

/** Walks up to the step, and gives the stage if the walk ends in a hop. */
function hopper(seed, jumper = {}) {
  const stage = whimsical({ tumbler: {}, jumper }, { seed, windows: [STEP] });
  stage.put('walker', 150, 570);
  while (stage.toon.activity === 'walker' && stage.toon.x < 270) stage.step();
  return stage.toon.activity === 'jumper' && stage;
}

const firstHopper = (jumper?) =>
  Array.from({ length: 10 }, (_, seed) => hopper(seed, jumper)).find(Boolean);

test('a walker that comes to a low ledge often hops up', () => {
  expect(shareOfSeeds(hopper, SEEDS)).toBeGreaterThan(0.4);
});

test('a hop is a crouch, a flight through all its frames, and a landing', () => {
  const stage = firstHopper({ frames: 10, intro: 3, outro: 2 });
  const shown = [];
  for (; stage.toon.activity === 'jumper'; stage.step()) {
    shown.push([stage.simulation.drawList().cell[0] % 10, stage.toon.y]);
  }
  expect([...new Set(shown.map(([column]) => column))]).toEqual([5, 6, 7, 0, 1, 2, 3, 4, 8, 9]);
  expect(shown.filter(([column]) => column >= 5).map(([, y]) => y)).toEqual([
    570, 570, 570, 500, 500,
  ]);
  expect(stage.toon).toMatchObject({ activity: 'walker', y: 500 });
});

test('a jumper whose ledge closes under it falls', () => {
  const stage = firstHopper();
  expect(storyOf(stage.setWindows([]).film(60))).toEqual(['jumper', 'tumbler', 'walker']);
});

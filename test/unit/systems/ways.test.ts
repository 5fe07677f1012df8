// The ways from one picture to the next: turns, pull-ups, and the ends of falls and flights.

import { expect, test } from 'vitest';
import { rect, SCREEN, storyOf, whimsical } from '../../support/stage.ts';

const FLOOR = SCREEN.height - 30;
const TURNER = { width: 32, frames: 5 };

/** The width of the picture and the toon's middle, for each step. */
const shown = (stage, steps) =>
  stage.film(steps).map(({ picture, x, width }) => [picture.width, x + width / 2]);

test('a walker that turns stands still while its turner plays, and then goes the other way', () => {
  const stage = whimsical({ turner: { ...TURNER, body: rect(1, 0, 30, 30) } })
    .put('walker', 700, FLOOR)
    .step(10);
  const film = shown(stage, 20);
  const turn = film.filter(([width]) => width === TURNER.width);
  expect(turn).toEqual(Array(5).fill([TURNER.width, 785]));
  expect([stage.heading, film.at(-1)[1] < 785]).toEqual([-1, true]);
});

test('from a picture that faces the viewer, only the second half of the turn plays', () => {
  const stage = whimsical({ turner: TURNER, action0: { directions: 1, speed: 0, loop: 2 } });
  const film = shown(stage.put('action0', 400, FLOOR), 20);
  expect(film.filter(([width]) => width === TURNER.width)).toHaveLength(3);
});

test.each([1, -1])(
  'a climber that faces %i pulls itself up, and its picture does not jump',
  (heading) => {
    const wall = rect(300, 300, 200, 300);
    const clamberer = { width: 60, height: 50, body: rect(0, 0, 30, 30), frames: 6 };
    const stage = whimsical({ climber: { speed: 2 }, clamberer }, { windows: [wall] });
    const film = stage.put('climber', heading > 0 ? 270 : 500, 330, heading).film(40);
    expect(storyOf(film)).toEqual(['climber', 'clamberer', 'walker']);
    const at = film.findIndex(({ activity }) => activity === 'clamberer');
    const [before, after] = [film[at - 1].picture, film[at].picture];
    expect(Math.abs(before.y + before.height - after.y - after.height)).toBeLessThanOrEqual(2);
    expect([after.x, film[at].y]).toEqual([heading > 0 ? 270 : 470, 270]);
  },
);

test('a faller that has a way out keeps it for the floor, and takes hold of no wall', () => {
  const grabs = (faller) =>
    Array.from(
      { length: 20 },
      (_, seed) =>
        whimsical({ faller, climber: {} }, { seed }).put('faller', 768, 100).step(20).toon,
    ).some(({ activity }) => activity === 'climber');
  expect([grabs({}), grabs({ outro: 2 })]).toEqual([true, false]);
});

test('a floater plays its way out, and then the faller its way in', () => {
  const stage = whimsical({
    floater: { width: 40, outro: 2, directions: 1 },
    faller: { intro: 2, directions: 1 },
  }).put('floater', 400, 6);
  const cells = Array.from(
    { length: 7 },
    () => `${stage.step().toon.picture.width}:${stage.simulation.drawList().cell[0]}`,
  );
  expect(cells.slice(1)).toEqual(['40:2', '40:3', '30:2', '30:3', '30:0', '30:1']);
});

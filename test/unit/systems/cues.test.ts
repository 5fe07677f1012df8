import { describe, expect, test } from 'vitest';
import { rect, SCREEN, Stage, storyOf, themeOf, toonType, whimsical } from '../../support/stage.ts';

const FLOOR = SCREEN.height - 30;
const CAST = { cheer: { loop: 2 }, busy: {}, action0: { name: 'Wave', speed: 0, weight: 0 } };

const cue = (stage, activity, repeats = false, themes = ['Test']) => {
  stage.simulation.cue({ activity, themes, repeats });
  return stage;
};
const stepsOf = (film, activity) => film.filter((toon) => toon.activity === activity).length;
const doing = (stage) => [...new Set(stage.toons.map(({ activity }) => activity))];

test('a toon plays at once, for as long as its loop says, on the spot, and walks on', () => {
  const film = cue(whimsical(CAST).put('walker', 400, FLOOR), 'cheer').film(30);
  expect([storyOf(film), stepsOf(film, 'cheer'), film[7].x]).toEqual([['cheer', 'walker'], 8, 400]);
});

test('a name does in any letter case, and with no count of its own it plays for some seconds', () => {
  const film = cue(whimsical(CAST).put('walker', 400, FLOOR), 'wAVE').film(80);
  expect(60 * stepsOf(film, 'action0')).toSatisfy((ms) => ms >= 2500 && ms < 2800);
});

test.each(['faller', 'climber'])('a %s plays as it lands', (activity) => {
  const film = cue(new Stage({ ...CAST, climber: {} }).put(activity, 0, 400, -1), 'wave').film(70);
  expect(
    storyOf(film)
      .filter((each) => each !== 'walker')
      .slice(0, 2),
  ).toEqual(['faller', 'action0']);
});

test.each(['climber', 'faller', 'squashed', 'angel', 'hanger'])(
  'a %s is shown on the floor, and does the toon no harm',
  (activity) => {
    const film = cue(whimsical({ [activity]: {} }).put('walker', 400, FLOOR), activity).film(46);
    expect(storyOf(film)).toEqual([activity, 'walker']);
    expect(film[40]).toMatchObject({ x: 400, y: FLOOR });
  },
);

test('what moves keeps to its ledge', () => {
  const stage = whimsical({ action0: { speed: 5 } }, { windows: [rect(300, 300, 120, 50)] });
  const film = cue(stage.put('walker', 340, 270), 'action0', true).film(200);
  expect([storyOf(film), new Set(film.map(({ y }) => y))]).toEqual([['action0'], new Set([270])]);
  expect(new Set(film.map(({ x }) => x)).size).toBeGreaterThan(10);
});

test('a repeat outlasts a reload, takes in newcomers, and ends with the next cue', () => {
  const stage = cue(whimsical(CAST), 'busy', true).step(400);
  stage.simulation.setThemes([themeOf(toonType(CAST, 'toon', 3))]);
  expect([doing(stage.step(400)), stage.toons.length]).toEqual([['busy'], 3]);
  expect(doing(cue(stage, 'cheer').step())).toEqual(['cheer']);
  expect(stepsOf(stage.film(300), 'busy')).toBe(0);
});

test('only the themes that are named answer, and a toon that lacks the activity goes its way', () => {
  const stage = whimsical(CAST);
  const other = { ...themeOf(toonType({ busy: {} })), name: 'Other', folder: '/other' };
  stage.simulation.setThemes([themeOf(toonType(CAST)), other]);
  const busy = () =>
    stage.toons.filter(({ activity }) => activity === 'busy').map(({ theme }) => theme);
  cue(stage, 'busy', true, ['Other']).step(400);
  expect(busy()).toEqual(['Other']);
  cue(stage, 'cheer', false, ['Test', 'Other']).step(2);
  expect([busy(), doing(stage).includes('cheer')]).toEqual([[], true]);
});

test('a cue may come in the very step in which a reload drops a kind of toon', () => {
  const stage = whimsical(CAST);
  stage.simulation.setThemes([themeOf(toonType(CAST), toonType(CAST, 'other'))]);
  stage.step(400).simulation.setThemes([themeOf(toonType(CAST))]);
  expect(doing(cue(stage, 'busy', true).step(5))).toEqual(['busy']);
});

test('a cue ends a rest, and cues that wait for a step do not pile up', () => {
  const stage = new Stage({ ...CAST, action0: { speed: 0, frames: 1, loop: 500 } });
  expect(stage.put('action0', 400, FLOOR).step().simulation.restingSteps).toBeGreaterThan(0);
  for (let count = 0; count < 100; count++) cue(stage, 'cheer');
  expect([stage.simulation.restingSteps, stage.simulation.world.cues.length]).toEqual([0, 1]);
});

describe('manners', () => {
  const atWork = () =>
    whimsical(
      { ...CAST, huddler: { intro: 2 }, sleeper: { outro: 2 } },
      { workWindows: [SCREEN], rules: { population: 4 } },
    ).step(300);
  const areInNook = (stage) => stage.toons.every(({ x }) => x > 0.7 * SCREEN.width);

  test('toons that repeat a cue make way for the user, and go on in the nook', () => {
    const stage = cue(atWork(), 'busy', true).step(200);
    expect(areInNook(stage)).toBe(false);
    stage.simulation.setUser('working');
    expect([doing(stage.step(150)), areInNook(stage)]).toEqual([['busy'], true]);
  });

  test('in the nook even a walk stays on the spot, and they huddle again after it', () => {
    const stage = atWork();
    stage.simulation.setUser('working');
    const places = stage.step(150).toons.map(({ x }) => x);
    cue(stage, 'walker').step(30);
    expect([doing(stage), stage.toons.map(({ x }) => x)]).toEqual([['walker'], places]);
    expect([doing(stage.step(150)), areInNook(stage)]).toEqual([['huddler'], true]);
  });

  test('they sleep through a repeat while the user is away, but get up for a single cue', () => {
    const stage = cue(atWork(), 'busy', true).step(200);
    stage.simulation.setUser('away');
    expect(doing(stage.step(900))).toEqual(['sleeper']);
    stage.simulation.setUser('around');
    expect(doing(stage.step(20))).toEqual(['busy']);
    stage.simulation.setUser('away');
    expect(doing(cue(stage.step(900), 'cheer').step(5))).toEqual(['cheer']);
    expect(doing(stage.step(900))).toEqual(['sleeper']);
  });
});

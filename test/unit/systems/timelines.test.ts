// Bodies, timelines, fractional speeds, weights, and ways in and out.

import { describe, expect, test } from 'vitest';
import { rect, Stage, storyOf, themeOf, toonType, whimsical } from '../../support/stage.ts';

const WIDE = [rect(0, 0, 8000, 600)];
const cellsOf = (stage, steps) =>
  Array.from({ length: steps }, () => stage.step().simulation.drawList().cell[0]);
/** 40 by 30, with its feet near the front and a tail of 22 pixels behind. */
const TAILED = { width: 40, body: rect(4, 6, 14, 20), speed: 1 };

describe('a body', () => {
  test.each([
    [-1, 96],
    [1, 78],
  ])('with heading %i has its picture hung at %i', (heading, x) => {
    const { toon } = whimsical({ walker: TAILED }).put('walker', 100, 580, heading);
    expect(toon).toMatchObject({ ...rect(100, 580, 14, 20), picture: rect(x, 574, 40, 30) });
  });

  test('falls once its feet are off the ledge, though its tail is not', () => {
    const stage = whimsical(
      { walker: TAILED, faller: TAILED },
      { windows: [rect(0, 300, 200, 50)] },
    );
    stage.put('walker', 197, 280);
    expect(stage.film(3).map(({ activity }) => activity)).toEqual(['walker', 'walker', 'faller']);
  });

  test('is the frame under the classic rules, and switching keeps the feet on the floor', () => {
    const stage = whimsical({ walker: TAILED }).put('walker', 100, 580);
    stage.simulation.setRules({ classic: true });
    expect(stage.toon).toMatchObject({ ...rect(87, 570, 40, 30), picture: rect(87, 570, 40, 30) });
    stage.simulation.setRules({ classic: false });
    expect(stage.toon).toMatchObject(rect(100, 580, 14, 20));
  });

  test('is not squashed by a window over its tail, but a click there counts', () => {
    const stage = whimsical(
      { walker: { ...TAILED, speed: 0 }, squashed: {}, zapped: {} },
      { rules: { squish: true } },
    );
    stage
      .put('walker', 100, 580, -1)
      .setWindows([rect(116, 500, 100, 100)])
      .step();
    expect(stage.toon.activity).toBe('walker');
    stage.simulation.point({ type: 'pressed', x: 135, y: 590 });
    expect(stage.step().toon.activity).toBe('zapped');
  });
});

describe('a timeline', () => {
  test('shows each frame for its duration, which need not be whole steps', () => {
    const cycle = [{ duration: 180 }, { duration: 90 }, { duration: 30, picture: 0 }];
    const stage = whimsical({ walker: { frames: 3, speed: 0, cycle } }).put('walker', 100, 570, -1);
    expect(cellsOf(stage, 10)).toEqual([0, 0, 1, 1, 0, 0, 0, 1, 1, 0]);
  });

  test.each([
    ['walker', 'x', 100, 570],
    ['climber', 'y', 770, 400],
  ])('moves a %s by the amounts of its frames', (id, axis, x, y) => {
    const cycle = [{ duration: 120, move: 0 }, { duration: 180, move: 9 }, {}];
    const stage = whimsical({ [id]: { frames: 3, speed: 1, cycle } }).put(id, x, y);
    const start = stage.toon[axis];
    expect(stage.film(7).map((toon) => Math.abs(toon[axis] - start))).toEqual([
      0, 3, 6, 9, 10, 10, 10,
    ]);
  });

  test('shifts the picture and not the body', () => {
    const walker = { frames: 1, speed: 0, cycle: [{ shift: { x: -2, y: -5 } }] };
    const { toon } = whimsical({ walker }).put('walker', 100, 570, 1);
    expect(toon).toMatchObject({ x: 100, y: 570, picture: { x: 102, y: 565 } });
  });
});

describe('pace', () => {
  test.each([0.1, 0.5, 1.25])(
    'speed %d is true, on the floor, on a wall and in the air',
    (speed) => {
      const stage = new Stage({ walker: { speed }, climber: { speed }, faller: { speed } });
      expect(stage.put('walker', 100, 570).step(200).toon.x).toBe(100 + 200 * speed);
      expect(stage.put('climber', 770, 400).step(200).toon.y).toBe(400 - 200 * speed);
      expect(stage.put('faller', 100, 100).step(200).toon.y).toBe(100 + 200 * speed);
    },
  );

  test('an acceleration may be a fraction', () => {
    const faller = { speed: 1, acceleration: 0.25, terminalVelocity: 2 };
    const film = new Stage({ faller }).put('faller', 100, 0).film(8);
    expect(film.map(({ y }) => y)).toEqual([1, 2, 4, 6, 8, 10, 12, 14]);
  });

  function mixed(classic) {
    const stage = new Stage({}, { areas: WIDE, rules: { classic } });
    const quick = { ...themeOf(toonType({}, 'quick', 1, 40)), folder: '/quick', delay: 40 };
    stage.simulation.setThemes([themeOf(toonType()), quick]);
    return stage.step().put('walker', 100, 570, 1, 0).put('walker', 1000, 570, 1, 1);
  }

  test('mixed themes each keep their own, on the clock of the fastest', () => {
    const stage = mixed(false);
    expect(stage.simulation.stepShare * 60).toBe(40);
    const cells = Array.from({ length: 6 }, () =>
      [...stage.step().simulation.drawList().cell.subarray(0, 2)].join(''),
    );
    expect(cells).toEqual(['45', '56', '67', '64', '75', '46']);
    expect(stage.step(24).toons.map(({ x }) => x)).toEqual([100 + 20 * 4, 1000 + 30 * 4]);
  });

  test('under the classic rules they all take the first one', () => {
    const stage = mixed(true).step(30);
    expect([stage.simulation.stepShare, ...stage.toons.map(({ x }) => x)]).toEqual([1, 220, 1120]);
  });

  test('a theme at a larger scale takes higher bumps than its neighbour', () => {
    const stage = new Stage({}, { windows: [rect(200, 588, 400, 12)] });
    stage.simulation.setThemes([
      themeOf(toonType()),
      { ...themeOf(toonType()), folder: '/big', scale: 2 },
    ]);
    stage.step().put('walker', 160, 570, 1, 0).put('walker', 160, 570, 1, 1).step(5);
    expect(stage.toons.map(({ y }) => y)).toEqual([570, 558]);
  });
});

describe('weights', () => {
  const still = (weight) => ({ speed: 0, frames: 1, loop: 1, weight });
  function tally(classic) {
    const activities = {
      walker1: { weight: 2 },
      action0: still(1),
      action1: still(0),
      action20: still(4),
    };
    const story = storyOf(
      new Stage(activities, { areas: WIDE, rules: { classic } })
        .put('walker', 4000, 570)
        .film(60_000),
    );
    return (id) => story.filter((each) => each === id).length;
  }

  test('say how often each action and each walk is chosen', () => {
    const count = tally(false);
    expect(count('action1')).toBe(0);
    expect(count('action20') / count('action0')).toBeCloseTo(4, -0.3);
    expect(count('walker1') / count('walker')).toBeCloseTo(2, 0);
  });

  test('mean nothing to the classic rules, which know one walk and seven actions', () => {
    const count = tally(true);
    expect([count('walker1'), count('action20')]).toEqual([0, 0]);
    expect(count('action0') / count('action1')).toBeCloseTo(1, 0);
  });
});

describe('ways in and out', () => {
  /** Picture 0 repeats, 1 is the way in, and 2 and 3 are the way out. */
  const FRAMED = { frames: 4, intro: 1, outro: 2, directions: 1 };
  const PLAIN = { frames: 1, directions: 1 };
  const filmOf = (stage, steps) =>
    Array.from({ length: steps }, () => {
      const { toon, simulation } = stage.step();
      if (toon === undefined) return 'gone';
      const shown =
        simulation.world.tables.clips[simulation.world.Playback.clip[simulation.world.toons[0]]];
      return `${shown.id}${simulation.drawList().cell[0]}@${toon.y}`;
    }).join(' ');

  test('a faller plays its way out where it lands, and then walks in', () => {
    const stage = whimsical({ faller: FRAMED, walker: FRAMED }).put('faller', 100, 564);
    expect(filmOf(stage, 5)).toBe('faller0@568 faller2@570 faller3@570 walker1@570 walker0@570');
  });

  test('a climber plays it on top of the wall', () => {
    const stage = whimsical(
      { climber: FRAMED, walker: PLAIN },
      { windows: [rect(200, 300, 300, 300)] },
    );
    stage.put('climber', 170, 276);
    expect(filmOf(stage, 4)).toBe('climber0@272 climber2@270 climber3@270 walker0@270');
  });

  test('a floater plays it as it starts to fall', () => {
    const stage = whimsical({ floater: FRAMED, faller: PLAIN }).put('floater', 100, 6);
    expect(filmOf(stage, 4)).toBe('floater0@2 floater2@0 floater3@4 faller0@8');
  });

  test('a walker stops before it turns at a wall', () => {
    const stage = whimsical({ walker: FRAMED }).put('walker', 768, 570);
    expect([filmOf(stage, 3), stage.heading]).toEqual(['walker2@570 walker3@570 walker1@570', -1]);
  });

  test('a death plays all three parts once', () => {
    const stage = whimsical({ exit: FRAMED }).put('walker', 100, 570);
    stage.simulation.stop();
    expect([filmOf(stage, 4), stage.step().toons]).toEqual([
      'exit1@570 exit0@570 exit2@570 exit3@570',
      [],
    ]);
  });

  test('an angel plays it near the top, and is gone', () => {
    const stage = whimsical({ explosion: PLAIN, angel: FRAMED }).put('walker', 100, 570);
    stage.setWindows([rect(0, 500, 300, 100)]);
    expect(filmOf(stage, 150)).toMatch(/angel1@\d+ (angel0@\d+ )+angel2@26 angel3@22 gone faller/);
  });

  test('a held toon plays it as it is let go', () => {
    const stage = whimsical({ held: FRAMED, faller: PLAIN }, { rules: { grab: true } }).put(
      'walker',
      100,
      570,
    );
    stage.simulation.point({ type: 'pressed', x: 110, y: 580 });
    stage.simulation.point({ type: 'moved', x: 110, y: 100 });
    expect(filmOf(stage, 12)).toMatch(/^held1@\d+ held0/);
    stage.simulation.point({ type: 'released', x: 110, y: 100 });
    expect(filmOf(stage, 3)).toMatch(/^held2@\d+ held3@\d+ faller0/);
  });

  test('a toon that loses its ledge during a way out falls at once', () => {
    const stage = whimsical(
      { faller: FRAMED, tumbler: PLAIN },
      { windows: [rect(0, 300, 300, 50)] },
    );
    stage.put('faller', 100, 268).step().setWindows([]);
    expect(filmOf(stage, 1)).toBe('tumbler0@270');
  });
});

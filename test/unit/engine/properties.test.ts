import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FLOCK_CUES } from '../../../src/assets/activities.ts';
import { TEMPERS } from '../../../src/assets/theme.ts';
import { overlaps, subtract, translated } from '../../../src/common/geometry.ts';
import * as states from '../../../src/components/states.ts';
import { isAlive } from '../../../src/engine/deaths.ts';
import { isPlayingOutro } from '../../../src/engine/playback.ts';
import { isShutOut } from '../../../src/systems/population/entering.ts';
import { ACTIVITY_IDS, rect, Stage, themeOf, toonType } from '../../support/stage.ts';

const POPULATION = 10;
const between = (min, max) => fc.integer({ min, max });
const { Falling, Idling, Walking } = states;
const quarters = (min, max) => between(4 * min, 4 * max).map((count) => count / 4);
const margin = fc.oneof(fc.constant(0), between(0, 12));
/** The first frame keeps the activity's speed, so that no walk stands still for good. */
const timings = fc
  .array(fc.record({ duration: between(20, 200), move: fc.option(quarters(0, 12)) }), {
    maxLength: 3,
  })
  .map((frames) => [{}, ...frames]);
const clip = fc
  .record({
    size: fc.tuple(between(10, 60), between(10, 60), margin, margin, margin, margin),
    parts: fc.tuple(between(1, 6), fc.constantFrom(0, 0, 1, 3), fc.constantFrom(0, 0, 1, 3)),
    cycle: timings,
    speed: quarters(0.5, 14),
    acceleration: quarters(0, 2),
    terminalVelocity: between(0, 20),
    loop: between(-3, 3),
    weight: between(1, 3),
  })
  .map(({ size: [width, height, x, y, behind, below], parts: [cycle, intro, outro], ...own }) => ({
    ...own,
    width: x + width + behind,
    height: y + height + below,
    body: rect(x, y, width, height),
    frames: cycle + intro + outro,
    intro,
    outro,
  }));
const activitySets = fc.record(
  Object.fromEntries(
    [...ACTIVITY_IDS, 'walker2', 'idler1', 'action1', 'action9'].map((id) => [id, clip]),
  ),
  { requiredKeys: ['walker', 'faller'] },
);
const windowLists = fc.array(
  fc.record({
    x: between(-50, 600),
    y: between(-20, 420),
    width: between(1, 250),
    height: between(1, 200),
  }),
  { maxLength: 10 },
);
const monitors = fc.constantFrom(
  [rect(0, 0, 640, 480)],
  [rect(0, 0, 320, 480), rect(320, 100, 320, 250)],
  [rect(100, 0, 300, 200), rect(0, 200, 640, 280)],
);
const moves = fc.array(fc.record({ which: fc.nat(), dx: between(-40, 40), dy: between(-40, 40) }), {
  minLength: 1,
  maxLength: 30,
});

/** Where something solid must be, for each kind of support that is not the air. */
const TOWARDS_SUPPORT = { floor: [0, 1], ceiling: [0, -1] };

/** Checked against the rectangles themselves, not against the engine's terrain. */
function findFault(stage, areas, windows, forbidden?) {
  const solid = (box) => subtract([box], areas).length > 0 || windows.some((w) => overlaps(w, box));
  if (stage.simulation.world.toons.length !== POPULATION) return 'the population changed';
  const { world } = stage.simulation;
  const ids = world.toons.filter((id) => world.states[id] !== null);
  for (const [at, toon] of stage.simulation.describeToons().entries()) {
    if (toon.activity === forbidden && !isAlive(world, ids[at]))
      return `${forbidden}: ${JSON.stringify(toon)}`;
    if (!isAlive(world, ids[at])) continue;
    // A newcomer's part that is still above its monitor touches nothing.
    const edge = world.Position.entryEdge[ids[at]];
    const entering =
      toon.activity === 'faller' && toon.y < edge && areas.some(({ y }) => y === edge);
    const body = entering ? { ...toon, y: edge, height: toon.y + toon.height - edge } : toon;
    if (body.height > 0 && solid(body)) return `inside something: ${JSON.stringify(toon)}`;
    const towards = TOWARDS_SUPPORT[world.states[ids[at]].support];
    if (towards && !solid(translated(toon, ...towards))) {
      return `hovering: ${JSON.stringify(toon)}`;
    }
  }
  return null;
}

/** Without shrinking, which takes minutes on runs this long. */
function check(...args) {
  fc.assert(fc.property(...args), {
    seed: 20,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
    endOnFailure: true,
  });
}

/** For 150 steps each. No call lasts so long that a toon which answers it would pass for stuck. */
const USER_STATES = ['around', 'around', 'working', 'away', 'working', 'around'];

/** Steps with a pointer that roams the screen and rests now and then, and a user who comes and goes. */
function stepWithPointer(stage) {
  const time =
    Math.min(stage.simulation.steps % 300, 200) + 200 * Math.floor(stage.simulation.steps / 300);
  const [x, y] = [320 + 320 * Math.sin(time / 23), 300 + 180 * Math.sin(time / 37)].map(Math.round);
  const { toon } = stage;
  const strokes = toon && stage.simulation.steps % 300 > 260;
  const stroke = toon && { x: toon.picture.x + 9 * (stage.simulation.steps % 2), y: toon.y };
  stage.simulation.seePointer(strokes ? stroke : { x, y });
  stage.simulation.setUser(USER_STATES[Math.floor(stage.simulation.steps / 150)] ?? 'around');
  const { steps } = stage.simulation;
  // Each kind of activity is asked for in some run, once or to repeat. A name that nobody has ends it.
  if (steps % 450 === 120 || steps % 450 === 200) {
    const lot = stage.simulation.world.Position.x[1] + steps;
    const activity = steps % 450 === 120 ? ACTIVITY_IDS.at(lot % ACTIVITY_IDS.length) : 'none';
    stage.simulation.cue({ activity, themes: ['Test'], repeats: lot % 3 === 0 });
  }
  if (steps % 450 === 230 || steps % 450 === 60) {
    const activity = FLOCK_CUES.at(
      (stage.simulation.world.Position.x[1] + steps) % FLOCK_CUES.length,
    );
    stage.simulation.cue({ activity, themes: ['Test'], repeats: false });
  }
  return stage.step();
}

describe.each([
  ['with whims', false],
  ['under the classic rules', true],
])('%s', (_, classic) => {
  const stageFor = (activities, seed, areas, windows) =>
    new Stage(activities, {
      seed,
      areas,
      windows,
      workWindows: areas.slice(seed % 2),
      temper: TEMPERS[seed % TEMPERS.length],
      rules: { population: POPULATION, classic, nookSide: (seed % 3) - 1, stepMs: 200 },
    });

  test('among still windows nobody is squashed, embedded, hovering, lost or stuck', () => {
    const visited = new Set();
    check(fc.nat(), activitySets, monitors, windowLists, (seed, activities, areas, windows) => {
      const stage = stageFor({ squashed: {}, ...activities }, seed, areas, windows);
      const { world } = stage.simulation;
      const places = new Map();
      for (let step = 0; step < 900; step++) {
        expect(findFault(stepWithPointer(stage), areas, windows, 'squashed')).toBeNull();
        for (const toon of world.toons) {
          visited.add(world.states[toon]);
          const seen = places.get(toon) ?? new Set();
          // A rest may outlast the run. The rhythm's tests see that each comes to an end.
          const place =
            world.states[toon] === Idling
              ? step
              : `${world.Position.x[toon]},${world.Position.y[toon]}`;
          if (step >= 500) places.set(toon, seen.add(place));
        }
      }
      // With no way in at all, toons rightly wait.
      if (world.toons.some((toon) => isShutOut(world, toon))) return;
      for (const seen of places.values()) expect(seen.size).toBeGreaterThan(1);
    });
    const living = Object.values(states).filter(
      ({ isHandled, support, isWhim }) => !isHandled && support !== 'none' && !(classic && isWhim),
    );
    expect(living.filter((state) => !visited.has(state))).toEqual([]);
  });

  test('nobody is caught in a flicker between walking and tumbling', () => {
    const gaps = fc.record({ width: between(10, 60), depth: between(0, 30) });
    check(fc.nat(), activitySets, gaps, (seed, activities, { width, depth }) => {
      const windows = [rect(0, 300, 100, 50), rect(100 + width, 300 - depth, 100, 50)];
      const areas = [rect(0, 0, 200 + width, 480)];
      const stage = stageFor(activities, seed, areas, windows);
      const { world } = stage.simulation;
      const tumbles = new Map();
      for (let step = 0; step < 600; step++) {
        const before = world.states.slice();
        stage.step();
        for (const toon of world.toons) {
          if (world.Position.y[toon] < 100) tumbles.set(toon, 0);
          const leftLedge = before[toon] === Walking && world.states[toon] === Falling;
          if (leftLedge) tumbles.set(toon, tumbles.get(toon) + 1);
        }
      }
      expect(Math.max(...tumbles.values())).toBeLessThan(20);
    });
  });

  test('the same holds, squashes aside, while windows move and themes and rules change', () => {
    check(
      fc.nat(),
      activitySets,
      activitySets,
      monitors,
      windowLists,
      moves,
      (seed, activities, next, areas, first, shifts) => {
        const windows = [...first];
        const stage = stageFor(activities, seed, areas, windows);
        for (let step = 0; step < 500; step++) {
          const { which, dx, dy } = shifts[step % shifts.length];
          if (step % 3 === 0 && windows.length > 0) {
            const sign = step % 200 < 100 ? 1 : -1;
            windows[which % windows.length] = translated(
              windows[which % windows.length],
              sign * dx,
              sign * dy,
            );
            stage.setWindows(windows, step % 33 === 0, seed % 4 === 0);
          }
          if (step === 250)
            stage.simulation.setThemes([
              themeOf(toonType(next)),
              { ...themeOf(toonType(activities)), folder: '/other', delay: 45 },
            ]);
          if (step === 400) stage.simulation.setRules({ classic: !classic });
          expect(findFault(stepWithPointer(stage), areas, windows)).toBeNull();
        }
      },
    );
  });

  test('while the toons are said to rest, none moves or changes its picture, chance aside', () => {
    let rested = 0;
    check(fc.nat(), activitySets, windowLists, (seed, activities, windows) => {
      const slowed = Object.entries(activities).map(([id, own]) => [
        id,
        id === 'faller' ? own : { ...own, speed: own.speed / 16, acceleration: 0 },
      ]);
      const stage = stageFor(Object.fromEntries(slowed), seed, [rect(0, 0, 640, 480)], windows);
      const { simulation } = stage;
      simulation.setRules({ population: 1 });
      const look = () => JSON.stringify([simulation.drawList().cell[0], stage.toon?.picture]);
      const doing = () =>
        [
          stage.toon?.activity,
          simulation.world.states[simulation.world.toons[0]],
          stage.heading,
          isPlayingOutro(simulation.world, simulation.world.toons[0]),
        ]
          .map((each) => each?.name ?? each)
          .join();
      for (let step = 0; step < 1000; step++) {
        simulation.setUser(USER_STATES[Math.floor(step / 170)]);
        const [isResting, before, was] = [simulation.restingSteps > 0, look(), doing()];
        stage.step();
        if (!isResting || doing() !== was) continue;
        rested++;
        expect(look()).toBe(before);
      }
    });
    expect(rested).toBeGreaterThan(200);
  });

  test('a seed fixes the run, and another seed gives another', () => {
    const run = (seed) =>
      new Stage(
        { climber: {}, floater: {}, action0: {} },
        { seed, windows: [rect(200, 300, 300, 100)], rules: { population: 20, classic } },
      )
        .step(1000)
        .simulation.describeToons();
    expect(run(7)).toEqual(run(7));
    expect(run(7)).not.toEqual(run(8));
  });
});

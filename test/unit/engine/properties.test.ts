import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACTIVITY_NAMES, hasWayInAndOut, TEMPERS } from '../../../src/assets/theme.ts';
import { overlaps, subtract, translated } from '../../../src/common/geometry.ts';
import { Falling, Walking } from '../../../src/components/states.ts';
import { rect, Stage, themeOf, toonType } from '../../support/stage.ts';

const POPULATION = 10;
const between = (min, max) => fc.integer({ min, max });
const clip = fc.record({
  width: between(10, 60),
  height: between(10, 60),
  frames: between(1, 6),
  speed: between(1, 14),
  acceleration: between(0, 2),
  terminalVelocity: between(0, 20),
  loop: between(-3, 3),
});
const framedClip = fc
  .tuple(clip, between(0, 3), between(0, 3))
  .map(([own, intro, outro]) => ({ ...own, intro, outro, frames: own.frames + intro + outro }));
const activitySets = fc.record(
  Object.fromEntries(
    ACTIVITY_NAMES.map((name) => [name, hasWayInAndOut(name) ? framedClip : clip]),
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

const isGrounded = (activity) =>
  /walker|runner|action|sitter|greeter|watcher|startled/.test(activity);
const isLiving = (activity) =>
  isGrounded(activity) || /faller|tumbler|climber|floater|jumper/.test(activity);

/** Checked against the rectangles themselves, not against the engine's terrain. */
function findFault(stage, areas, windows, forbidden?) {
  const solid = (box) => subtract([box], areas).length > 0 || windows.some((w) => overlaps(w, box));
  if (stage.simulation.world.toons.length !== POPULATION) return 'the population changed';
  for (const toon of stage.simulation.describeToons()) {
    if (toon.activity === forbidden) return `${forbidden}: ${JSON.stringify(toon)}`;
    if (!isLiving(toon.activity)) continue;
    const sky = areas.find(
      (area) =>
        toon.y < area.y &&
        toon.y + toon.height >= area.y &&
        toon.x + toon.width > area.x &&
        toon.x < area.x + area.width,
    );
    const entering = toon.activity === 'faller' && sky !== undefined;
    const body = entering ? { ...toon, y: sky.y, height: toon.y + toon.height - sky.y } : toon;
    if (body.height > 0 && solid(body)) return `inside something: ${JSON.stringify(toon)}`;
    if (isGrounded(toon.activity) && !solid(translated(toon, 0, 1))) {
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

/** Steps with a pointer that roams the screen, and rests now and then. */
function stepWithPointer(stage) {
  const time =
    Math.min(stage.simulation.steps % 300, 200) + 200 * Math.floor(stage.simulation.steps / 300);
  const [x, y] = [320 + 320 * Math.sin(time / 23), 300 + 180 * Math.sin(time / 37)].map(Math.round);
  stage.simulation.seePointer({ x, y });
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
      temper: TEMPERS[seed % TEMPERS.length],
      rules: { population: POPULATION, classic },
    });

  test('among still windows nobody is squashed, embedded, hovering, lost or stuck', () => {
    check(fc.nat(), activitySets, monitors, windowLists, (seed, activities, areas, windows) => {
      const stage = stageFor({ squashed: {}, ...activities }, seed, areas, windows);
      const { world } = stage.simulation;
      const places = new Map();
      for (let step = 0; step < 900; step++) {
        expect(findFault(stepWithPointer(stage), areas, windows, 'squashed')).toBeNull();
        for (const toon of world.toons) {
          const seen = places.get(toon) ?? new Set();
          if (step >= 500)
            places.set(toon, seen.add(`${world.Position.x[toon]},${world.Position.y[toon]}`));
        }
      }
      // With no way in at all, toons rightly wait.
      if (world.hasNoWayIn[0]) return;
      for (const seen of places.values()) expect(seen.size).toBeGreaterThan(1);
    });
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
            stage.setWindows(windows, step % 33 === 0);
          }
          if (step === 250) stage.simulation.setThemes([themeOf(toonType(next))], 1);
          if (step === 400) stage.simulation.setRules({ classic: !classic });
          expect(findFault(stepWithPointer(stage), areas, windows)).toBeNull();
        }
      },
    );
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

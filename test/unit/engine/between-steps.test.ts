import { expect, test } from 'vitest';
import { ACTIVITY_IDS, rect, themeOf, toonType, whimsical } from '../../support/stage.ts';

/** No speed here is higher, and no step of a hop. */
const LONGEST_MOVE = 24;

function drawn({ simulation }, phase) {
  const { count, id, x, y, cell } = simulation.drawList(phase, true);
  return Array.from({ length: count }, (_, at) => [id[at], cell[at], x[at], y[at]]);
}

test('between steps a toon is on its way, in the same picture', () => {
  const stage = whimsical({ walker: { speed: 8 } }).put('walker', 100, 570);
  const [before] = drawn(stage.step(), 1);
  const [[id, cell]] = drawn(stage.step(), 1);
  expect(before.slice(2)).toEqual([108, 570]);
  expect([0, 0.25, 0.5, 1].flatMap((phase) => drawn(stage, phase))).toEqual(
    [108, 110, 112, 116].map((x) => [id, cell, x, 570]),
  );
});

test('no re-entry, jump of a window, rescue or change of size is drawn as a glide', () => {
  const sized = (side) =>
    Object.fromEntries(ACTIVITY_IDS.map((name) => [name, { width: side, height: side }]));
  const stage = whimsical(sized(30), { rules: { population: 30 } });
  const last = new Map();
  let [leaps, longestGlide] = [0, 0];
  for (let step = 0; step < 3000; step++) {
    const shift = (step * 37) % 300;
    if (step % 70 === 0) stage.setWindows([rect(shift, 550 - shift, 450, 200)], step % 140 === 0);
    if (step % 450 === 0) {
      stage.simulation.setThemes([themeOf(toonType(sized(step % 900 ? 90 : 30)))]);
    }
    const [from, to] = [drawn(stage.step(), 0), drawn(stage, 1)];
    for (const [at, [id, , x, y]] of to.entries()) {
      const [lastX, lastY] = last.get(id) ?? [x, y];
      if (Math.hypot(x - lastX, y - lastY) > 3 * LONGEST_MOVE) leaps++;
      longestGlide = Math.max(longestGlide, Math.abs(x - from[at][2]), Math.abs(y - from[at][3]));
      last.set(id, [x, y]);
    }
  }
  expect(leaps).toBeGreaterThan(100);
  expect(longestGlide).toBeLessThanOrEqual(LONGEST_MOVE);
});

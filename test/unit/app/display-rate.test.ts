// When frames come between steps, and what they show.

import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../../src/app/app.ts';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { HeadlessMachine, monitorAt } from '../../support/headless-machine.ts';
import { rect, SCREEN } from '../../support/stage.ts';
import { themeOf } from '../assets/fixtures.ts';

const DELAY = 60;
const FAST = monitorAt(SCREEN, { refreshRate: 100 });

/** One toon that has landed, on a monitor that shows a frame every 10 ms. */
function landed(settings, speed, windows = []) {
  vi.useFakeTimers();
  const folders = [
    themeOf(
      `define walker pixmap a.xpm frames 2 speed ${speed} define faller pixmap a.xpm speed 50`,
    ),
  ];
  const machine = new HeadlessMachine();
  const all = (more = {}) => ({ ...DEFAULT_SETTINGS, classic: true, ...settings, ...more });
  const app = startApp(machine, 1, all(), { folders, fallback: null });
  onTestFinished(() => {
    app.stop();
    app.stop();
    vi.useRealTimers();
  });
  const set = (more) => {
    app.configure(all(more), { folders, fallback: null });
    vi.advanceTimersByTime(1);
  };
  machine.arrange(windows, [FAST]);
  machine.runFor(15 * DELAY);
  expect(app.status().toons).toMatchObject([{ activity: 'walker' }]);
  machine.frames.length = 0;
  return { app, machine, set, toon: () => app.status().toons[0] };
}

const movesIn = (xs) => xs.slice(1).map((x, index) => Math.abs(x - xs[index]));

test('--smooth draws at the rate of the display, and the toons keep their speed', () => {
  const { machine, set } = landed({ smooth: true }, 6);
  machine.runFor(3 * DELAY);
  expect(movesIn(machine.frames)).toEqual(Array(17).fill(1));

  set({ smooth: false });
  machine.runFor(DELAY);
  machine.frames.length = 0;
  machine.runFor(3 * DELAY);
  expect(movesIn(machine.frames)).toEqual([6, 6]);
});

test('--smooth adds no frames to steps that outrun the display, and none to a pause', () => {
  const { app, machine, set } = landed({ smooth: true }, 6);
  set({ delay: 4 });
  expect(machine.period).toBe(4);
  app.setPaused(true);
  vi.advanceTimersByTime(1);
  expect(machine.period).toBe(0);
});

test('a held toon follows the pointer in every frame, and a thrown one moves in each', () => {
  const { machine, toon } = landed({ grab: true }, 0);
  const { x, y } = toon();
  const toMiddle = x < 400 ? 1 : -1;
  machine.point({ type: 'pressed', x, y });
  machine.tick();
  machine.frames.length = 0;
  const path = Array.from({ length: 24 }, (_, frame) => x + 3 * toMiddle * (frame + 1));
  for (const [frame, to] of path.entries()) {
    machine.point({ type: frame < 23 ? 'moved' : 'released', x: to, y: 100 });
    machine.tick();
  }
  expect(machine.frames).toEqual(path);

  machine.frames.length = 0;
  machine.runFor(5 * DELAY);
  expect(machine.frames).toHaveLength(30);
  for (const move of movesIn(machine.frames)) expect(move).toBeOneOf([2, 3]);
  machine.runFor(30 * DELAY);
  expect([toon().activity, machine.period]).toEqual(['walker', DELAY]);
});

const ledgeAt = (x) => [plainWindow(1, '', 'normal', rect(x - 100, 300, 1100, 100))];

test('a toon rides a dragged window in every frame, until the window rests', () => {
  const { machine, toon } = landed({}, 0, ledgeAt(0));
  const start = toon().x;
  const way = start < 400 ? 1 : -1;
  const shifts = Array.from({ length: 20 }, (_, frame) => way * (frame + 1));
  for (const shift of shifts) {
    machine.arrange(ledgeAt(shift), [FAST]);
    machine.tick();
    expect(machine.period).toBe(10);
  }
  expect(machine.frames).toEqual(shifts.map((shift) => start + shift));
  machine.runFor(10 * DELAY);
  expect(machine.period).toBe(DELAY);
});

test('a window that moves with no toon on it brings no more frames', () => {
  const { machine } = landed({}, 0);
  for (let x = 0; x < 5; x++) {
    machine.arrange([plainWindow(1, '', 'normal', rect(x, 100, 100, 100))], [FAST]);
    machine.tick();
    expect(machine.period).toBe(DELAY);
  }
});

test('the pointer is followed only while toons could notice it', () => {
  const { app, machine, set } = landed({ classic: false }, 0);
  machine.pointerPlace = { x: 5, y: 7 };
  machine.tick();
  expect([machine.isPointerTracked, app.status().pointer]).toEqual([true, { x: 5, y: 7 }]);
  set({ classic: true });
  machine.tick();
  expect([machine.isPointerTracked, app.status().pointer]).toEqual([false, null]);
  set({ classic: false });
  app.setPaused(true);
  vi.advanceTimersByTime(1);
  expect(machine.isPointerTracked).toBe(false);
});

test.each([
  ['delay', 30, 60, 61],
  ['delay', 5, 60, 61],
  ['speed', 30, 100, 98],
  ['smooth', 30, true, false],
  ['smooth', 4, true, false],
  ['lift', 30, 0, 1],
  ['penguins', 30, 1, null],
  ['grab', 30, true, false],
])('changing %s every %i ms does not slow the toons', (key, every, ...values) => {
  const { machine, set, toon } = landed({}, 1);
  let walked = 0;
  for (let change = 0; change < (20 * DELAY) / every; change++) {
    const { x } = toon();
    set({ [key]: values[change % 2] });
    machine.elapse(every);
    walked += Math.abs(toon().x - x);
  }
  expect(walked).toBeOneOf([19, 20]);
});

test('short runs between pauses add up to steps', () => {
  const { app, machine, toon } = landed({}, 1);
  const { x } = toon();
  for (let run = 0; run < 4; run++) {
    machine.elapse(DELAY / 2);
    for (const paused of [true, false]) {
      app.setPaused(paused);
      vi.advanceTimersByTime(1);
    }
  }
  expect(Math.abs(toon().x - x)).toBe(2);
});

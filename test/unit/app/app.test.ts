import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startApp } from '../../../src/app/app.ts';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { writeBlocksTheme } from '../../support/blocks-theme.ts';
import { HeadlessMachine, monitorAt } from '../../support/headless-machine.ts';
import { rect, SCREEN } from '../../support/stage.ts';

const home = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
const themes = { folders: [writeBlocksTheme(home)], fallback: null };
afterAll(() => rmSync(home, { recursive: true }));

let machine: HeadlessMachine;
let app: ReturnType<typeof startApp>;
const settle = (milliseconds = 1) => vi.advanceTimersByTime(milliseconds);

function start(settings = {}) {
  app = startApp(machine, 1, { ...DEFAULT_SETTINGS, ...settings }, themes);
  settle();
  machine.tick(200);
}

beforeEach(() => {
  vi.useFakeTimers();
  machine = new HeadlessMachine();
});
afterEach(() => {
  app.stop();
  app.stop();
  vi.useRealTimers();
});

test("the time between steps is the theme's delay, unless one is given", () => {
  start();
  expect(machine.period).toBe(12);
  app.configure({ ...DEFAULT_SETTINGS, delay: 100 }, themes);
  settle();
  expect(machine.period).toBe(100);
});

test.each([
  [{ speed: 200 }, 6],
  [{ speed: 20, delay: 50 }, 250],
  [{ speed: 10_000 }, 1],
])('with %j a step takes %i ms', (settings, delay) => {
  start(settings);
  expect([machine.period, app.status().effective.delay]).toEqual([delay, delay]);
});

test.each([
  ['paused', (on) => app.setPaused(on)],
  ['hidden', (on) => machine.arrange(on ? [plainWindow(1, 'locker', 'popup', SCREEN)] : [])],
  ['with no toons', (on) => app.configure({ ...DEFAULT_SETTINGS, penguins: on ? 0 : 3 }, themes)],
])('%s, nothing is left to wake it; and it starts again', (_, set) => {
  start();
  set(true);
  settle();
  machine.tick(100);
  expect([machine.period, vi.getTimerCount()]).toEqual([0, 0]);
  set(false);
  settle();
  expect(machine.period).toBe(12);
});

test('with --nice and no toons, only the five-second check remains', () => {
  start({ nice: [1, 2] });
  machine.load = 3;
  settle(4900);
  machine.tick(100);
  expect(app.status().toons).toHaveLength(12);
  settle(200);
  machine.tick(100);
  expect([app.status().toons, machine.period, vi.getTimerCount()]).toEqual([[], 0, 1]);

  const presented = machine.frames.length;
  settle(20_000);
  expect(machine.frames).toHaveLength(presented);
  machine.load = 1.5;
  settle(5000);
  machine.tick(100);
  expect(app.status().toons).toHaveLength(6);
});

/** How many steps the first toon walks, at 2 px each, while `act` runs. */
function stepsDuring(act) {
  const { x } = app.status().toons[0];
  act();
  return Math.abs(app.status().toons[0].x - x) / 2;
}

test('behind a slow server pictures are dropped, and the toons keep their speed', () => {
  start({ penguins: 1 });
  const [{ frames }, presented] = [app.status(), machine.frames.length];
  machine.presenter.isReady = false;
  expect(stepsDuring(() => machine.tick(20))).toBe(20);
  expect([app.status().frames, machine.frames.length]).toEqual([frames, presented]);
  machine.presenter.isReady = true;
  machine.tick();
  expect(app.status().frames).toBe(frames + 1);
  expect(machine.frames.slice(presented)).toEqual([app.status().toons[0].x]);
});

test('the picture that was dropped at a pause is shown once the server can take it', () => {
  start({ penguins: 1 });
  machine.presenter.isReady = false;
  machine.tick(5);
  app.setPaused(true);
  settle();
  expect(machine.frames.at(-1)).not.toBe(app.status().toons[0].x);
  machine.presenter.isReady = true;
  machine.listener.changed();
  settle();
  expect(machine.frames.at(-1)).toBe(app.status().toons[0].x);
});

test('missed steps are made up for in one frame, but not those of a long halt', () => {
  start({ penguins: 1 });
  const { frames } = app.status();
  expect(stepsDuring(() => machine.tickLate(4))).toBe(4);
  expect(app.status().frames).toBe(frames + 1);
  expect(stepsDuring(() => machine.tickLate(10_000))).toBe(21);
});

test('a change that comes as the clock stops is not lost', () => {
  start();
  machine.presenter.present = () => {
    machine.presenter.present = () => {};
    machine.arrange([plainWindow(7, '', 'normal', rect(0, 100, 50, 50))]);
  };
  app.setPaused(true);
  settle();
  settle();
  expect(app.status().obstacles).toMatchObject([{ id: 7 }]);
});

test("the toons take the primary monitor's scale, and keep it while there is no monitor", () => {
  start();
  const primary = monitorAt(rect(800, 0, 800, 600), { scale: 2, isPrimary: true });
  for (const monitors of [[monitorAt(), primary], []]) {
    machine.arrange([], monitors);
    machine.tick();
    expect(app.status().effective.scale).toBe(2);
  }
});

test('the presenter gets only the values that it needs', () => {
  start({ squish: true, doublebuffer: false, presenter: 'shaped' });
  expect(machine.presenter.options).toEqual({
    name: 'shaped',
    doubleBuffer: false,
    takesClicks: true,
    drawsOverWindows: false,
  });
});

test('the program ends when its window source does', async () => {
  start();
  machine.listener.lost('the window is gone');
  machine.tick();
  await app.finished;
  expect(machine.isOpen).toBe(false);
});

test('a hung server does not keep the toons from leaving', async () => {
  start();
  machine.presenter.isReady = false;
  app.stop();
  settle();
  machine.tick(100);
  await app.finished;
  expect(machine.isOpen).toBe(false);
});

test('a click on a paused toon does not strike it later', () => {
  start({ squish: true });
  const [{ x, y }] = app.status().toons;
  const zapped = () => app.status().toons.filter(({ activity }) => activity === 'zapped').length;
  app.setPaused(true);
  settle();
  machine.point({ type: 'pressed', x, y });
  settle();
  app.setPaused(false);
  settle();
  machine.tick();
  expect(zapped()).toBe(0);
  machine.point({ type: 'pressed', x, y });
  machine.tick();
  expect(zapped()).toBe(1);
});

test('a theme that cannot be used changes nothing', () => {
  start();
  const before = app.status();
  const broken = { folders: [home], fallback: null };
  expect(() => app.configure({ ...DEFAULT_SETTINGS, penguins: 1 }, broken)).toThrow(
    'config does not exist',
  );
  expect(app.status()).toEqual(before);
});

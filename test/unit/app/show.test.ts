import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startShow } from '../../../src/app/show.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { writeBlocksTheme } from '../../support/blocks-theme.ts';
import { HeadlessMachine } from '../../support/headless-machine.ts';

const home = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
const themes = { folders: [writeBlocksTheme(home)], fallback: null };
afterAll(() => rmSync(home, { recursive: true }));

let machine: HeadlessMachine;
let show: ReturnType<typeof startShow>;
const settle = (milliseconds = 1) => vi.advanceTimersByTime(milliseconds);

function start(settings = {}) {
  show = startShow(
    { display: null, windowId: null, seed: 1 },
    { ...DEFAULT_SETTINGS, ...settings },
    themes,
    machine,
  );
  settle();
  machine.beat(200);
}

beforeEach(() => {
  vi.useFakeTimers();
  machine = new HeadlessMachine();
});
afterEach(() => {
  show.stop();
  show.stop();
  vi.useRealTimers();
});

test("the beat is the theme's delay, unless one is given", () => {
  start();
  expect(machine.period).toBe(12);
  show.configure({ ...DEFAULT_SETTINGS, delay: 100 }, themes);
  settle();
  expect(machine.period).toBe(100);
});

test.each([
  ['paused', (on) => show.setPaused(on)],
  ['hidden', (on) => ((machine.hidden = on), machine.tell())],
  ['with no toons', (on) => show.configure({ ...DEFAULT_SETTINGS, penguins: on ? 0 : 3 }, themes)],
])('%s, nothing is left to wake it; and it starts again', (_, set) => {
  start();
  set(true);
  settle();
  machine.beat(100);
  expect([machine.period, vi.getTimerCount()]).toEqual([0, 0]);
  set(false);
  settle();
  expect(machine.period).toBe(12);
});

test('with --nice and no toons, only the five-second check remains', () => {
  start({ nice: [1, 2] });
  machine.load = 3;
  settle(4900);
  machine.beat(100);
  expect(show.status().toons).toHaveLength(12);
  settle(200);
  machine.beat(100);
  expect([show.status().toons, machine.period, vi.getTimerCount()]).toEqual([[], 0, 1]);

  const { presented } = machine;
  settle(20_000);
  expect(machine.presented).toBe(presented);
  machine.load = 1.5;
  settle(5000);
  machine.beat(100);
  expect(show.status().toons).toHaveLength(6);
});

test('behind a slow server frames are dropped, and not replayed afterwards', () => {
  start();
  const before = show.status();
  machine.isBusy = true;
  machine.beat(50);
  expect(show.status()).toEqual(before);
  machine.isBusy = false;
  machine.beat();
  expect(show.status().frames).toBe(before.frames + 1);
  expect(Math.abs(show.status().toons[0].x - before.toons[0].x)).toBe(2);
});

test('a hung server does not keep the toons from leaving', async () => {
  start();
  machine.isBusy = true;
  show.stop();
  settle();
  machine.beat(100);
  await show.finished;
  expect(machine.isOpen).toBe(false);
});

test('a click on a paused toon does not strike it later', () => {
  start({ squish: true });
  const [{ x, y }] = show.status().toons;
  const zapped = () => show.status().toons.filter(({ activity }) => activity === 'zapped').length;
  show.setPaused(true);
  settle();
  machine.tell({ type: 'pressed', x, y });
  settle();
  show.setPaused(false);
  settle();
  machine.beat();
  expect(zapped()).toBe(0);
  machine.tell({ type: 'pressed', x, y });
  machine.beat();
  expect(zapped()).toBe(1);
});

test('a theme that cannot be used changes nothing', () => {
  start();
  const before = show.status();
  const broken = { folders: [home], fallback: null };
  expect(() => show.configure({ ...DEFAULT_SETTINGS, penguins: 1 }, broken)).toThrow(
    'config does not exist',
  );
  expect(show.status()).toEqual(before);
});

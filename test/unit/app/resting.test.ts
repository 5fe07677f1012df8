// While no toon's picture or place is due to change, the timer does not tick.

import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../../src/app/app.ts';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { HeadlessMachine, monitorAt } from '../../support/headless-machine.ts';
import { rect, SCREEN } from '../../support/stage.ts';
import { themeOf } from '../assets/fixtures.ts';

const FALLER = 'define faller pixmap a.xpm speed 50';
/** Under the classic rules a walker walks for good. This seed lands it far from a wall. */
const NO_RESTS = { classic: true, seed: 2 };
const LEDGE = [plainWindow(1, '', 'normal', rect(-100, 300, 1100, 100))];

function started(config: string, { seed = 1, ...settings } = {}, monitor = monitorAt()) {
  vi.useFakeTimers();
  const machine = new HeadlessMachine();
  const themes = { folders: [themeOf(`${config} ${FALLER}`)], fallback: null };
  const app = startApp(machine, seed, { ...DEFAULT_SETTINGS, ...settings }, themes);
  onTestFinished(() => {
    app.stop();
    app.stop();
    vi.useRealTimers();
  });
  machine.arrange(LEDGE, [monitor]);
  machine.elapse(900);
  const wakeUpsIn = (milliseconds: number): number => {
    const before = machine.frames.length;
    machine.elapse(milliseconds);
    return machine.frames.length - before;
  };
  return { app, machine, wakeUpsIn, toon: () => app.status().toons[0] };
}

const SLOW_FRAMES = 'define walker pixmap a.xpm frames 2 duration 3000 speed 0';

test.each([{}, { smooth: true }, { classic: true }])(
  'with %j it wakes once for each picture',
  (settings) => {
    expect(started(SLOW_FRAMES, settings).wakeUpsIn(30_000)).toBe(10);
  },
);

test('a toon that takes clicks looks for the pointer a step before', () => {
  expect(started(SLOW_FRAMES, { grab: true }).wakeUpsIn(30_000)).toBe(20);
});

test('a slow walker wakes it once for each pixel, and keeps its speed', () => {
  const { wakeUpsIn, toon } = started('define walker pixmap a.xpm speed 0.125', NO_RESTS);
  const { x } = toon();
  expect([wakeUpsIn(9600), Math.abs(toon().x - x)]).toEqual([20, 20]);
});

test('an action of one picture wakes it only at its end', () => {
  const { machine, wakeUpsIn, toon } = started(
    'define walker pixmap a.xpm define action0 pixmap a.xpm speed 0 loop 1000',
  );
  while (toon().activity !== 'action0') machine.elapse(60);
  expect([wakeUpsIn(59_900), toon().activity]).toEqual([0, 'action0']);
  expect([wakeUpsIn(100), toon().activity]).toEqual([1, 'walker']);
});

test('a change ends the rest at once, and loses no time', () => {
  const { machine, toon } = started('define walker pixmap a.xpm speed 0.05', NO_RESTS);
  const { x } = toon();
  for (let change = 0; change < 24; change++) {
    machine.elapse(500);
    machine.arrange([...LEDGE, plainWindow(2, '', 'normal', rect(change, 450, 50, 50))]);
    vi.advanceTimersByTime(1);
  }
  expect(Math.abs(toon().x - x)).toBe(10);
  machine.elapse(500);
  machine.arrange([]);
  vi.advanceTimersByTime(1);
  machine.elapse(60);
  expect(toon().activity).toBe('faller');
});

test('a toon at rest wakes it about once a second', () => {
  const { app, machine, wakeUpsIn, toon } = started('define walker pixmap a.xpm');
  app.play({ activity: 'quiet', themes: [], repeats: true });
  vi.advanceTimersByTime(1);
  while (toon().activity !== 'idler') machine.elapse(60);
  expect([wakeUpsIn(15_000), toon().activity]).toEqual([
    expect.toSatisfy((count) => count <= 22),
    'idler',
  ]);
});

test('a window source that has to be asked is asked in time', () => {
  const { machine, wakeUpsIn } = started(SLOW_FRAMES);
  machine.source.pollWithin = 200;
  machine.elapse(3000);
  expect(wakeUpsIn(3000)).toBeGreaterThanOrEqual(15);
});

test('a held toon slips to its dangling place as fast on every monitor', () => {
  const [slow, fast] = [50, 250].map((refreshRate) => {
    const config = 'define walker pixmap a.xpm frames 2 speed 0 define held pixmap a.xpm height 60';
    const { machine, toon } = started(config, { grab: true }, monitorAt(SCREEN, { refreshRate }));
    const { x, y } = toon();
    machine.point({ type: 'pressed', x, y: y + 29 });
    machine.elapse(90);
    return Array.from({ length: 4 }, () => (machine.elapse(60), toon().y - y));
  });
  expect(new Set(slow).size).toBeGreaterThan(2);
  expect(fast).toEqual(slow);
});

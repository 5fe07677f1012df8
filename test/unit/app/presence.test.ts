// What the loop does about the user: when it listens, and when it lets its timer stop.

import { expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../../src/app/app.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { HeadlessMachine } from '../../support/headless-machine.ts';
import { themeOf } from '../assets/fixtures.ts';

const PLAIN = 'define walker pixmap a.xpm define faller pixmap a.xpm speed 50';

function started(settings = {}, config = PLAIN) {
  vi.useFakeTimers();
  const machine = new HeadlessMachine();
  const themes = { folders: [themeOf(config)], fallback: null };
  const app = startApp(machine, 1, { ...DEFAULT_SETTINGS, ...settings }, themes);
  onTestFinished(() => {
    app.stop();
    app.stop();
    vi.useRealTimers();
  });
  const pass = (seconds: number) => {
    for (let tenths = 0; tenths < 10 * seconds; tenths++) {
      vi.advanceTimersByTime(100);
      machine.elapse(100);
    }
  };
  const tell = (state) => {
    machine.presence.state = state;
    machine.listener.changed();
    pass(0.2);
  };
  return { app, machine, pass, tell, activity: () => app.status().toons[0].activity };
}

test('sleepers with one picture stop the timer, and input still wakes them', () => {
  const { machine, pass, tell, activity } = started({ sleepAfter: 5 });
  tell('idle');
  pass(20);
  expect([activity(), machine.period, machine.isPointerTracked]).toEqual(['sleeper', 0, false]);
  expect(machine.presence.isTracked).toBe(true);
  tell('active');
  expect([activity(), machine.period]).toEqual(['walker', 60]);
});

test('a toon whose picture lasts for an hour still goes to bed on time', () => {
  const config = `${PLAIN} define walker speed 0 frames 2 duration 3600000`;
  const { app, pass, tell } = started({ sleepAfter: 30 }, config);
  tell('idle');
  pass(28);
  expect(app.status().user).toBe('around');
  pass(2);
  expect(app.status().user).toBe('away');
});

test.each([{ classic: true }, { polite: false, sleepAfter: null }])(
  'with %j, input is not listened for',
  (settings) => {
    expect(started().machine.presence.isTracked).toBe(true);
    expect(started(settings).machine.presence.isTracked).toBe(false);
  },
);

test('a presenter that takes no frames for some seconds stops the timer, until it is ready', () => {
  const { app, machine, pass } = started();
  machine.presenter.isReady = false;
  pass(2);
  expect(machine.period).toBe(60);
  pass(2);
  expect([machine.period, app.status().presence]).toEqual([0, 'unseeing']);
  machine.presenter.isReady = true;
  machine.listener.ready();
  pass(0.1);
  expect(machine.period).toBe(60);
});

test('hidden toons take no step, and stop at once when asked to', () => {
  const { app, machine, pass } = started({ nice: [500, 600] });
  pass(2);
  app.setHidden(true);
  pass(0.1);
  expect([machine.period, machine.presence.isTracked, vi.getTimerCount()]).toEqual([0, false, 0]);
  app.stop();
  pass(0.2);
  expect(machine.isOpen).toBe(false);
});

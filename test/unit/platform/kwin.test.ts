// What a real KWin cannot be made to show: the script's timers over minutes, and later versions' features.

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseReport } from '../../../src/platform/sources/kwin/parse-report.ts';
import { Courier } from '../../../src/platform/sources/kwin/script/courier.ts';
import {
  describeWindow,
  isScenery,
} from '../../../src/platform/sources/kwin/script/describe-window.ts';
import { plasmaOf } from '../../../src/platform/sources/kwin/script/plasma.ts';
import { panelFollower } from '../../../src/platform/sources/kwin/script/plasma-panels.ts';
import { rect } from '../../support/stage.ts';

class QTimer {
  active = false;
  private timer;
  private onTimeout;
  readonly timeout = { connect: (handler) => (this.onTimeout = handler) };

  start(milliseconds) {
    clearTimeout(this.timer);
    this.active = true;
    this.timer = setTimeout(() => {
      this.active = false;
      this.onTimeout();
    }, milliseconds);
  }
}

const pass = (milliseconds) => vi.advanceTimersByTime(milliseconds);

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('QTimer', QTimer);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('the courier', () => {
  function start() {
    const calls = [];
    vi.stubGlobal('callDBus', (_destination, _path, _interface, member, argument, reply) =>
      calls.push({ member, argument, reply }),
    );
    let report;
    const orders = { recipient: ':1.7', pluginName: 'xpenguins:1.7', job: 'Report' } as const;
    const courier = new Courier(orders, 10, () => report);
    const change = (to, milliseconds = 20) => {
      report = to;
      courier.noteChange();
      pass(milliseconds);
    };
    change('first');
    calls.pop().reply();
    return { calls, change };
  }

  test('tells nothing at rest, or of a change that the toons cannot see', () => {
    const { calls, change } = start();
    change('first', 59_000);
    expect(calls).toEqual([]);
  });

  test('tells of a few of many changes, and of the last', () => {
    const { calls, change } = start();
    for (let step = 1; step <= 100; step++) {
      change(`step ${step}`, 1);
      calls.at(-1)?.reply();
    }
    expect([calls.length, calls.at(-1).argument]).toEqual([10, 'step 100']);
  });

  test('holds back while a report is unanswered, and then tells only the latest', () => {
    const { calls, change } = start();
    for (const report of ['a', 'b', 'c']) change(report);
    expect(calls).toHaveLength(1);
    calls[0].reply();
    expect(calls.map(({ argument }) => argument)).toEqual(['a', 'c']);
  });

  test('goes on reporting to toons that failed to answer but are still there', () => {
    const { calls, change } = start();
    change('a');
    change('b', 1000);
    calls[1].reply(true);
    expect(calls.map(({ argument }) => argument)).toEqual(['a', ':1.7', 'b']);
  });

  test('unloads the script within a minute of the toons going, even if no window changes', () => {
    const { calls } = start();
    pass(60_001);
    expect(calls).toMatchObject([{ member: 'NameHasOwner', argument: ':1.7' }]);
    calls.pop().reply(false);
    expect(calls).toMatchObject([{ member: 'unloadScript', argument: 'xpenguins:1.7' }]);
  });
});

test('a panel that draws at every frame is looked at now and then, once more after it, and then never', () => {
  const look = vi.fn();
  let draw;
  panelFollower(look)({ damaged: { connect: (handler) => (draw = handler) } });
  for (let frame = 0; frame < 300; frame++) {
    draw();
    pass(10);
  }
  expect(look).toHaveBeenCalledTimes(10);
  pass(60_000);
  expect(look).toHaveBeenCalledTimes(11);
});

describe('a window', () => {
  const windowWith = (properties) => ({
    managed: true,
    moveableAcrossScreens: true,
    frameGeometry: rect(0, 0, 400, 300),
    ...properties,
  });

  test.each([
    [{ maximizeMode: 3 }, { isPlaced: true }],
    [{ maximizeMode: 1 }, { isPlaced: false }],
    [{ notification: true }, { role: 'popup' }],
    [{ managed: false }, { role: 'popup' }],
    [{ skipTaskbar: true, skipPager: true }, { role: 'normal' }],
    [{ layer: 2 }, { isKeptInFront: false }],
    [{ layer: 9 }, { isKeptInFront: true }],
    [{ transient: true }, { isKeptInFront: true }],
  ])('with %j is told as %j', (properties, expected) => {
    expect(describeWindow(windowWith(properties), 1)).toMatchObject(expected);
  });

  test.each([
    [{ resourceName: 'xpenguins' }, true],
    [{ resourceName: 'xpenguins', managed: false }, false],
    [{ outline: true }, false],
    [{ dndIcon: true }, false],
  ])('with %j is scenery: %s', (properties, expected) => {
    expect(isScenery(windowWith(properties))).toBe(expected);
  });
});

test('each screen may show a desktop of its own', () => {
  const desktops = [{ id: 'one' }, { id: 'two' }];
  const screens = [{ name: 'eDP-1' }, { name: 'DP-2' }];
  const plasma = plasmaOf({
    screens,
    currentDesktop: desktops[0],
    windowList: () => [],
    currentDesktopForScreen: (screen) => desktops[screens.indexOf(screen)],
  });
  const isShownOn = (output) => plasma.isOnCurrentDesktop({ output, desktops: [desktops[1]] });
  expect([plasma.currentDesktops(), screens.map(isShownOn)]).toEqual(['one,two', [false, true]]);
});

test('the failure of a script is told in its own words', () => {
  expect(parseReport('{"failure":"TypeError:\\nno desktops"}')).toBe(
    'our script fails in this KWin (TypeError: no desktops)',
  );
});

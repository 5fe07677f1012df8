// The order of replies and signals, which a real bus leaves to chance.

import { afterEach, expect, test, vi } from 'vitest';
import { PROTOCOL } from '../../../src/common/gnome-protocol.ts';
import { Bus } from '../../../src/platform/dbus/bus.ts';
import { openSource } from '../../../src/platform/sources/gnome/gnome-source.ts';
import { rect } from '../../support/stage.ts';

const SHELL = ':1.4';
const WINDOW = { id: 7, role: 'normal', isMaximised: false, isTiled: false, isFullscreen: false };

const reportAt = (x: number): string =>
  JSON.stringify({
    protocol: PROTOCOL,
    monitors: [],
    windows: [{ ...WINDOW, frame: rect(x, 50, 300, 200) }],
    workspaceSwitches: 0,
    isCovered: false,
  });

afterEach(() => void vi.restoreAllMocks());

function open() {
  const handlers = {};
  const reads = [];
  const bus = {
    onSignal: ({ member }, handler) => (handlers[member] = handler),
    watchName: (_, handler) => handler(SHELL),
    call: () => new Promise((resolve) => reads.push(resolve)),
  };
  vi.spyOn(Bus, 'openSession').mockReturnValue(bus as unknown as Bus);
  const places: number[] = [];
  const changed = () => places.push(source.poll()!.windows[0].frame.x);
  const source = openSource({ changed, workspaceSwitched() {}, lost() {} }, {});
  return {
    places,
    reply: async (x: number) => reads.shift()([reportAt(x)]),
    signal: (...body: string[]) => handlers['Changed'](body, SHELL),
  };
}

test('a report in a signal counts at once, and not again in the reply', async () => {
  const { places, reply, signal } = open();
  await reply(1);
  signal(reportAt(2));
  expect(places).toEqual([1, 2]);
  await reply(2);
  signal(reportAt(3));
  await reply(4);
  expect(places).toEqual([1, 2, 3, 4]);
});

test.each([
  ['goes on', 4, [1, 2, 4]],
  ['goes back', 2, [1, 2]],
])('a reply that a signal overtakes is dropped, as a window %s', async (_, last, expected) => {
  const { places, reply, signal } = open();
  await reply(1);
  signal(reportAt(2));
  void reply(3);
  signal(reportAt(last));
  await reply(last);
  expect(places).toEqual(expected);
});

test("an older extension's empty signals overtake nothing", async () => {
  const { places, reply, signal } = open();
  void reply(1);
  signal();
  await reply(2);
  expect(places).toEqual([1, 2]);
});

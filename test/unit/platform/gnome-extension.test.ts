// The extension's module form, which no Shell here can load, against a stand-in.

import { beforeEach, describe, expect, test } from 'vitest';
import { CLICK_THROUGH_CLASS, SERVICE_NAME } from '../../../src/common/gnome-protocol.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { parseReport } from '../../../src/platform/gnome/read-report.ts';
import { gnomeExtension } from '../../../tools/build/gnome-extension.ts';
import { StandInShell, WindowType } from '../../support/stand-in-shell.ts';

const SOURCE = (await gnomeExtension(packageRoot()))['gnome-extension/module/extension.js'];
const FRAME = { x: 10, y: 50, width: 300, height: 200 };
const OVERLAY = { isOverrideRedirect: true, wmClass: CLICK_THROUGH_CLASS };

let shell: StandInShell;
let extension;

beforeEach(async () => {
  shell = new StandInShell();
  extension = await shell.load(SOURCE);
  extension.enable();
});

test('it reports what shows on this workspace, in order, in a form that the toons accept', () => {
  shell.open(1, FRAME, { type: WindowType.DESKTOP });
  shell.open(2, FRAME, { maximized_horizontally: true, maximized_vertically: true });
  shell.open(3, FRAME, { maximized_vertically: true });
  shell.open(4, FRAME, { isFullscreen: true });
  shell.open(5, FRAME, { type: WindowType.DOCK });
  for (const traits of [{ workspace: 1 }, { isMinimised: true }, { isHidden: true }, OVERLAY]) {
    shell.open(9, FRAME, traits);
  }
  const plain = {
    frame: FRAME,
    role: 'normal',
    isMaximised: false,
    isTiled: false,
    isFullscreen: false,
  };
  const report = shell.read(':1.1');
  expect(report.windows).toEqual([
    { ...plain, id: 1, role: 'desktop' },
    { ...plain, id: 2, isMaximised: true },
    { ...plain, id: 3, isTiled: true },
    { ...plain, id: 4, isFullscreen: true },
    { ...plain, id: 5, role: 'panel' },
  ]);
  expect(report.monitors[1]).toEqual({
    rect: { x: 800, y: 0, width: 800, height: 600 },
    workArea: { x: 800, y: 32, width: 800, height: 568 },
    scale: 1.5,
  });
  expect(parseReport(JSON.stringify(report))).toEqual(report);
});

test('a client is told once of a change, and not again until it has read', () => {
  shell.read(':1.1');
  const window = shell.open(1, FRAME, { isHidden: true });
  shell.display.emit('restacked');
  expect(shell.settle()).toEqual([]);
  window.isHidden = false;
  window.emit('shown');
  expect(shell.settle()).toEqual([':1.1']);
  shell.read(':1.2');
  window.frame = { ...FRAME, x: 11 };
  window.emit('position-changed');
  expect(shell.settle()).toEqual([':1.2']);
  expect(shell.lastTold.windows[0].frame).toEqual(window.frame);
  shell.read(':1.1');
  shell.windows = [];
  window.emit('unmanaged');
  expect([shell.settle(), window.handlers.size]).toEqual([[':1.1'], 0]);
});

test.each([
  ['overview', { visible: true }, 'showing', { isCovered: true }],
  ['sessionMode', { isLocked: true }, 'updated', { isCovered: true }],
  ['workspaces', {}, 'active-workspace-changed', { workspaceSwitches: 1 }],
])('it follows %s', (part, state, signal, told) => {
  expect(shell.read(':1.1')).toMatchObject({ isCovered: false, workspaceSwitches: 0 });
  Object.assign(shell[part], state).emit(signal);
  expect(shell.settle()).toEqual([':1.1']);
  expect(shell.read(':1.1')).toMatchObject(told);
});

test('it holds nothing before the first client, or after the last', () => {
  const window = shell.open(1, FRAME);
  expect([shell.handlerCount, [...shell.names]]).toEqual([0, [SERVICE_NAME]]);
  shell.read(':1.1');
  shell.read(':1.2');
  shell.leave(':1.1');
  expect(window.handlers.size).toBeGreaterThan(0);
  window.emit('size-changed');
  shell.leave(':1.2');
  expect([shell.handlerCount, shell.nameWatches.size, shell.idles.size]).toEqual([0, 0, 0]);
});

test('clicks pass through our overlay as it is made, and through no other window', () => {
  shell.read(':1.1');
  const kinds = [OVERLAY, { ...OVERLAY, wmClass: 'Xpenguins' }, { wmClass: CLICK_THROUGH_CLASS }];
  const actors = kinds.map((traits, id) => shell.open(id, FRAME, traits).actor);
  expect(actors.map((actor) => actor.isHiddenFromPick)).toEqual([true, false, false]);
});

test('once disabled it only lets clicks through, and that only until the toons end', () => {
  shell.open(1, FRAME);
  shell.read(':1.1');
  extension.disable();
  extension.enable();
  shell.read(':1.1');
  extension.disable();
  expect([shell.handlerCount, shell.names.size]).toEqual([1, 0]);
  expect(shell.open(2, FRAME, OVERLAY).actor.isHiddenFromPick).toBe(true);
  shell.leave(':1.1');
  expect([shell.handlerCount, shell.nameWatches.size]).toEqual([0, 0]);
});

describe.each(['display', 'backend'] as const)(
  'the pointer, with a tracker from the %s',
  (from) => {
    const told = () => shell.toldOfPointer.splice(0);
    beforeEach(async () => {
      shell = new StandInShell(from);
      extension = await shell.load(SOURCE);
      extension.enable();
    });

    test('is told once for each request, and only if it has moved', () => {
      shell.read(':1.2');
      shell.movePointer(5, 6);
      shell.call(':1.1', 'WatchPointer');
      expect(told()).toEqual([[':1.1', 5, 6]]);
      shell.call(':1.1', 'WatchPointer');
      shell.movePointer(5, 6);
      expect(told()).toEqual([]);
      shell.movePointer(7, 8);
      expect(shell.cursorTracker.handlers.size).toBe(0);
      shell.movePointer(9, 10);
      expect(told()).toEqual([[':1.1', 7, 8]]);
      shell.call(':1.1', 'WatchPointer');
      expect(told()).toEqual([[':1.1', 9, 10]]);
    });

    test.each([
      ['the request is taken back', () => shell.call(':1.1', 'UnwatchPointer')],
      ['the client leaves', () => shell.leave(':1.1')],
      ['the extension is disabled', () => extension.disable()],
    ])('is not listened to once %s', (_, end) => {
      shell.call(':1.1', 'WatchPointer');
      shell.call(':1.1', 'WatchPointer');
      expect(shell.cursorTracker.handlers.size).toBe(1);
      end();
      expect(shell.cursorTracker.handlers.size).toBe(0);
    });

    test('is not told on the lock screen', () => {
      shell.sessionMode.isLocked = true;
      shell.call(':1.1', 'WatchPointer');
      shell.movePointer(1, 2);
      shell.sessionMode.isLocked = false;
      shell.movePointer(3, 4);
      expect(told()).toEqual([[':1.1', 3, 4]]);
    });
  },
);

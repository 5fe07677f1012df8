// The copy of the script that tells of the pointer, in a stand-in for KWin 6, and its loading.

import { describe, expect, test, vi } from 'vitest';
import { packageRoot } from '../../../src/common/package-root.ts';
import { KWinPointer } from '../../../src/platform/kwin/kwin-pointer.ts';
import { kwinScript } from '../../../tools/build/kwin-script.ts';
import { KWin6, rect } from '../../support/wayland/kwin6-stand-in.ts';

const code = await kwinScript(packageRoot());

describe('the script', () => {
  function start(job) {
    const kwin = new KWin6();
    kwin.run(code, job);
    const told = [];
    const pass = (milliseconds) => {
      kwin.pass(milliseconds);
      for (const { member, argument, onReply } of kwin.calls.splice(0)) {
        told.push([member, JSON.parse(argument)]);
        onReply();
      }
    };
    pass(100);
    return { kwin, told, pass };
  }

  test('tells of a few of many moves, then of the resting place, and then of nothing', () => {
    const { kwin, told, pass } = start('Pointer');
    expect(told.splice(0)).toEqual([['Pointer', { x: 0, y: 0 }]]);
    for (let x = 1; x <= 1000; x++) {
      kwin.movePointer(x, 7);
      pass(1);
    }
    kwin.open('kate', rect(0, 0, 9, 9));
    pass(100);
    expect([told.length, told.at(-1)]).toEqual([17, ['Pointer', { x: 1000, y: 7 }]]);
    pass(59_000);
    expect(told).toHaveLength(17);
  });

  test('that tells of windows takes no notice of the pointer', () => {
    const { kwin, told, pass } = start('Report');
    kwin.movePointer(5, 5);
    pass(100);
    expect(told.map(([member]) => member)).toEqual(['Report']);
  });
});

describe('its loading', () => {
  const KWIN = ':1.3';
  function open() {
    const scripts = [];
    const newScript = () => {
      scripts.push({ kwin: KWIN, start: async () => {}, removeFile() {}, unload: vi.fn() });
      return scripts.at(-1);
    };
    const pointer = new KWinPointer({});
    const loaded = () => scripts.filter(({ unload }) => unload.mock.calls.length === 0).length;
    return { pointer, newScript, loaded };
  }

  test('lasts while the pointer is tracked and KWin is there', () => {
    const { pointer, newScript, loaded } = open();
    const counts = [
      () => pointer.setTracked(true),
      () => pointer.useKWin(newScript),
      () => pointer.useKWin(newScript),
      () => pointer.setTracked(false),
      () => pointer.setTracked(true),
      () => pointer.useKWin(null),
    ].map((act) => (act(), loaded()));
    expect(counts).toEqual([0, 1, 1, 0, 1, 0]);
  });

  test('only a place from KWin counts', () => {
    const { pointer, newScript } = open();
    pointer.useKWin(newScript);
    pointer.setTracked(true);
    pointer.receive('{"x":1,"y":2}', KWIN);
    pointer.receive('{"x":8,"y":9}', ':1.99');
    expect(pointer.locate()).toEqual({ x: 1, y: 2 });
    pointer.receive('{"x":"left"', KWIN);
    expect(pointer.locate()).toBeNull();
  });
});

// When the copy of the script that tells of the pointer is loaded, and whose word counts.

import { describe, expect, test, vi } from 'vitest';
import { KWinPointer } from '../../../src/platform/sources/kwin/kwin-pointer.ts';

describe('the pointer script', () => {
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

  test('is loaded while the pointer is tracked and KWin is there', () => {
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

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { XwaylandDoubt } from '../../../src/platform/x11/pointer/xwayland-doubt.ts';

const [NONE, EDITOR, TOON] = [0, 7, 8];
let doubt: XwaylandDoubt;

beforeEach(() => {
  vi.useFakeTimers();
  doubt = new XwaylandDoubt();
  doubt.believes(512, 384, EDITOR);
});
afterEach(() => void vi.useRealTimers());

test('the place where the server starts is not believed', () => {
  expect(doubt.believes(512, 384, EDITOR)).toBe(false);
});

test('a move over a window is believed for a second', () => {
  const beliefs = [0, 999, 1].map((wait) => {
    vi.advanceTimersByTime(wait);
    return doubt.believes(512, 390, EDITOR);
  });
  expect(beliefs).toEqual([true, true, false]);
});

test('once no window is named, one that comes to the old place does not count', () => {
  const beliefs = [EDITOR, NONE, TOON].map((window) => doubt.believes(600, 390, window));
  expect(beliefs).toEqual([true, false, false]);
});

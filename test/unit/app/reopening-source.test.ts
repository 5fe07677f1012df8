import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ReopeningSource } from '../../../src/app/reopening-source.ts';
import type { Layout } from '../../../src/platform/contracts/layout.ts';
import type { SourceListener } from '../../../src/platform/contracts/window-source.ts';

const LAYOUT: Layout = { monitors: [], windows: [] };
const HOUR_MS = 3_600_000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** `whileOpening` is what each source does before it is handed over. */
function reopening(whileOpening: (own: SourceListener) => void = () => {}) {
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), lost: vi.fn() };
  const sourceFor = (own: SourceListener) => ({
    own,
    poll: () => LAYOUT,
    close: vi.fn(),
    pointer: { setTracked: vi.fn(), locate: () => null },
  });
  const opened: ReturnType<typeof sourceFor>[] = [];
  const source = new ReopeningSource((own) => {
    opened.push(sourceFor(own));
    whileOpening(own);
    return opened.at(-1)!;
  }, listener);
  return { source, opened, listener };
}

test('a source that is lost for good is replaced by one that tracks the pointer too', () => {
  const { source, opened } = reopening();
  source.pointer.setTracked(true);
  opened[0].own.lost('it hung up', true);
  vi.advanceTimersByTime(HOUR_MS);
  expect(opened.map(({ close }) => close.mock.calls.length)).toEqual([1, 0]);
  expect(opened[1].pointer.setTracked.mock.calls).toEqual([[true]]);
});

test('one that may still recover is left to do so', () => {
  const { opened } = reopening((own) => own.lost('it is slow'));
  vi.advanceTimersByTime(HOUR_MS);
  expect(opened).toHaveLength(1);
});

test('one that is never there is told once, and tried every ten seconds until the end', () => {
  const { source, opened, listener } = reopening((own) => own.lost('no bus', true));
  vi.advanceTimersByTime(60_000);
  opened.length = 0;
  vi.advanceTimersByTime(HOUR_MS);
  expect(opened).toHaveLength(360);
  expect(listener.lost.mock.calls).toEqual([['no bus']]);
  source.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('the wait grows while it keeps going again, and is short once it has lasted', () => {
  const { source, opened, listener } = reopening();
  const waitAfter = (lifetime: number): number => {
    vi.advanceTimersByTime(lifetime);
    source.poll();
    opened.at(-1)!.own.lost('it hung up', true);
    const lostAt = performance.now();
    vi.advanceTimersToNextTimer();
    return performance.now() - lostAt;
  };
  expect([0, 0, 0, HOUR_MS].map(waitAfter)).toEqual([100, 200, 400, 100]);
  expect(listener.lost).toHaveBeenCalledTimes(4);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { LayoutPoller } from '../../../src/platform/sources/layout-poller.ts';

const EMPTY = { monitors: [], windows: [] };

function withQuestionOpen() {
  vi.useFakeTimers();
  const ask = vi.fn();
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), lost: vi.fn() };
  const poller = new LayoutPoller(listener, { name: 'the compositor', hidesBars: true, ask });
  onTestFinished(() => {
    poller.close();
    vi.useRealTimers();
  });
  poller.ask();
  poller.answer(EMPTY);
  ask.mockClear();
  poller.ask();
  return { poller, ask };
}

test('news that comes while a question is open leads to one more, as the answer may be older', () => {
  const { poller, ask } = withQuestionOpen();
  poller.ask();
  poller.ask();
  expect(ask).toHaveBeenCalledTimes(1);
  poller.answer(EMPTY);
  expect(ask).toHaveBeenCalledTimes(2);
  poller.answer(EMPTY);
  expect(ask).toHaveBeenCalledTimes(2);
});

test('a poll that falls due while a question is open leads to no more', () => {
  const { poller, ask } = withQuestionOpen();
  vi.advanceTimersByTime(poller.interval);
  poller.poll();
  poller.answer(EMPTY);
  expect(ask).toHaveBeenCalledTimes(1);
});

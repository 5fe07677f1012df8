import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HyprlandPointer } from '../../../src/platform/sources/hyprland/hyprland-pointer.ts';

let ask, pointer;

beforeEach(() => {
  vi.useFakeTimers();
  ask = vi.fn(async () => '{ "x": 3, "y": 4 }');
  pointer = new HyprlandPointer(ask);
  pointer.setTracked(true);
});
afterEach(() => void vi.useRealTimers());

async function questionsIn(milliseconds) {
  ask.mockClear();
  for (let passed = 0; passed < milliseconds; passed += 20) {
    pointer.locate();
    await vi.advanceTimersByTimeAsync(20);
  }
  return ask.mock.calls.length;
}

test('it is asked often while it moves, and once a second after a rest', async () => {
  await questionsIn(5000);
  expect([await questionsIn(10_000), pointer.locate()]).toEqual([10, { x: 3, y: 4 }]);
  ask.mockImplementation(async () => JSON.stringify({ x: performance.now(), y: 4 }));
  await questionsIn(1000);
  expect(await questionsIn(600)).toBe(10);
});

test('an open question is the only one, and is dropped with the tracking', async () => {
  ask.mockImplementation(() => new Promise(() => {}));
  expect(await questionsIn(5000)).toBe(1);
  const [, signal] = ask.mock.lastCall;
  pointer.setTracked(false);
  expect([signal.aborted, await questionsIn(5000)]).toEqual([true, 0]);
});

test.each([
  ['a refusal', async () => 'unknown request'],
  ['a fault', () => Promise.reject(new Error('connect ENOENT'))],
])('%s is no place, and is asked for seldom', async (_, answer) => {
  ask.mockImplementation(answer);
  expect([await questionsIn(5000), pointer.locate()]).toEqual([5, null]);
});

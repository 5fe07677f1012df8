// Also guards koffi's undocumented poll, which the X connection relies on.

import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { openTimer } from '../../../src/platform/os/timer.ts';
import { until } from '../../support/processes.ts';

test('it ticks, counts the ticks that it missed in one call, and stops', async () => {
  const calls = [];
  let stopAt = Infinity;
  const timer = openTimer((ticks) => calls.push(ticks) >= stopAt && timer.setPeriod(0));
  onTestFinished(() => timer.close());
  timer.setPeriod(1);
  await until('some ticks', () => calls.length > 3);

  stopAt = calls.length + 1;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  await until('the last tick', () => calls.length >= stopAt);
  await sleep(50);
  expect(calls).toHaveLength(stopAt);
  expect(calls.at(-1)).toBeGreaterThanOrEqual(99);
});

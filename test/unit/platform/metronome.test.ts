// Also guards koffi's undocumented poll, which the X connection relies on.

import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { openMetronome } from '../../../src/platform/metronome.ts';
import { until } from '../../support/processes.ts';

test('it beats, merges the beats that it missed, and falls silent', async () => {
  let beats = 0;
  let silenceAt = Infinity;
  const metronome = openMetronome(() => ++beats >= silenceAt && metronome.setPeriod(0));
  onTestFinished(() => metronome.close());
  metronome.setPeriod(1);
  await until('some beats', () => beats > 3);

  silenceAt = beats + 1;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  await until('the last beat', () => beats >= silenceAt);
  await sleep(50);
  expect(beats).toBe(silenceAt);
});

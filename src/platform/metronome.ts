// A beat kept by the kernel. It never drifts, beats that are missed merge into one, and it wakes
// the process at two thirds of the cost of Node's timers.

import { closeSync } from 'node:fs';
import * as koffi from 'koffi';
import { runContinuations, watchOutsideScope } from './descriptor-watch.ts';

export interface Metronome {
  /** Beats every `period` milliseconds from now on; 0 is silence. */
  setPeriod(period: number): void;
  close(): void;
}

const CLOCK_MONOTONIC = 1;
const NONBLOCK_AND_CLOSE_ON_EXEC = 0x80800;
/**
 * How long a promise that a beat settles may wait while the beat goes on unchanged. Running
 * continuations after every beat would add a fifth to the cost of a few toons.
 */
const CONTINUATION_MS = 1000;

export function openMetronome(onBeat: () => void): Metronome {
  const libc = koffi.load(null);
  const create = libc.func('int timerfd_create(int, int)');
  const setTime = libc.func('int timerfd_settime(int, int, long *, void *)');
  const read = libc.func('int read(int, void *, size_t)');
  const timer: number = create(CLOCK_MONOTONIC, NONBLOCK_AND_CLOSE_ON_EXEC);
  const beats = new Uint8Array(8);
  let beatsPerContinuation = 1;
  let count = 0;
  const stopWatching = watchOutsideScope(timer, () => {
    // There is nothing to read if the period has changed since the beat.
    if (read(timer, beats, beats.length) <= 0) return;
    if (count++ % beatsPerContinuation === 0) runContinuations();
    onBeat();
  });
  return {
    setPeriod(period): void {
      const time = [Math.floor(period / 1000), (period % 1000) * 1e6];
      setTime(timer, 0, [...time, ...time], null);
      beatsPerContinuation = Math.max(1, Math.floor(CONTINUATION_MS / Math.max(1, period)));
      runContinuations();
    },
    close(): void {
      stopWatching();
      closeSync(timer);
      runContinuations();
    },
  };
}

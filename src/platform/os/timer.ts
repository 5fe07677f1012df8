// An interval timer kept by the kernel. It never drifts, it counts the ticks that were missed, and
// it wakes the process at two thirds of the cost of Node's timers.

import { closeSync } from 'node:fs';
import * as koffi from 'koffi';
import { runContinuations, watchOutsideScope } from './descriptor-watch.ts';

export interface Timer {
  /** Ticks every `period` milliseconds from now on, the first `headStart` sooner; 0 stops it. */
  setPeriod(period: number, headStart?: number): void;
  /** Milliseconds since the last tick that `onTick` was told of, with any head start before the first. */
  sinceTick(): number;
  close(): void;
}

/** `onTick` is told how many ticks have passed since its last call. */
export type OpenTimer = (onTick: (ticks: number) => void) => Timer;

const CLOCK_MONOTONIC = 1;
const NONBLOCK_AND_CLOSE_ON_EXEC = 0x80800;
/**
 * How long a promise that a tick settles may wait while the period stays the same. Running
 * continuations after every tick would add a fifth to the cost of a few toons.
 */
const CONTINUATION_MS = 1000;
/** The kernel takes a first tick in no time at all as the order to stop. */
const SOONEST_MS = 0.001;

const toTimespec = (ms: number): number[] => [Math.floor(ms / 1000), Math.floor((ms % 1000) * 1e6)];

export function openTimer(onTick: (ticks: number) => void): Timer {
  const libc = koffi.load(null);
  const create = libc.func('int timerfd_create(int, int)');
  const setTime = libc.func('int timerfd_settime(int, int, long *, void *)');
  const read = libc.func('int read(int, void *, size_t)');
  const timer: number = create(CLOCK_MONOTONIC, NONBLOCK_AND_CLOSE_ON_EXEC);
  const ticks = new BigUint64Array(1);
  let ticksPerContinuation = 1;
  let count = 0;
  let run = { period: 0, startedAt: 0, ticks: 0 };
  const stopWatching = watchOutsideScope(timer, () => {
    // There is nothing to read if the period has changed since the tick.
    if (read(timer, ticks, ticks.byteLength) <= 0) return;
    if (count++ % ticksPerContinuation === 0) runContinuations();
    const passed = Number(ticks[0]);
    run.ticks += passed;
    onTick(passed);
  });
  return {
    sinceTick: () => Math.max(0, performance.now() - run.startedAt - run.ticks * run.period),
    setPeriod(period, headStart = 0): void {
      const first = period === 0 ? 0 : Math.max(SOONEST_MS, period - headStart);
      run = { period, startedAt: performance.now() - headStart, ticks: 0 };
      setTime(timer, 0, [...toTimespec(period), ...toTimespec(first)], null);
      ticksPerContinuation = Math.max(1, Math.floor(CONTINUATION_MS / Math.max(1, period)));
      runContinuations();
    },
    close(): void {
      stopWatching();
      closeSync(timer);
      runContinuations();
    },
  };
}

// A beat kept by the kernel. It never drifts, beats that are missed merge into one, and it wakes
// the process at two thirds of the cost of Node's timers.

import { closeSync } from 'node:fs';
import * as koffi from 'koffi';
import { watchDescriptor } from './descriptor-watch.ts';

export interface Metronome {
  /** Beats every `period` milliseconds from now on; 0 is silence. */
  setPeriod(period: number): void;
  close(): void;
}

const CLOCK_MONOTONIC = 1;
const NONBLOCK_AND_CLOSE_ON_EXEC = 0x80800;

export function openMetronome(onBeat: () => void): Metronome {
  const libc = koffi.load(null);
  const create = libc.func('int timerfd_create(int, int)');
  const setTime = libc.func('int timerfd_settime(int, int, long *, void *)');
  const read = libc.func('int read(int, void *, size_t)');
  const timer: number = create(CLOCK_MONOTONIC, NONBLOCK_AND_CLOSE_ON_EXEC);
  const beats = new Uint8Array(8);
  const stopWatching = watchDescriptor(timer, () => {
    // There is nothing to read if the period has changed since the beat.
    if (read(timer, beats, beats.length) > 0) onBeat();
  });
  return {
    setPeriod(period): void {
      const time = [Math.floor(period / 1000), (period % 1000) * 1e6];
      setTime(timer, 0, [...time, ...time], null);
    },
    close(): void {
      stopWatching();
      closeSync(timer);
    },
  };
}

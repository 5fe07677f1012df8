// Says when steps are due. It knows nothing of drawing, so toons keep their speed on any server.

import type { OpenTimer, Timer } from '../platform/os/timer.ts';

/** Steps that were missed are made up for, but after a longer halt the toons must not jump. */
const LONGEST_CATCH_UP_MS = 250;

export class StepClock {
  /** In milliseconds; 0 while it stands still. */
  period = 0;
  private readonly timer: Timer;

  constructor(openTimer: OpenTimer, onDue: (steps: number) => void) {
    this.timer = openTimer((ticks) => {
      onDue(Math.min(ticks, 1 + Math.floor(LONGEST_CATCH_UP_MS / this.period)));
    });
  }

  setPeriod(period: number): void {
    this.period = period;
    this.timer.setPeriod(period);
  }

  close(): void {
    this.timer.close();
  }
}

// Says when steps are due. It knows nothing of drawing, so toons keep their speed on any server.
// It can also tick between steps. One timer does both, so frames and steps never beat against each other.

import type { OpenTimer, Timer } from '../platform/os/timer.ts';

/** Steps that were missed are made up for, but after a longer halt the toons must not jump. */
const LONGEST_CATCH_UP_MS = 250;

export class StepClock {
  /** Milliseconds from step to step; 0 while it stands still. */
  period = 0;
  /** Milliseconds from tick to tick: the period, or less. */
  tickPeriod = 0;
  private sinceStep = 0;
  private readonly timer: Timer;

  /** `onTick` is told how many steps are due. */
  constructor(openTimer: OpenTimer, onTick: (steps: number) => void) {
    this.timer = openTimer((ticks) => {
      this.sinceStep += ticks * this.tickPeriod;
      const steps = Math.floor(this.sinceStep / this.period);
      this.sinceStep -= steps * this.period;
      onTick(Math.min(steps, 1 + Math.floor(LONGEST_CATCH_UP_MS / this.period)));
    });
  }

  get ticksBetweenSteps(): boolean {
    return this.tickPeriod < this.period;
  }

  /** How much of the time to the next step has passed; 1 where nothing is drawn in between. */
  get phase(): number {
    return this.ticksBetweenSteps ? this.sinceStep / this.period : 1;
  }

  setPeriods(period: number, tickPeriod: number): void {
    if (period !== this.period || tickPeriod === period) this.sinceStep = 0;
    this.period = period;
    this.tickPeriod = tickPeriod;
    this.timer.setPeriod(tickPeriod);
  }

  close(): void {
    this.timer.close();
  }
}

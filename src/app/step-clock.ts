// Says when steps are due. It knows nothing of drawing, so toons keep their speed on any server.
// It can also tick between steps. One timer does both, so frames and steps never beat against each other.
// While the toons rest, it lets steps go by with no tick at all.

import type { OpenTimer, Timer } from '../platform/os/timer.ts';

/** Steps that were missed are made up for, but after a longer halt the toons must not jump. */
const LONGEST_CATCH_UP_MS = 250;

export class StepClock {
  /** Milliseconds from step to step; 0 while it stands still. */
  period = 0;
  /** Milliseconds from tick to tick: the period, or less. */
  tickPeriod = 0;
  /** How many steps go by before the next tick, besides the one that it brings. */
  restSteps = 0;
  private hasRestRunOut = false;
  private sinceStep = 0;
  /** How much of a step had passed at the last change of periods. */
  private share = 0;
  private readonly timer: Timer;

  /** `onTick` is told how many steps are due. */
  constructor(openTimer: OpenTimer, onTick: (steps: number) => void) {
    this.timer = openTimer((ticks) => {
      this.hasRestRunOut = this.restSteps > 0;
      if (this.hasRestRunOut) return onTick(1);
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

  /**
   * The share of a step that has passed is kept, also through a halt. If each change began the step
   * anew, changes that come faster than steps would freeze the toons.
   */
  setPeriods(period: number, tickPeriod: number): void {
    let shownShare = 0;
    if (this.period > 0) {
      shownShare = this.sinceStep / this.period;
      this.share = Math.min(1, shownShare + this.timer.sinceTick() / this.period);
    }
    const passed = this.share * period;
    this.period = period;
    this.tickPeriod = tickPeriod;
    this.sinceStep = this.ticksBetweenSteps
      ? Math.max(shownShare * period, passed - tickPeriod)
      : 0;
    this.timer.setPeriod(tickPeriod, passed - this.sinceStep);
  }

  /** Call it only while each tick is a step, and call `endRest` before anything else is changed. */
  rest(steps: number): void {
    this.restSteps = steps;
    this.timer.setPeriod((steps + 1) * this.period, this.timer.sinceTick());
  }

  /** Goes back to a tick for each step, and gives the number of steps that went by without one. */
  endRest(): number {
    const { restSteps, period, hasRestRunOut } = this;
    if (restSteps === 0) return 0;
    const time = this.timer.sinceTick();
    const passed = hasRestRunOut ? 0 : Math.min(restSteps, Math.floor(time / period));
    this.restSteps = 0;
    this.hasRestRunOut = false;
    this.timer.setPeriod(period, Math.min(period, time - passed * period));
    return hasRestRunOut ? restSteps : passed;
  }

  close(): void {
    this.timer.close();
  }
}

/** Calls back on a fixed beat. A late frame does not move the beat, and missed ones are dropped. */
export class FrameClock {
  private timer: NodeJS.Timeout | null = null;
  private delay = 0;
  private due = 0;

  constructor(private readonly onFrame: () => void) {}

  get isRunning(): boolean {
    return this.delay > 0;
  }

  /** Keeps the beat if it already runs at this delay. */
  run(delay: number): void {
    if (delay === this.delay) return;
    this.stop();
    this.delay = delay;
    this.due = performance.now();
    this.scheduleNext();
  }

  stop(): void {
    if (this.timer !== null) clearTimeout(this.timer);
    this.timer = null;
    this.delay = 0;
  }

  private scheduleNext(): void {
    const now = performance.now();
    const missed = Math.max(0, Math.floor((now - this.due) / this.delay));
    this.due += (missed + 1) * this.delay;
    this.timer = setTimeout(this.tick, Math.round(this.due - now));
  }

  private readonly tick = (): void => {
    this.timer = null;
    this.onFrame();
    if (this.isRunning && this.timer === null) this.scheduleNext();
  };
}

// Paces the attempts to get back something that was lost: the first comes at once, the later seldom.

const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 10_000;

export class BackOff {
  private wait = FIRST_WAIT_MS;
  private triedAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;

  /** Call it at each loss. While an attempt is due, it does nothing. */
  schedule(attempt: () => void): void {
    if (this.timer !== undefined) return;
    // What comes back only to go again must not be asked for in a busy loop.
    const hasLasted = performance.now() - this.triedAt > LONGEST_WAIT_MS;
    this.wait = hasLasted ? FIRST_WAIT_MS : Math.min(2 * this.wait, LONGEST_WAIT_MS);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.triedAt = performance.now();
      attempt();
    }, this.wait);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

const CHECK_EVERY_MS = 5000;

/** Reports the system load every five seconds, while asked to. */
export class LoadWatch {
  private timer: NodeJS.Timeout | null = null;

  constructor(
    private readonly read: () => number | null,
    private readonly onLoad: (load: number) => void,
  ) {}

  /** Tells whether the load can be read at all. */
  start(): boolean {
    if (this.timer !== null) return true;
    if (!this.check()) return false;
    this.timer = setInterval(() => this.check(), CHECK_EVERY_MS);
    return true;
  }

  stop(): void {
    if (this.timer !== null) clearInterval(this.timer);
    this.timer = null;
  }

  private check(): boolean {
    const load = this.read();
    if (load !== null) this.onLoad(load);
    return load !== null;
  }
}

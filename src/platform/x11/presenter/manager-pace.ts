// Tells when the window manager has caught up with our windows' moves. On Wayland it is the
// compositor itself, and a backlog there freezes the whole desktop. It must approve each move of an
// ordinary window, even one that is never mapped, and does so only after all that came before.

import { pair, type XConnection } from '../protocol/connection.ts';
import { createWindow, destroyWindow, EventCode, moveAndResize } from '../protocol/core.ts';

/** Leaves the compositor time for its other work. */
const SHORTEST_WAIT_MS = 10;
/** A manager that is replaced, or that ignores such moves, never answers. */
const LONGEST_WAIT_MS = 500;

export class ManagerPace {
  private readonly marker: number;
  private place = 0;
  private sentAt = -Infinity;
  private isWaiting = false;

  constructor(private readonly x: XConnection) {
    const rect = { x: 0, y: 0, width: 1, height: 1 };
    this.marker = createWindow(x, { parent: x.setup.root, rect });
  }

  get isBehind(): boolean {
    return performance.now() - this.sentAt < (this.isWaiting ? LONGEST_WAIT_MS : SHORTEST_WAIT_MS);
  }

  /** Call this after a frame's moves. */
  mark(): void {
    // A move to where it already is gets no answer.
    this.place = (this.place + 1) % 100;
    moveAndResize(this.x, this.marker, this.place, 0, pair(1, 1));
    this.sentAt = performance.now();
    this.isWaiting = true;
  }

  handle(code: number, event: Buffer): void {
    if (code === EventCode.ConfigureNotify && event.readUInt32LE(8) === this.marker) {
      this.isWaiting = false;
    }
  }

  close(): void {
    destroyWindow(this.x, this.marker);
  }
}

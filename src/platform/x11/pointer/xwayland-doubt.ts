// Xwayland hears of the pointer only over its own windows. Elsewhere it repeats the last place, and
// may even name a window there. So only a move shows that it knows, and only for a moment.

const NO_WINDOW = 0;
const BELIEVE_MS = 1000;

export class XwaylandDoubt {
  private x: number | null = null;
  private y: number | null = null;
  private believedUntil = 0;

  /** Takes each answer in turn: a place on the root, and the top-level window there. */
  believes(x: number, y: number, window: number): boolean {
    const now = performance.now();
    const hasMoved = this.x !== null && (x !== this.x || y !== this.y);
    this.x = x;
    this.y = y;
    if (window === NO_WINDOW) this.believedUntil = 0;
    else if (hasMoved) this.believedUntil = now + BELIEVE_MS;
    return now < this.believedUntil;
  }
}

// Xwayland hears of the pointer only over its own windows. Elsewhere it repeats the last place, and
// names any other window that comes to lie there. So only a move shows that it knows.

const NO_WINDOW = 0;

export class XwaylandDoubt {
  private x: number | null = null;
  private y: number | null = null;
  private window = NO_WINDOW;
  private isBelieved = false;

  /** Takes each answer in turn: a place on the root, and the top-level window there. */
  believes(x: number, y: number, window: number): boolean {
    const hasMoved = this.x !== null && (x !== this.x || y !== this.y);
    const hasStayed = this.isBelieved && window === this.window;
    this.x = x;
    this.y = y;
    this.window = window;
    this.isBelieved = window !== NO_WINDOW && (hasMoved || hasStayed);
    return this.isBelieved;
  }
}

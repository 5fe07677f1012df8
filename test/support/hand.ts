// Drags with the real pointer, in small steps as a hand makes them.

import { translated, type Rect } from '../../src/common/geometry.ts';
import type { Desk } from './desk.ts';
import type { GtkWindow } from './gtk-window.ts';
import { until } from './processes.ts';

const STEPS = 10;

export class Hand {
  private x = 0;
  private y = 0;

  constructor(private readonly desk: Desk) {}

  /** Compositors look for what is under the pointer only as it moves, so it comes from nearby. */
  press(x: number, y: number): void {
    const approach = [2, 1, 0].flatMap((gap) => ['mousemove', x, y - gap, 'sleep', 0.05]);
    this.xdotool(...approach, 'mousedown', 1);
    [this.x, this.y] = [x, y];
  }

  moveBy(dx: number, dy: number): void {
    const path = Array.from({ length: STEPS }, (_, index) => (index + 1) / STEPS).flatMap(
      (part) => {
        const to = [this.x + Math.round(part * dx), this.y + Math.round(part * dy)];
        return ['mousemove', ...to, 'sleep', 0.02];
      },
    );
    this.xdotool(...path);
    this.x += dx;
    this.y += dy;
  }

  release(): void {
    this.xdotool('mouseup', 1);
  }

  click(x: number, y: number): void {
    this.press(x, y);
    this.release();
  }

  /** Takes a window by its title bar. It follows only after a few pixels, and a round trip. */
  async takeHold(window: GtkWindow): Promise<Rect> {
    const start = window.bounds;
    this.press(start.x + (start.width >> 1), start.y + (start.height >> 4));
    const pressedAt = this.x;
    await until('the window to follow the pointer', () => {
      // To and fro, so that a slow window does not end up far away.
      this.moveBy(this.x > pressedAt + 20 ? -10 : 10, 0);
      return window.bounds.x !== start.x;
    });
    await this.desk.settled();
    return window.bounds;
  }

  /** Moves the window that it holds by exactly so much, and gives where the window is then. */
  async carry(window: GtkWindow, dx: number, dy: number): Promise<Rect> {
    const to = translated(window.bounds, dx, dy);
    this.moveBy(dx, dy);
    await this.trembleUntil(window, ({ x, y }) => x === to.x && y === to.y);
    return to;
  }

  /** Drags a window's corner to about (x, y), and gives where the window is then. */
  async place(window: GtkWindow, x: number, y: number): Promise<Rect> {
    const held = await this.takeHold(window);
    this.moveBy(x - held.x, y - held.y);
    await this.trembleUntil(window, (bounds) => Math.abs(bounds.y - y) <= 2);
    this.release();
    await this.desk.settled();
    return window.bounds;
  }

  /** A busy mutter can leave a dragged window one move behind until the pointer moves again. */
  private async trembleUntil(window: GtkWindow, isThere: (bounds: Rect) => boolean): Promise<void> {
    await until('the window to arrive', () => {
      if (isThere(window.bounds)) return true;
      this.xdotool('mousemove', this.x + 1, this.y, 'sleep', 0.05, 'mousemove', this.x, this.y);
      return false;
    });
  }

  private xdotool(...words: (string | number)[]): void {
    this.desk.session.run('xdotool', ...words);
  }
}

// The Composite extension: keeping a window's pixels off screen.

import type { XConnection } from './connection.ts';
import { freePixmap } from './core.ts';
import { getGeometry } from './queries.ts';

export enum Redirection {
  /** The server still shows the window. */
  Automatic,
  /** Nobody shows it. */
  Manual,
}

export class Composite {
  constructor(
    private readonly x: XConnection,
    private readonly opcode: number,
  ) {
    x.send(opcode, 0, [0, 4]);
    x.expect(() => true)();
  }

  redirect(window: number, redirection: Redirection): void {
    this.x.send(this.opcode, 1, [window, redirection]);
  }

  /** The window must be mapped. Only a redirected one has a pixmap to name. */
  isRedirected(window: number): boolean {
    const pixmap = this.x.newId();
    this.x.send(this.opcode, 6, [window, pixmap]);
    const geometry = getGeometry(this.x, pixmap);
    freePixmap(this.x, pixmap);
    return geometry() !== null;
  }

  /** The compositor's own. We let go of it at once, or it would outlast the compositor. */
  findOverlayWindow(): number | null {
    const { x, opcode } = this;
    x.send(opcode, 7, [x.setup.root]);
    const overlay = x.expect((reply) => reply.readUInt32LE(8));
    x.send(opcode, 8, [x.setup.root]);
    return overlay();
  }

  unredirect(window: number, redirection: Redirection): void {
    this.x.send(this.opcode, 3, [window, redirection]);
  }
}

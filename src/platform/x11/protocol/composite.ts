// The Composite extension: keeping a window's pixels off screen.

import type { Connection } from './connection.ts';

export enum Redirection {
  /** The server still shows the window. */
  Automatic,
  /** Nobody shows it. */
  Manual,
}

export class Composite {
  constructor(
    private readonly x: Connection,
    private readonly opcode: number,
  ) {
    x.send(opcode, 0, [0, 4]);
    x.expect(() => true)();
  }

  redirect(window: number, redirection: Redirection): void {
    this.x.send(this.opcode, 1, [window, redirection]);
  }

  unredirect(window: number, redirection: Redirection): void {
    this.x.send(this.opcode, 3, [window, redirection]);
  }
}

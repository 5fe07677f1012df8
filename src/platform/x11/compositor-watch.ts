// Knows whether a compositor runs: it owns the selection _NET_WM_CM_Sn.

import { getSelectionOwner, internAtom } from './protocol/queries.ts';
import type { Server } from './server.ts';

/** A compositor takes the selection before it paints; until it does, an overlay would be black. */
const START_UP_MS = 500;
const OWNER_SET_DESTROYED_OR_CLOSED = 0x7;

export class CompositorWatch {
  isRunning: boolean;
  private starting: NodeJS.Timeout | undefined;

  constructor(
    private readonly server: Server,
    private readonly onChange: () => void,
  ) {
    const { x, xfixes, root } = server;
    const selection = internAtom(x, `_NET_WM_CM_S${x.screenNumber}`)()!;
    if (xfixes !== null) {
      x.send(xfixes.opcode, 0, [2, 0]);
      x.expect(() => true)();
      x.send(xfixes.opcode, 2, [root, selection, OWNER_SET_DESTROYED_OR_CLOSED]);
    }
    this.isRunning = Boolean(getSelectionOwner(x, selection)());
  }

  handle(code: number, event: Buffer): void {
    if (code !== this.server.xfixes?.firstEvent) return;
    clearTimeout(this.starting);
    const hasOwner = event.readUInt32LE(8) !== 0;
    if (hasOwner) this.starting = setTimeout(() => this.set(true), START_UP_MS);
    else this.set(false);
  }

  close(): void {
    clearTimeout(this.starting);
  }

  private set(isRunning: boolean): void {
    if (isRunning === this.isRunning) return;
    this.isRunning = isRunning;
    this.onChange();
  }
}

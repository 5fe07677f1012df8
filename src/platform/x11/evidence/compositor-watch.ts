// Knows whether windows are being composited. The selection _NET_WM_CM_Sn does not tell: KWin and
// picom keep it while they step aside for a game. But a window off the screen is "visible" just
// while it is redirected, and the server reports each change of that.

import type { Backstage } from '../backstage.ts';
import { EventCode, EventMask, selectEvents } from '../protocol/core.ts';
import type { Server } from '../server.ts';

const FULLY_OBSCURED = 2;

export class CompositorWatch {
  isRunning: boolean;
  private readonly selection: number;

  /** `onChange` is also called when one compositor takes over from another. */
  constructor(
    private readonly server: Server,
    private readonly backstage: Backstage,
    private readonly onChange: () => void,
  ) {
    const { x, xfixes, composite } = server;
    selectEvents(x, backstage.window, EventMask.VisibilityChange);
    this.selection = xfixes?.watchSelection(`_NET_WM_CM_S${x.screenNumber}`) ?? 0;
    this.isRunning = composite!.isRedirected(backstage.window);
  }

  handle(code: number, event: Buffer): void {
    if (code === EventCode.VisibilityNotify && event.readUInt32LE(4) === this.backstage.window) {
      this.isRunning = event[8] !== FULLY_OBSCURED;
      this.onChange();
    } else if (this.server.xfixes?.isNewOwner(this.selection, code, event)) {
      this.onChange();
    }
  }
}

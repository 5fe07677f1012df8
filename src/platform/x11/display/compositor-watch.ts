// Knows whether windows are being composited. The selection _NET_WM_CM_Sn does not tell: KWin and
// picom keep it while they step aside for a game. But a window off the screen is "visible" just
// while it is redirected, and the server reports each change of that.

import { EventCode, EventMask, selectEvents } from '../protocol/core.ts';
import type { OffscreenWindow } from './offscreen-window.ts';
import type { Server } from './server.ts';

const FULLY_OBSCURED = 2;

export class CompositorWatch {
  isRunning: boolean;
  private readonly selection: number;
  private readonly watchers: (() => void)[] = [];

  constructor(
    private readonly server: Server,
    private readonly offscreen: OffscreenWindow,
  ) {
    const { x, xfixes, composite } = server;
    selectEvents(x, offscreen.window, EventMask.VisibilityChange);
    this.selection = xfixes?.watchSelection(`_NET_WM_CM_S${x.screenNumber}`) ?? 0;
    this.isRunning = composite!.isRedirected(offscreen.window);
  }

  /** `watcher` is also called when one compositor takes over from another. */
  onChange(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  handle(code: number, event: Buffer): boolean {
    if (code === EventCode.VisibilityNotify && event.readUInt32LE(4) === this.offscreen.window) {
      this.isRunning = event[8] !== FULLY_OBSCURED;
    } else if (!this.server.xfixes?.isNewOwner(this.selection, code, event)) {
      return false;
    }
    for (const watcher of this.watchers) watcher();
    return true;
  }
}

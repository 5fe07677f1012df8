// The window that toons live in when --id names one.

import { UserError } from '../../../common/user-error.ts';
import { EventCode } from '../protocol/core.ts';
import { getGeometry, getWindowAttributes } from '../protocol/queries.ts';
import { watchWindow } from './inspect.ts';
import type { Server } from './server.ts';

export class HostWindow {
  readonly depth: number;
  readonly visual: number;
  /** Its inside corner, on the screen. */
  origin = { x: 0, y: 0 };
  hasChanged = false;

  constructor(
    server: Server,
    readonly window: number,
  ) {
    watchWindow(server, window);
    const attributes = getWindowAttributes(server.x, window)();
    const geometry = getGeometry(server.x, window)();
    if (attributes === null || geometry === null || attributes.inputOnly) {
      throw new UserError(
        `there is no window 0x${window.toString(16)} to draw in; xwininfo tells a window's id`,
      );
    }
    this.depth = geometry.depth;
    this.visual = attributes.visual;
  }

  handle(code: number, event: Buffer): boolean {
    const structural = code >= EventCode.DestroyNotify && code <= EventCode.ConfigureNotify;
    this.hasChanged ||= structural && event.readUInt32LE(4) === this.window;
    return this.hasChanged;
  }
}

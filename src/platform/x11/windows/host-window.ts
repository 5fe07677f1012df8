// The window that toons live in when --id names one.

import { translated, type Rect } from '../../../common/geometry.ts';
import { UserError } from '../../../common/user-error.ts';
import type { DesktopWindow, Layout } from '../../layout.ts';
import { EventCode } from '../protocol/core.ts';
import { getGeometry, getOrigin, getWindowAttributes, queryTree } from '../protocol/queries.ts';
import type { Server } from '../server.ts';
import { watchWindow } from './inspect.ts';
import type { WindowTree } from './window-tree.ts';

export class HostWindow {
  readonly depth: number;
  readonly visual: number;
  /** Its inside corner, on the screen. */
  origin = { x: 0, y: 0 };
  hasChanged = false;

  constructor(
    private readonly server: Server,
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

  handle(code: number, event: Buffer): void {
    const structural = code >= EventCode.DestroyNotify && code <= EventCode.ConfigureNotify;
    this.hasChanged ||= structural && event.readUInt32LE(4) === this.window;
  }

  /** The window as the one monitor, and what lies over it; `null` once it is gone. */
  layOut(tree: WindowTree): Layout | null {
    const { x, root } = this.server;
    this.hasChanged = false;
    const pendingGeometry = getGeometry(x, this.window);
    const pendingAttributes = getWindowAttributes(x, this.window);
    const origin = getOrigin(x, this.window, root)();
    const geometry = pendingGeometry();
    const attributes = pendingAttributes();
    if (origin === null || geometry === null || attributes === null) return null;

    this.origin = origin;
    const local = (rect: Rect): Rect => translated(rect, -origin.x, -origin.y);
    const level = tree.order.indexOf(this.findTopLevel());
    const windows = tree
      .describeAll()
      .filter(({ topLevel }) => tree.order.indexOf(topLevel) > level)
      .map(({ window }): DesktopWindow => {
        return { ...window, frame: local(window.frame), shape: window.shape?.map(local) ?? null };
      });
    const rect = { x: 0, y: 0, width: geometry.width, height: geometry.height };
    return {
      monitors: attributes.viewable ? [{ name: 'window', rect }] : [],
      windows,
      workArea: null,
    };
  }

  private findTopLevel(): number {
    const { x, root } = this.server;
    let window = this.window;
    for (;;) {
      const parent = queryTree(x, window)()?.parent ?? root;
      if (parent === root) return window;
      window = parent;
    }
  }
}

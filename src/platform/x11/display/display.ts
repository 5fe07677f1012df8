// What X11's window source, presenter and pointer share: the connection, and our copy of the
// server's state.

import type { PresenterListener } from '../../contracts/presenter.ts';
import { CompositorWatch } from './compositor-watch.ts';
import { X11EventPump } from './event-pump.ts';
import { HostWindow } from './host-window.ts';
import { OffscreenWindow } from './offscreen-window.ts';
import type { Server } from './server.ts';
import { WindowTree } from './window-tree.ts';

export class XDisplay {
  readonly events: X11EventPump;
  readonly tree: WindowTree;
  /** The window that the toons live in, if not the whole screen. */
  readonly host: HostWindow | null;
  readonly offscreen: OffscreenWindow | null;
  readonly compositor: CompositorWatch | null;

  constructor(
    readonly server: Server,
    windowId: number | null,
    listener: PresenterListener,
  ) {
    const { x, root, composite, isRootless } = server;
    const host = windowId === null || windowId === root ? null : new HostWindow(server, windowId);
    server.rootEvents.listen(false);
    this.host = host;
    this.offscreen =
      composite && !isRootless && !host ? new OffscreenWindow(server, composite) : null;
    this.compositor = this.offscreen && new CompositorWatch(server, this.offscreen);
    this.tree = new WindowTree(server, () => this.isComposited || isRootless);
    this.compositor?.onChange(() => this.tree.invalidate());
    this.tree.refresh();
    // Once for all the parts, so that the presenter stacks by the tree that the layout came from.
    this.events = new X11EventPump(x, listener, () => this.tree.refresh());
    for (const part of [this.tree, this.compositor, host]) {
      if (part !== null) this.events.subscribe((code, event) => part.handle(code, event));
    }
  }

  /** Whether an X compositor is at work. */
  get isComposited(): boolean {
    return this.compositor?.isRunning ?? false;
  }
}

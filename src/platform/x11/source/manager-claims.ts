// Under Wayland the compositor, not X, decides where a window shows and whether it does. X's picture
// can be believed only if the window manager says that it keeps it true. mutter and KWin do. labwc
// draws title bars that X never hears of, and leaves the windows of other workspaces mapped; Weston
// counts the shadow into the frame.

import type { DesktopWindow } from '../../contracts/layout.ts';
import type { Server } from '../display/server.ts';
import { EventCode } from '../protocol/core.ts';
import { getWords } from '../protocol/queries.ts';

const UNSURE = 'this desktop does not tell where its edges are, or whether it shows';

export class ManagerClaims {
  isStale = false;
  private isBelieved: boolean;

  constructor(private readonly server: Server) {
    this.isBelieved = !server.isRootless || this.ask();
  }

  handle(code: number, event: Buffer): boolean {
    const { root, atoms, isRootless } = this.server;
    if (isRootless && code === EventCode.PropertyNotify && event.readUInt32LE(4) === root) {
      this.isStale ||= event.readUInt32LE(8) === atoms._NET_SUPPORTED;
    }
    return this.isStale;
  }

  refresh(): void {
    if (this.isStale) this.isBelieved = this.ask();
    this.isStale = false;
  }

  /** A menu has no frame and no workspace. A film is no ledge, and toons must keep off it. */
  judge(window: DesktopWindow): DesktopWindow {
    if (this.isBelieved || window.role === 'popup' || window.fullscreen) return window;
    return { ...window, unseen: window.unseen ?? UNSURE };
  }

  private ask(): boolean {
    const { x, root, atoms } = this.server;
    const supported = getWords(x, root, atoms._NET_SUPPORTED)();
    const needed = [atoms._NET_FRAME_EXTENTS, atoms._NET_WM_DESKTOP, atoms._NET_WM_STATE_HIDDEN];
    return needed.every((atom) => supported.includes(atom));
  }
}

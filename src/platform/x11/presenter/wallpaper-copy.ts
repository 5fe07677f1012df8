// Keeps picom from smearing the wallpaper over other windows (see evidence/picom-smear.ts). Beneath
// all of them lies an opaque window that looks just like the wallpaper, so picom never has to paint
// the real one. It takes no input, and costs nothing while the wallpaper stays as it is.

import type { Display } from '../display/display.ts';
import { createToyWindow, retireToyWindow, TOY_CLASS_NAME } from '../display/toy-window.ts';
import { maySmearWallpaper } from '../evidence/picom-smear.ts';
import { EventCode, lowerWindow, mapWindow } from '../protocol/core.ts';
import { getGeometry, getWords } from '../protocol/queries.ts';

const MEND =
  'this picom may paint the wallpaper over other windows; if it does, start it with --vsync or --no-use-damage';

export class WallpaperCopy {
  /** What the user must do, if a copy is needed and cannot be made. */
  notice: string | null = null;
  private window: number | null = null;
  private isNeeded: boolean | null = null;
  private isStale = true;

  constructor(private readonly display: Display) {}

  /** Tells whether the event makes the copy out of date. */
  handle(code: number, event: Buffer): boolean {
    const { root, atoms } = this.display.server;
    if (!this.isNeeded || event.readUInt32LE(4) !== root) return false;
    const subject = event.readUInt32LE(8);
    const hasChanged =
      code === EventCode.PropertyNotify
        ? subject === atoms._XROOTPMAP_ID || subject === atoms.ESETROOT_PMAP_ID
        : code === EventCode.ConfigureNotify && subject === root;
    this.isStale ||= hasChanged;
    return hasChanged;
  }

  /** Call it while toons show under a compositor. One that dims our windows would dim the copy. */
  keep(areOurWindowsDimmed: boolean): void {
    const { server, tree } = this.display;
    this.isNeeded ??= maySmearWallpaper(server);
    if (!this.isNeeded) return;
    if (this.isStale) {
      this.isStale = false;
      const old = this.window;
      this.window = areOurWindowsDimmed ? null : this.open();
      this.notice = this.window === null ? MEND : null;
      if (old !== null) retireToyWindow(server, old);
    } else if (this.window !== null) {
      const beneath = tree.order.slice(0, tree.order.indexOf(this.window) + 1);
      const hidesAny = tree.stack.some(
        ({ topLevel, window }) => beneath.includes(topLevel) && window.label !== TOY_CLASS_NAME,
      );
      if (hidesAny) lowerWindow(server.x, this.window);
    }
  }

  close(): void {
    if (this.window !== null) retireToyWindow(this.display.server, this.window);
    this.window = this.isNeeded = this.notice = null;
    this.isStale = true;
  }

  /** `null` if a window could not show the wallpaper as picom does. */
  private open(): number | null {
    const { server } = this.display;
    const { x, root, atoms } = server;
    const names = [atoms._XROOTPMAP_ID, atoms.ESETROOT_PMAP_ID];
    const pixmap = names.flatMap((name) => getWords(x, root, name)()).at(0);
    const picture = pixmap ? getGeometry(x, pixmap)() : null;
    const { width, height, depth } = getGeometry(x, root)()!;
    if (picture && (picture.depth !== depth || picture.width < width || picture.height < height)) {
      return null;
    }
    const window = createToyWindow(server, {
      parent: root,
      // conky would take a window of the screen's exact size for the desktop, and draw on it.
      rect: { x: 0, y: 0, width: width + 1, height: height + 1 },
      // With no picture, picom shows black.
      ...(picture ? { backgroundPixmap: pixmap } : { backgroundPixel: 0 }),
    });
    lowerWindow(x, window);
    mapWindow(x, window);
    return window;
  }
}

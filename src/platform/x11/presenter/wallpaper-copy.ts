// Keeps picom from smearing the wallpaper over other windows (see evidence/picom-smear.ts). Beneath
// all of them lies an opaque window that looks just like the wallpaper, so picom never has to paint
// the real one. It takes no input, and costs nothing while the wallpaper stays as it is.

import type { Size } from '../../../common/geometry.ts';
import { sleepBlocking } from '../../../common/sleep-blocking.ts';
import type { XDisplay } from '../display/display.ts';
import { createToyWindow, retireToyWindow, TOY_CLASS_NAME } from '../display/toy-window.ts';
import { maySmearWallpaper } from '../evidence/picom-smear.ts';
import { pair } from '../protocol/connection.ts';
import * as core from '../protocol/core.ts';
import { getGeometry, getWords } from '../protocol/queries.ts';

const MEND =
  'this picom may paint the wallpaper over other windows; if it does, start it with --vsync or --no-use-damage';
/** Time enough for picom to draw a frame, of which it tells nobody. */
const ONE_FRAME_MS = 250;

export class WallpaperCopy {
  private window: number | null = null;
  private size: Size = { width: 0, height: 0 };
  private isNeeded: boolean | null = null;
  private isStale = true;
  private notice: string | null = null;

  constructor(
    private readonly display: XDisplay,
    private readonly onNotice: (notice: string | null) => void,
  ) {}

  get isShown(): boolean {
    return this.window !== null;
  }

  /** Tells whether the event makes the copy out of date. */
  handle(code: number, event: Buffer): boolean {
    const { root, atoms } = this.display.server;
    if (!this.isNeeded || event.readUInt32LE(4) !== root) return false;
    const subject = event.readUInt32LE(8);
    const hasChanged =
      code === core.EventCode.PropertyNotify
        ? subject === atoms._XROOTPMAP_ID || subject === atoms.ESETROOT_PMAP_ID
        : code === core.EventCode.ConfigureNotify && subject === root;
    this.isStale ||= hasChanged;
    return hasChanged;
  }

  /**
   * Call it while a compositor runs. One that dims our windows would dim the copy. One that fades
   * them in smears meanwhile, and only an overlay that fades in with the copy mends that.
   */
  keep(areOurWindowsDimmed: boolean, hasOverlay: boolean): void {
    this.isNeeded ??= maySmearWallpaper(this.display.server);
    if (!this.isNeeded) return;
    if (this.isStale && !areOurWindowsDimmed) this.copyWallpaper();
    this.isStale = false;
    if (this.window !== null) this.stayBeneathOthers(this.window);
    this.tell(this.window !== null && hasOverlay ? null : MEND);
  }

  /**
   * Taking the copy from under the windows would smear them one last time. So for a moment it shows
   * the whole screen from in front, and picom then repaints everything when it goes.
   */
  prepareToClose(): void {
    if (this.window === null) return;
    const { x, root } = this.display.server;
    const { width, height } = this.size;
    const screenshot = core.createPixmap(x, x.setup.rootDepth, width, height);
    core.copyScreen(x, screenshot, pair(width, height));
    core.paintBackground(x, this.window, screenshot);
    core.freePixmap(x, screenshot);
    core.raiseWindow(x, this.window);
    getGeometry(x, root)();
    sleepBlocking(ONE_FRAME_MS);
  }

  close(): void {
    this.dropWindow();
    this.tell(null);
    this.isNeeded = null;
    this.isStale = true;
  }

  private copyWallpaper(): void {
    const { server } = this.display;
    const { x, root, atoms } = server;
    const names = [atoms._XROOTPMAP_ID, atoms.ESETROOT_PMAP_ID];
    const [pixmap] = names.flatMap((name) => getWords(x, root, name)());
    const picture = pixmap ? getGeometry(x, pixmap)() : null;
    const { width, height, depth } = getGeometry(x, root)()!;
    // A window could not show such a picture as picom does.
    if (picture && (picture.depth !== depth || picture.width < width || picture.height < height)) {
      return this.dropWindow();
    }
    // conky would take a window of the screen's exact size for the desktop, and draw on it.
    this.size = { width: width + 1, height: height + 1 };
    this.window ??= this.open();
    core.moveAndResize(x, this.window, 0, 0, pair(this.size.width, this.size.height));
    core.paintBackground(x, this.window, picture ? pixmap : null);
    core.mapWindow(x, this.window);
  }

  private open(): number {
    const { server } = this.display;
    const { x, root, atoms } = server;
    const window = createToyWindow(server, { parent: root, rect: { x: 0, y: 0, ...this.size } });
    const names = `${TOY_CLASS_NAME}\0XpenguinsWallpaper\0`;
    core.setProperty(x, window, atoms.WM_CLASS, core.PropertyType.String, names);
    core.lowerWindow(x, window);
    return window;
  }

  /** Another flock's copy is left where it is, or the two would push past each other for ever. */
  private stayBeneathOthers(copy: number): void {
    const { server, tree } = this.display;
    const beneath = tree.order.slice(0, tree.order.indexOf(copy) + 1);
    const hidesAny = tree.stack.some(
      ({ topLevel, window }) => beneath.includes(topLevel) && window.label !== TOY_CLASS_NAME,
    );
    if (hidesAny) core.lowerWindow(server.x, copy);
  }

  private dropWindow(): void {
    if (this.window !== null) retireToyWindow(this.display.server, this.window);
    this.window = null;
  }

  private tell(notice: string | null): void {
    if (notice !== this.notice) this.onNotice(notice);
    this.notice = notice;
  }
}

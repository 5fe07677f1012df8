// Another program on the display: it opens windows and looks at the screen.

import type { Rect, Size } from '../../src/common/geometry.ts';
import { openServer, type Server } from '../../src/platform/x11/display/server.ts';
import { pair } from '../../src/platform/x11/protocol/connection.ts';
import * as core from '../../src/platform/x11/protocol/core.ts';
import * as query from '../../src/platform/x11/protocol/queries.ts';
import { RectList } from '../../src/platform/x11/protocol/rect-list.ts';
import { ShapeKind } from '../../src/platform/x11/protocol/shape.ts';
import { Screenshot } from './screenshot.ts';

export const WINDOW_COLOUR = 0xd0d0d0;
const PIXMAP_TYPE = 20;
const NORMAL_HINTS_TYPE = 41;
const USER_POSITION_AND_SIZE = 3;
const SEND_EVENT = 25;
const CLIENT_MESSAGE = 33;

interface Opening extends Partial<core.WindowPlan> {
  readonly type?: string;
  readonly shape?: readonly Rect[];
  readonly properties?: Record<string, number[]>;
}

export class XClient {
  readonly server: Server;
  readonly x: Server['x'];
  /** The window that shows the wallpaper. */
  wallpaper: number;

  constructor(display: string) {
    this.server = openServer(display);
    this.x = this.server.x;
    this.wallpaper = this.server.root;
  }

  atom(name: string): number {
    return query.internAtom(this.x, name)()!;
  }

  open(rect: Rect, { type, shape, properties = {}, ...plan }: Opening = {}): number {
    const { x } = this;
    const paint = plan.inputOnly ? {} : { backgroundPixel: WINDOW_COLOUR, borderPixel: 0xffffff };
    const window = core.createWindow(x, { parent: this.server.root, rect, ...paint, ...plan });
    const set = (name: string, kind: number, value: string | number[]): void =>
      core.setProperty(x, window, this.atom(name), kind, value);
    const hints = [USER_POSITION_AND_SIZE, rect.x, rect.y, rect.width, rect.height];
    set('WM_NORMAL_HINTS', NORMAL_HINTS_TYPE, [...hints, ...Array<number>(13).fill(0)]);
    set('WM_CLASS', core.PropertyType.String, 'ledge\0Ledge\0');
    set('WM_NAME', core.PropertyType.String, 'ledge');
    if (type) {
      set('_NET_WM_WINDOW_TYPE', core.PropertyType.Atom, [
        this.atom(`_NET_WM_WINDOW_TYPE_${type}`),
      ]);
    }
    for (const [name, value] of Object.entries(properties)) {
      // Motif's hints have a type of their own name.
      set(name, name === '_MOTIF_WM_HINTS' ? this.atom(name) : core.PropertyType.Cardinal, value);
    }
    if (shape) this.reshape(window, shape);
    core.mapWindow(x, window);
    this.sync();
    return window;
  }

  reshape(window: number, shape: readonly Rect[], kind = ShapeKind.Bounding): void {
    const rects = new RectList();
    for (const { x, y, width, height } of shape) rects.add(x, y, width, height);
    this.server.shape.setRectangles(window, kind, rects);
    this.sync();
  }

  paintWallpaper(colour: number): void {
    const [CHANGE_ATTRIBUTES, BACKGROUND_PIXEL] = [2, 0x2];
    this.x.send(CHANGE_ATTRIBUTES, 0, [this.wallpaper, BACKGROUND_PIXEL, colour]);
    core.clearArea(this.x, this.wallpaper, 0, 0);
    this.sync();
  }

  /** As feh does. picom shows only a wallpaper that is named in this way. */
  hangWallpaper(colour: number, size = this.screenshot() as Size): void {
    const { x, root, atoms } = this.server;
    const pixmap = core.createPixmap(x, x.setup.rootDepth, size.width, size.height);
    const [CREATE_GC, FOREGROUND, FILL_RECTANGLES] = [55, 0x4, 70];
    const gc = x.newId();
    x.send(CREATE_GC, 0, [gc, pixmap, FOREGROUND, colour]);
    x.send(FILL_RECTANGLES, 0, [pixmap, gc, 0, pair(size.width, size.height)]);
    core.paintBackground(x, root, pixmap);
    core.setProperty(x, root, atoms._XROOTPMAP_ID, PIXMAP_TYPE, [pixmap]);
    this.sync();
  }

  move(window: number, { x, y, width, height }: Rect): void {
    core.moveAndResize(this.x, window, x, y, pair(width, height));
    this.sync();
  }

  destroy(window: number): void {
    core.destroyWindow(this.x, window);
    this.sync();
  }

  /** As a window manager does for a click on the close button. */
  askToClose(window: number): void {
    const message = [CLIENT_MESSAGE | (32 << 8), window, this.atom('WM_PROTOCOLS')];
    const data = [this.atom('WM_DELETE_WINDOW'), 0, 0, 0, 0];
    this.x.send(SEND_EVENT, 0, [window, 0, ...message, ...data]);
    this.sync();
  }

  words(window: number, name: string): number[] {
    return query.getWords(this.x, window, this.atom(name))();
  }

  focus(): number {
    this.x.send(43, 0, []);
    return this.x.expect((reply) => reply.readUInt32LE(8))()!;
  }

  /** The toons' own top-level windows that are mapped and on the screen. */
  toonWindows(): (Rect & { id: number })[] {
    const { x, root, atoms } = this.server;
    return query
      .queryTree(x, root)()!
      .children.flatMap((id) => {
        const named = query.getProperty(x, id, atoms.WM_CLASS)()?.toString();
        const mapped = query.getWindowAttributes(x, id)()?.viewable;
        const geometry = query.getGeometry(x, id)();
        const ours = named === 'xpenguins\0Xpenguins\0' && mapped && geometry && geometry.x >= 0;
        return ours ? [{ id, ...geometry }] : [];
      });
  }

  /** The events with this code that have arrived since the last call; others are dropped. */
  takeEvents(code: number): Buffer[] {
    this.sync();
    const events: Buffer[] = [];
    for (let event = this.x.nextEvent(true); event; event = this.x.nextEvent(true)) {
      if ((event[0] & 0x7f) === code) events.push(Buffer.from(event));
    }
    return events;
  }

  screenshot(): Screenshot {
    const { x, root } = this.server;
    const { width, height } = query.getGeometry(x, root)()!;
    x.send(73, 2, [root, 0, pair(width, height), -1]);
    return new Screenshot(width, height, x.expect((reply) => reply.subarray(32))()!);
  }

  close(): void {
    this.x.close();
  }

  private sync(): void {
    this.focus();
  }
}

// A GTK window of one flat colour, which takes orders and reports its clicks and keys.

import { area, type Rect } from '../../src/common/geometry.ts';
import type { Desk } from './desk.ts';
import type { Running } from './processes.ts';
import type { Screenshot } from './screenshot.ts';

export const SHADOW_COLOUR = 0x505058;
const FACE = { width: 400, height: 200 };

export interface WindowLook {
  readonly title: string;
  readonly colour: number;
  /** It draws its own title bar, in the same colour, and an opaque shadow where it may. */
  readonly drawsItsFrame?: boolean;
  /** Through Xwayland, on a desktop where it would be native. */
  readonly isX11?: boolean;
}

type Order = 'maximize' | 'unmaximize' | 'fullscreen' | 'unfullscreen';

const SCRIPT = `
imports.gi.versions.Gtk = imports.gi.versions.Gdk = '3.0';
const { Gdk, Gio, Gtk } = imports.gi;
const { title, drawsItsFrame, css } = JSON.parse(ARGV[0]);
Gtk.init(null);
const style = new Gtk.CssProvider();
style.load_from_data(css);
Gtk.StyleContext.add_provider_for_screen(Gdk.Screen.get_default(), style, Gtk.STYLE_PROVIDER_PRIORITY_USER);
const window = new Gtk.Window({ title, resizable: !!drawsItsFrame, window_position: Gtk.WindowPosition.CENTER });
if (drawsItsFrame) window.set_titlebar(new Gtk.Box({ name: 'flat', height_request: 30 }));
const face = new Gtk.EventBox({ name: 'flat', width_request: ${FACE.width}, height_request: ${FACE.height} });
face.connect('button-press-event', () => true);
face.connect('button-release-event', () => print('click'));
window.connect('key-press-event', (_, event) => print('key', Gdk.keyval_name(event.get_keyval()[1])));
window.add(face);
window.show_all();
const orders = new Gio.DataInputStream({ base_stream: new Gio.UnixInputStream({ fd: 0 }) });
const obey = () => orders.read_line_async(0, null, (_, result) => {
  window[orders.read_line_finish_utf8(result)[0]]();
  obey();
});
obey();
Gtk.main();`;

const hex = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

function styleSheet({ colour, drawsItsFrame }: WindowLook): string {
  const flat = `#flat { background: ${hex(colour)}; border: none; border-radius: 0; box-shadow: none; }`;
  const shadow = `decoration { border-radius: 0; box-shadow: 0 0 0 12px ${hex(SHADOW_COLOUR)}; }`;
  // Where it may have no shadow, GTK would draw a border instead.
  const borderless =
    '.solid-csd decoration { margin: 0; padding: 0; border: none; box-shadow: none; }';
  return drawsItsFrame ? flat + shadow + borderless : flat;
}

export class GtkWindow {
  private constructor(
    private readonly desk: Desk,
    private readonly program: Running,
    readonly look: WindowLook,
  ) {}

  /** For a desktop that cannot be seen. */
  static start(desk: Desk, look: WindowLook): GtkWindow {
    const program = desk.session.start(
      'gjs',
      ['-c', SCRIPT, JSON.stringify({ ...look, css: styleSheet(look) })],
      {
        ...desk.env,
        ...(look.isX11 && { GDK_BACKEND: 'x11' }),
        GSETTINGS_BACKEND: 'memory',
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      },
    );
    return new GtkWindow(desk, program, look);
  }

  /** Waits until it shows, and lies still. */
  static async open(desk: Desk, look: WindowLook): Promise<GtkWindow> {
    const window = GtkWindow.start(desk, look);
    const isUp = (shot: Screenshot): boolean =>
      shot.count(look.colour) > 0.875 * area({ x: 0, y: 0, ...FACE });
    await desk.see(`the window "${look.title}"`, isUp).catch((error) => {
      throw new Error(`The window never showed: ${window.program.stderr()}`, { cause: error });
    });
    await desk.settled();
    return window;
  }

  /** Where its colour is on the screen now. */
  get bounds(): Rect {
    return this.desk.client.screenshot().boundsOf(this.look.colour);
  }

  get clicks(): number {
    return this.program.stdout().match(/^click$/gm)?.length ?? 0;
  }

  /** The names of the keys pressed in it. */
  get keys(): string[] {
    return [...this.program.stdout().matchAll(/^key (.*)$/gm)].map(([, name]) => name);
  }

  order(order: Order): void {
    this.program.child.stdin!.write(`${order}\n`);
  }

  async close(): Promise<void> {
    await this.program.kill();
    await this.desk.see('the window to go', (shot) => shot.count(this.look.colour) === 0);
  }
}

// GTK 3 as plain objects: build widgets from XML, set their properties, hear their signals.

import type { Bitmap } from '../../assets/theme.ts';
import { UserError } from '../../common/user-error.ts';
import type { Address } from '../os/load-library.ts';
import { builderXml } from './builder-xml.ts';
import { askForPath, type FileQuestion } from './file-dialog.ts';
import { loadGtk, type Gtk } from './library.ts';
import { runMainLoop } from './main-loop.ts';
import { openSignals, type Connect } from './signals.ts';

const NEAREST = 0;
const BILINEAR = 2;

const isOnX11 = (gtk: Gtk): boolean =>
  gtk.g_type_name_from_instance(gtk.gdk_display_get_default()) === 'GdkX11Display';

export class Toolkit {
  private readonly gtk = loadGtk();
  private readonly connect = openSignals(this.gtk);
  private readonly wake: () => void;

  /** `name` becomes WM_CLASS, or Wayland's app id. */
  constructor(name: string) {
    this.gtk.g_set_prgname(name);
    if (!this.gtk.gtk_init_check(null, null)) {
      const { DISPLAY, WAYLAND_DISPLAY } = process.env;
      throw new UserError(`the menu cannot open display ${DISPLAY ?? WAYLAND_DISPLAY}`);
    }
    this.wake = runMainLoop(this.gtk);
  }

  /** Takes GtkBuilder XML, and gives the look-up of its objects by id. */
  build(xml: string): (id: string) => Widget {
    const builder: Address = this.gtk.gtk_builder_new_from_string(xml, -1);
    return (id) => {
      const object: Address | null = this.gtk.gtk_builder_get_object(builder, id);
      if (!object) throw new Error(`The layout has no "${id}"`);
      return new Widget(this.gtk, this.connect, this.wake, object);
    };
  }
}

export class Widget {
  constructor(
    private readonly gtk: Gtk,
    private readonly connect: Connect,
    private readonly wake: () => void,
    private readonly pointer: Address,
  ) {}

  /** Text goes to GTK as it is, never as markup. Numbers are for properties of type double. */
  set(property: string, value: string | boolean | number): void {
    const typed =
      typeof value === 'boolean'
        ? ['int', Number(value)]
        : [typeof value === 'string' ? 'str' : 'double', value];
    this.gtk.g_object_set(this.pointer, property, ...typed, 'void *', null);
    this.wake();
  }

  isSet(property: string): boolean {
    const value = new Int32Array(1);
    this.gtk.g_object_get(this.pointer, property, 'void *', value, 'void *', null);
    return value[0] !== 0;
  }

  /** Of a GtkAdjustment. */
  get value(): number {
    return this.gtk.gtk_adjustment_get_value(this.pointer);
  }

  on(signal: string, handle: () => void): void {
    this.connect(this.pointer, signal, () => handle());
  }

  /** Of a GtkListBox. */
  insert(row: Widget, position: number): void {
    this.gtk.gtk_list_box_insert(this.pointer, row.pointer, position);
    this.wake();
  }

  destroy(): void {
    this.gtk.gtk_widget_destroy(this.pointer);
    this.wake();
  }

  /** Opens a file chooser over this window. Gives a file or a folder, or null. */
  askForPath(question: FileQuestion): Promise<string | null> {
    const { gtk } = this;
    const properties = { title: question.title, modal: true, 'create-folders': false };
    const xml = builderXml({ type: 'GtkFileChooserDialog', id: 'dialog', properties });
    const builder: Address = gtk.gtk_builder_new_from_string(xml, -1);
    const dialog: Address = gtk.gtk_builder_get_object(builder, 'dialog');
    // GTK itself holds on to a window until it is destroyed.
    gtk.g_object_unref(builder);
    gtk.gtk_window_set_transient_for(dialog, this.pointer);
    const answer = askForPath(gtk, this.connect, dialog, question);
    new Widget(gtk, this.connect, this.wake, dialog).set('visible', true);
    return answer;
  }

  show(iconified: boolean): void {
    // X11 can start a window iconified; Wayland minimises only one that exists.
    const isEarly = isOnX11(this.gtk);
    if (iconified && isEarly) this.iconify();
    this.set('visible', true);
    if (iconified && !isEarly) this.iconify();
  }

  iconify(): void {
    this.gtk.gtk_window_iconify(this.pointer);
    this.wake();
  }

  /** Raises a shown window. */
  present(): void {
    if (isOnX11(this.gtk)) return this.askForFocus();
    if (this.isSet('is-active')) return;
    // On Wayland a window can neither raise nor restore itself, but a new one comes up in front.
    this.set('visible', false);
    this.set('visible', true);
  }

  setWindowIcon(bitmap: Bitmap): void {
    const pixbuf = this.pixbufOf(bitmap);
    this.gtk.gtk_window_set_icon(this.pointer, pixbuf);
    this.gtk.g_object_unref(pixbuf);
  }

  /** Fits the bitmap into a GtkImage `size` wide and high, enlarging only by whole factors. */
  showBitmap(bitmap: Bitmap, size: number): void {
    const { gtk } = this;
    const density: number = gtk.gtk_widget_get_scale_factor(this.pointer);
    const room = (size * density) / Math.max(bitmap.width, bitmap.height);
    const factor = room < 1 ? room : Math.floor(room);
    const [width, height] = [bitmap.width, bitmap.height].map((side) =>
      Math.max(density, Math.round(side * factor)),
    );
    const whole = this.pixbufOf(bitmap);
    const fitted = gtk.gdk_pixbuf_scale_simple(whole, width, height, room < 1 ? BILINEAR : NEAREST);
    const surface = gtk.gdk_cairo_surface_create_from_pixbuf(fitted, density, null);
    gtk.gtk_image_set_from_surface(this.pointer, surface);
    gtk.cairo_surface_destroy(surface);
    gtk.g_object_unref(fitted);
    gtk.g_object_unref(whole);
    this.wake();
  }

  /** Window managers grant focus only to a request with a fresh time. */
  private askForFocus(): void {
    const time = this.gtk.gdk_x11_get_server_time(this.gtk.gtk_widget_get_window(this.pointer));
    this.gtk.gtk_window_present_with_time(this.pointer, time);
    this.wake();
  }

  private pixbufOf({ width, height, pixels }: Bitmap): Address {
    const bytes = this.gtk.g_bytes_new(pixels, pixels.length);
    const pixbuf = this.gtk.gdk_pixbuf_new_from_bytes(bytes, 0, 1, 8, width, height, width * 4);
    this.gtk.g_bytes_unref(bytes);
    return pixbuf;
  }
}

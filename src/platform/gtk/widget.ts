// A GTK object: set its properties, and hear its signals.

import koffi from 'koffi';
import type { Bitmap } from '../../assets/theme.ts';
import type { Address } from '../os/load-library.ts';
import { builderXml } from './builder-xml.ts';
import { askForPath, type FileQuestion } from './file-dialog.ts';
import { takeText, type Gtk } from './library.ts';
import type { Connect } from './signals.ts';

const NEAREST = 0;
const BILINEAR = 2;
/** GTK then highlights the widget, fetches what is dropped and tells its source. */
const DEFAULT_DROPPING = 7;
const COPY = 2;

const isOnX11 = (gtk: Gtk): boolean =>
  gtk.g_type_name_from_instance(gtk.gdk_display_get_default()) === 'GdkX11Display';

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

  text(property: string): string {
    const value = Buffer.alloc(koffi.sizeof('void *'));
    this.gtk.g_object_get(this.pointer, property, 'void *', value, 'void *', null);
    return takeText(this.gtk, koffi.decode(value, 'void *')) ?? '';
  }

  /** The property must be of type double. */
  number(property: string): number {
    const value = new Float64Array(1);
    this.gtk.g_object_get(this.pointer, property, 'void *', value, 'void *', null);
    return value[0];
  }

  on(signal: string, handle: () => void): void {
    this.connect(this.pointer, signal, () => void handle());
  }

  /** Gives `handle` the addresses of the files that are dropped on it, or on its `fields` of text. */
  onDrop(fields: readonly Widget[], handle: (uris: string[]) => void): void {
    const { gtk, pointer } = this;
    for (const field of fields) gtk.gtk_drag_dest_unset(field.pointer);
    gtk.gtk_drag_dest_set(pointer, DEFAULT_DROPPING, null, 0, COPY);
    gtk.gtk_drag_dest_add_uri_targets(pointer);
    this.connect(pointer, 'drag-data-received', (_, selection) => {
      const list: string | null = gtk.gtk_selection_data_get_data(selection);
      handle((list ?? '').split(/[\r\n]+/).filter((line) => /^[^#]/.test(line)));
    });
  }

  /** The widget must be a GtkNotebook. */
  turnToPage(index: number): void {
    this.gtk.gtk_notebook_set_current_page(this.pointer, index);
    this.wake();
  }

  /** The wheel then scrolls the page that it is on, and does not change its value in passing. */
  ignoreWheel(): void {
    this.connect(this.pointer, 'scroll-event', () => {
      this.gtk.g_signal_stop_emission_by_name(this.pointer, 'scroll-event');
      return 'pass on';
    });
  }

  focus(): void {
    this.gtk.gtk_widget_grab_focus(this.pointer);
    this.wake();
  }

  /** Makes the scrolled window round this container follow the focus, by moving its `adjustment`. */
  scrollToFocus(adjustment: Widget): void {
    this.gtk.gtk_container_set_focus_vadjustment(this.pointer, adjustment.pointer);
  }

  /** The widget must be a GtkComboBoxText. */
  offer(choices: readonly (readonly [id: string, text: string])[]): void {
    this.gtk.gtk_combo_box_text_remove_all(this.pointer);
    for (const [id, text] of choices) this.gtk.gtk_combo_box_text_append(this.pointer, id, text);
    this.wake();
  }

  add(child: Widget): void {
    this.gtk.gtk_container_add(this.pointer, child.pointer);
    this.wake();
  }

  /** The widget must be a GtkListBox. */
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

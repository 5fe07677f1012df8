// The few GTK 3 and GLib functions that the menu needs.

import koffi from 'koffi';
import { UserError } from '../../common/user-error.ts';
import type { Address } from '../os/load-library.ts';

type Library = ReturnType<typeof koffi.load>;

/** Theme engines and text layout recurse deeply; give them the stack that a C program has. */
const STACK_BYTES = 8 * 1024 * 1024;

// The GLib, GDK and cairo functions are found through GTK's own dependencies.
const PROTOTYPES = {
  gtk_init_check: 'int (void *argc, void *argv)',
  gtk_builder_new_from_string: 'void *(const char *xml, intptr_t length)',
  gtk_builder_get_object: 'void *(void *builder, const char *id)',
  gtk_list_box_insert: 'void (void *list, void *row, int position)',
  gtk_widget_grab_focus: 'void (void *widget)',
  gtk_container_add: 'void (void *container, void *widget)',
  gtk_container_set_focus_vadjustment: 'void (void *container, void *adjustment)',
  gtk_combo_box_text_append: 'void (void *box, const char *id, const char *text)',
  gtk_combo_box_text_remove_all: 'void (void *box)',
  gtk_drag_dest_set: 'void (void *widget, int flags, void *targets, int count, int actions)',
  gtk_drag_dest_add_uri_targets: 'void (void *widget)',
  gtk_drag_dest_unset: 'void (void *widget)',
  gtk_selection_data_get_data: 'const char *(void *selection)',
  gtk_settings_get_default: 'void *()',
  gtk_widget_destroy: 'void (void *widget)',
  gtk_dialog_add_button: 'void *(void *dialog, const char *label, int response)',
  gtk_dialog_set_default_response: 'void (void *dialog, int response)',
  gtk_window_set_transient_for: 'void (void *window, void *parent)',
  gtk_file_chooser_get_filename: 'void *(void *chooser)',
  gtk_file_chooser_get_current_folder: 'void *(void *chooser)',
  gtk_file_chooser_set_current_folder: 'int (void *chooser, const char *folder)',
  gtk_widget_get_scale_factor: 'int (void *widget)',
  gtk_notebook_set_current_page: 'void (void *notebook, int page)',
  gtk_window_iconify: 'void (void *window)',
  gtk_window_present_with_time: 'void (void *window, uint32_t time)',
  gtk_widget_get_window: 'void *(void *widget)',
  gtk_window_set_icon: 'void (void *window, void *pixbuf)',
  gtk_image_set_from_surface: 'void (void *image, void *surface)',
  gdk_display_get_default: 'void *()',
  gdk_display_get_n_monitors: 'int (void *display)',
  gdk_display_get_monitor: 'void *(void *display, int index)',
  gdk_monitor_get_workarea: 'void (void *monitor, void *rectangle)',
  gdk_x11_get_server_time: 'uint32_t (void *window)',
  gdk_cairo_surface_create_from_pixbuf: 'void *(void *pixbuf, int scale, void *window)',
  gdk_pixbuf_new_from_bytes:
    'void *(void *bytes, int space, int alpha, int bits, int width, int height, int stride)',
  gdk_pixbuf_scale_simple: 'void *(void *pixbuf, int width, int height, int interpolation)',
  cairo_surface_destroy: 'void (void *surface)',
  g_free: 'void (void *memory)',
  g_get_user_special_dir: 'const char *(int which)',
  g_set_prgname: 'void (const char *name)',
  g_settings_schema_source_get_default: 'void *()',
  g_settings_schema_source_lookup: 'void *(void *source, const char *id, int recursive)',
  g_settings_schema_has_key: 'int (void *schema, const char *key)',
  g_settings_new: 'void *(const char *id)',
  g_settings_get_enum: 'int (void *settings, const char *key)',
  g_type_name_from_instance: 'const char *(void *instance)',
  g_bytes_new: 'void *(const uint8_t *data, size_t size)',
  g_bytes_unref: 'void (void *bytes)',
  g_object_set: 'void (void *object, const char *property, ...)',
  g_object_get: 'void (void *object, const char *property, ...)',
  g_object_unref: 'void (void *object)',
  g_signal_connect_data:
    'unsigned long (void *object, const char *signal, void *handler, uintptr_t data, void *notify, int flags)',
  g_signal_stop_emission_by_name: 'void (void *object, const char *signal)',
  g_main_context_default: 'void *()',
  g_main_context_acquire: 'int (void *context)',
  g_main_context_prepare: 'int (void *context, _Out_ int *priority)',
  g_main_context_query:
    'int (void *context, int priority, _Out_ int *timeout, void *descriptors, int count)',
  g_main_context_check: 'int (void *context, int priority, void *descriptors, int count)',
  g_main_context_dispatch: 'void (void *context)',
  g_main_context_wakeup: 'void (void *context)',
  g_poll: 'int (void *descriptors, unsigned int count, int timeout)',
};

export type Gtk = Record<keyof typeof PROTOTYPES, ReturnType<Library['func']>>;

export function loadGtk(): Gtk {
  koffi.config({ sync_stack_size: STACK_BYTES });
  let library: Library;
  try {
    library = koffi.load('libgtk-3.so.0');
  } catch {
    throw new UserError(
      'the menu needs GTK 3; install libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora, Arch), or use --nomenu',
    );
  }
  const functions = Object.entries(PROTOTYPES).map(([name, prototype]) => {
    const find = (): Gtk[keyof Gtk] => library.func(prototype.replace('(', `${name}(`));
    // A GTK built without X11 lacks these, so they are looked for only when called.
    return [name, name.startsWith('gdk_x11_') ? (...args: unknown[]) => find()(...args) : find()];
  });
  return Object.fromEntries(functions) as Gtk;
}

/** Copies a string that is ours to free. */
export function takeText(gtk: Gtk, text: Address | null): string | null {
  const copy = text ? (koffi.decode(text, 'char', -1) as string) : null;
  gtk.g_free(text);
  return copy;
}

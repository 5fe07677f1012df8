// GTK's file chooser, made to take a folder as well as a file.

import type { Address } from '../os/load-library.ts';
import { takeText, type Gtk } from './library.ts';
import type { Connect } from './signals.ts';

export interface FileQuestion {
  readonly title: string;
  /** The buttons' labels. An underscore marks the Alt key. */
  readonly takeFile: string;
  readonly takeFolder: string;
}

const ACCEPT = -3;
const CANCEL = -6;
/** On one of GTK's own answers, the chooser would open a folder instead. */
const TAKE_FOLDER = 1;
const DOWNLOADS = 2;

/** Sets `dialog` up, and destroys it once it is answered. Gives the path, or null. */
export function askForPath(
  gtk: Gtk,
  connect: Connect,
  dialog: Address,
  { takeFile, takeFolder }: FileQuestion,
): Promise<string | null> {
  gtk.gtk_dialog_add_button(dialog, '_Cancel', CANCEL);
  gtk.gtk_dialog_add_button(dialog, takeFolder, TAKE_FOLDER);
  gtk.gtk_dialog_add_button(dialog, takeFile, ACCEPT);
  gtk.gtk_dialog_set_default_response(dialog, ACCEPT);
  gtk.gtk_file_chooser_set_current_folder(
    dialog,
    gtk.g_get_user_special_dir(DOWNLOADS) ?? process.env.HOME ?? '/',
  );
  const chosen = (): string | null =>
    takeText(gtk, gtk.gtk_file_chooser_get_filename(dialog)) ??
    takeText(gtk, gtk.gtk_file_chooser_get_current_folder(dialog));

  return new Promise((resolve) => {
    connect(dialog, 'response', (answer) => {
      resolve(answer === ACCEPT || answer === TAKE_FOLDER ? chosen() : null);
      gtk.gtk_widget_destroy(dialog);
    });
  });
}

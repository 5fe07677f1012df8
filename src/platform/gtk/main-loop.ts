// Runs GLib's main loop inside Node's. GLib's poll waits on a worker thread and its callbacks run
// on ours, so an idle window needs no timer.

import koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import type { Gtk } from './library.ts';

const MOST_DESCRIPTORS = 256;
const POLL_FD_BYTES = 8;

/** Returns the function to call after changing a widget, so that GTK sees that it has work. */
export function runMainLoop(gtk: Gtk): () => void {
  const context: Address = gtk.g_main_context_default();
  const descriptors = koffi.alloc('uint8_t', MOST_DESCRIPTORS * POLL_FD_BYTES);
  const priority = [0];
  const timeout = [0];
  gtk.g_main_context_acquire(context);

  function turn(): void {
    gtk.g_main_context_prepare(context, priority);
    const wanted: number = gtk.g_main_context_query(
      context,
      priority[0],
      timeout,
      descriptors,
      MOST_DESCRIPTORS,
    );
    const count = Math.min(wanted, MOST_DESCRIPTORS);
    // From an immediate, so that Node runs the promises that signal handlers settle.
    gtk.g_poll.async(descriptors, count, timeout[0], () => setImmediate(dispatch, count));
  }

  function dispatch(count: number): void {
    if (gtk.g_main_context_check(context, priority[0], descriptors, count)) {
      gtk.g_main_context_dispatch(context);
    }
    turn();
  }

  const wake = (): void => gtk.g_main_context_wakeup(context);
  // Node cannot exit while its worker is stuck in poll.
  process.on('exit', wake);
  turn();
  return wake;
}

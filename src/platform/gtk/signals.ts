// Every GTK signal comes through one callback. koffi ties a callback to the stack as it is when it
// is registered, so one registered inside another crashes when it is called.

import koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import type { Gtk } from './library.ts';

/** `argument` is the signal's first, and means something only where that is an int. */
export type Connect = (object: Address, signal: string, handle: (argument: number) => void) => void;

/** Puts our number for the handler in the place of the object. */
const SWAPPED = 2;
/** Event signals read the result as "handled". */
const HANDLED = 1;

const Dispatch = koffi.pointer(koffi.proto('int GtkSignalHandler(uintptr_t id, int argument)'));
const Forget = koffi.pointer(koffi.proto('void GtkSignalEnd(uintptr_t id)'));

export function openSignals(gtk: Gtk): Connect {
  const handlers = new Map<number, (argument: number) => void>();
  const dispatch = koffi.register((id: number, argument: number) => {
    handlers.get(id)?.(argument);
    return HANDLED;
  }, Dispatch);
  const forget = koffi.register((id: number) => void handlers.delete(id), Forget);
  let lastId = 0;
  return (object, signal, handle) => {
    handlers.set(++lastId, handle);
    gtk.g_signal_connect_data(object, signal, dispatch, lastId, forget, SWAPPED);
  };
}

// Every GTK signal comes through one callback. koffi ties a callback to the stack as it is when it
// is registered, so one registered inside another crashes when it is called.

import koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import type { Gtk } from './library.ts';

/** These are the signal's first and fourth arguments. They mean something only where it has such. */
type Handle = (first: number, fourth: Address) => 'pass on' | void;

export type Connect = (object: Address, signal: string, handle: Handle) => void;

/** Puts our number for the handler in the place of the object. */
const SWAPPED = 2;

const Dispatch = koffi.pointer(
  koffi.proto('int GtkSignalHandler(uintptr_t id, int first, int second, int third, void *fourth)'),
);
const Forget = koffi.pointer(koffi.proto('void GtkSignalEnd(uintptr_t id)'));

export function openSignals(gtk: Gtk): Connect {
  const handlers = new Map<number, Handle>();
  const dispatch = koffi.register(
    (id: number, first: number, _2: number, _3: number, fourth: Address) => {
      // Event signals read the result as "handled".
      return Number(handlers.get(id)?.(first, fourth) !== 'pass on');
    },
    Dispatch,
  );
  const forget = koffi.register((id: number) => void handlers.delete(id), Forget);
  let lastId = 0;
  return (object, signal, handle) => {
    handlers.set(++lastId, handle);
    gtk.g_signal_connect_data(object, signal, dispatch, lastId, forget, SWAPPED);
  };
}

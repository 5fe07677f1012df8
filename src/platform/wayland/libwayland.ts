// The few functions of libwayland-client that it takes to speak any protocol.

import * as koffi from 'koffi';
import { loadLibrary, type Address } from '../os/load-library.ts';

interface Libwayland {
  connect(path: string): Address | null;
  disconnect(display: Address): void;
  fileDescriptor(display: Address): number;
  flush(display: Address): number;
  prepareRead(display: Address): number;
  readEvents(display: Address): number;
  dispatchPending(display: Address): number;
  marshal(
    proxy: Address,
    opcode: number,
    values: ArrayBufferView,
    made: Address | null,
    version: number,
  ): Address | null;
  addDispatcher(proxy: Address, dispatcher: Address, implementation: null, data: null): number;
  destroy(proxy: Address): void;
  poll(descriptors: Int32Array, count: number, timeout: number): number;
}

const PACKAGES =
  'libwayland-client0 (Debian, Ubuntu), libwayland-client (Fedora) or wayland (Arch)';
let loaded: Libwayland | undefined;

export function loadLibwayland(): Libwayland {
  if (loaded) return loaded;
  const library = loadLibrary('libwayland-client.so.0', PACKAGES);
  // Faults are reported by what the functions return, in one line of our own.
  const silence = koffi.register(() => {}, koffi.pointer(koffi.proto('void', [])));
  library.func('void wl_log_set_handler_client(void *)')(silence);
  return (loaded = {
    connect: library.func('void *wl_display_connect(const char *)'),
    disconnect: library.func('void wl_display_disconnect(void *)'),
    fileDescriptor: library.func('int wl_display_get_fd(void *)'),
    flush: library.func('int wl_display_flush(void *)'),
    prepareRead: library.func('int wl_display_prepare_read(void *)'),
    readEvents: library.func('int wl_display_read_events(void *)'),
    dispatchPending: library.func('int wl_display_dispatch_pending(void *)'),
    marshal: library.func(
      'void *wl_proxy_marshal_array_constructor_versioned(void *, uint32_t, void *, void *, uint32_t)',
    ),
    addDispatcher: library.func('int wl_proxy_add_dispatcher(void *, void *, void *, void *)'),
    destroy: library.func('void wl_proxy_destroy(void *)'),
    poll: library.func('int poll(void *, unsigned long, int)'),
  });
}

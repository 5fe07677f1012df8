// libxcb finds the server, authenticates and sorts what arrives. Requests are encoded on our side,
// so that a whole frame is one call and no extension library is needed.

import * as koffi from 'koffi';
import { loadLibrary, type Address } from '../../os/load-library.ts';

export interface Libxcb {
  connect(display: string, screen: Int32Array): Address;
  disconnect(connection: Address): void;
  hasError(connection: Address): number;
  setup(connection: Address): Address;
  fileDescriptor(connection: Address): number;
  takeSocket(
    connection: Address,
    giveBack: Address,
    closure: null,
    flags: number,
    sent: BigUint64Array,
  ): number;
  writev(connection: Address, vector: Uint32Array, count: number, requests: number): number;
  waitForReply(connection: Address, sequence: number, error: null): Address | null;
  pollForReply(connection: Address, sequence: number, reply: BigUint64Array, error: null): number;
  discardReply(connection: Address, sequence: number): void;
  pollForEvent(connection: Address): Address | null;
  pollForQueuedEvent(connection: Address): Address | null;
  copy(to: Uint8Array, from: Address, length: number): void;
  free(pointer: Address): void;
  /** A C function that does nothing when given NULL. */
  readonly doNothing: Address;
}

export const POINTER_WORDS = koffi.sizeof('void *') / 4;

export function loadLibxcb(): Libxcb {
  const library = loadLibrary('libxcb.so.1', 'libxcb1 (Debian, Ubuntu) or libxcb (Fedora, Arch)');
  return {
    connect: library.func('void *xcb_connect(const char *, void *)'),
    disconnect: library.func('void xcb_disconnect(void *)'),
    hasError: library.func('int xcb_connection_has_error(void *)'),
    setup: library.func('void *xcb_get_setup(void *)'),
    fileDescriptor: library.func('int xcb_get_file_descriptor(void *)'),
    takeSocket: library.func('int xcb_take_socket(void *, void *, void *, int, void *)'),
    writev: library.func('int xcb_writev(void *, void *, int, uint64_t)'),
    waitForReply: library.func('void *xcb_wait_for_reply64(void *, uint64_t, void *)'),
    pollForReply: library.func('int xcb_poll_for_reply64(void *, uint64_t, void *, void *)'),
    discardReply: library.func('void xcb_discard_reply64(void *, uint64_t)'),
    pollForEvent: library.func('void *xcb_poll_for_event(void *)'),
    pollForQueuedEvent: library.func('void *xcb_poll_for_queued_event(void *)'),
    // Found through libxcb, so that they come from whichever C library it uses.
    copy: library.func('void memcpy(void *, void *, size_t)'),
    free: library.func('void free(void *)'),
    doNothing: library.symbol('free'),
  };
}

/** The address of an array's memory, which stays put for arrays this large. */
export function addressOf(array: Int32Array): Address {
  return koffi.address(array);
}

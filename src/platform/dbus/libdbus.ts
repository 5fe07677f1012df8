// The libdbus functions that the client needs. None of them is asked to wait for a reply.

import * as koffi from 'koffi';
import { BusError, ErrorName } from './bus-error.ts';

/** Each name lacks its `dbus_`. */
const PROTOTYPES = {
  connection_open_private: 'void *(const char *address, void *error)',
  connection_set_exit_on_disconnect: 'void (void *connection, int exits)',
  connection_set_max_message_size: 'void (void *connection, long bytes)',
  connection_get_socket: 'int (void *connection, int *descriptor)',
  connection_get_is_connected: 'int (void *connection)',
  connection_has_messages_to_send: 'int (void *connection)',
  connection_read_write: 'int (void *connection, int timeout)',
  connection_pop_message: 'void *(void *connection)',
  connection_send: 'int (void *connection, void *message, uint32_t *serial)',
  connection_close: 'void (void *connection)',
  connection_unref: 'void (void *connection)',
  message_new_method_call: 'void *(const char *, const char *, const char *, const char *)',
  message_new_signal: 'void *(const char *path, const char *name, const char *member)',
  message_new_method_return: 'void *(void *call)',
  message_new_error: 'void *(void *call, const char *name, const char *text)',
  message_unref: 'void (void *message)',
  message_set_auto_start: 'void (void *message, int starts)',
  message_set_no_reply: 'void (void *message, int wantsNone)',
  message_get_no_reply: 'int (void *message)',
  message_get_type: 'int (void *message)',
  message_get_reply_serial: 'uint32_t (void *message)',
  message_get_sender: 'const char *(void *message)',
  message_get_path: 'const char *(void *message)',
  message_get_interface: 'const char *(void *message)',
  message_get_member: 'const char *(void *message)',
  message_get_signature: 'const char *(void *message)',
  message_get_error_name: 'const char *(void *message)',
  message_iter_init: 'int (void *message, void *iterator)',
  message_iter_next: 'int (void *iterator)',
  message_iter_recurse: 'void (void *iterator, void *inner)',
  message_iter_get_arg_type: 'int (void *iterator)',
  message_iter_get_element_type: 'int (void *iterator)',
  message_iter_get_signature: 'void *(void *iterator)',
  message_iter_get_basic: 'void (void *iterator, void *value)',
  message_iter_init_append: 'void (void *message, void *iterator)',
  message_iter_append_basic: 'int (void *iterator, int type, void *value)',
  message_iter_append_fixed_array: 'int (void *iterator, int type, void *items, int count)',
  message_iter_open_container: 'int (void *iterator, int type, const char *signature, void *inner)',
  message_iter_close_container: 'int (void *iterator, void *inner)',
  message_iter_abandon_container: 'void (void *iterator, void *inner)',
  signature_validate: 'int (const char *signature, void *error)',
  signature_validate_single: 'int (const char *signature, void *error)',
  validate_bus_name: 'int (const char *name, void *error)',
  validate_path: 'int (const char *path, void *error)',
  validate_interface: 'int (const char *name, void *error)',
  validate_member: 'int (const char *name, void *error)',
  free: 'void (void *memory)',
};

export type Libdbus = Record<keyof typeof PROTOTYPES, ReturnType<koffi.LibraryHandle['func']>>;

export function loadLibdbus(soname = 'libdbus-1.so.3'): Libdbus {
  try {
    const library = koffi.load(soname);
    const functions = Object.entries(PROTOTYPES).map(([name, prototype]) => [
      name,
      library.func(prototype.replace('(', `dbus_${name}(`)),
    ]);
    return Object.fromEntries(functions) as Libdbus;
  } catch {
    throw new BusError(
      ErrorName.Failed,
      `cannot load ${soname} (install libdbus-1-3 on Debian and Ubuntu, dbus-libs on Fedora, dbus on Arch)`,
    );
  }
}

/** Room for a DBusMessageIter, which takes 72 bytes at most. */
export const newIterator = (): Uint8Array => new Uint8Array(128);

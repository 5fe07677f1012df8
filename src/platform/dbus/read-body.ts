// Turns a message's arguments into JavaScript values. libdbus has checked them, and their depth.

import * as koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import { newIterator, type Libdbus } from './libdbus.ts';
import { DICT_ENTRY, NUMBER_CELLS, STRUCT, TEXT_TYPES, Variant } from './values.ts';

export function readBody(dbus: Libdbus, message: Address): unknown[] {
  const iterator = newIterator();
  return dbus.message_iter_init(message, iterator) ? readAll(dbus, iterator) : [];
}

function readAll(dbus: Libdbus, iterator: Uint8Array): unknown[] {
  const values: unknown[] = [];
  for (let type: number; (type = dbus.message_iter_get_arg_type(iterator)) !== 0;) {
    values.push(readValue(dbus, iterator, String.fromCharCode(type)));
    dbus.message_iter_next(iterator);
  }
  return values;
}

function readValue(dbus: Libdbus, iterator: Uint8Array, type: string): unknown {
  const Cell = NUMBER_CELLS[type];
  if (Cell !== undefined) {
    const cell = new Cell(1);
    dbus.message_iter_get_basic(iterator, cell);
    return cell[0];
  }
  if (TEXT_TYPES.includes(type)) {
    const address = Buffer.alloc(koffi.sizeof('void *'));
    dbus.message_iter_get_basic(iterator, address);
    return koffi.decode(address, 'const char *');
  }
  if (type === 'b') return readValue(dbus, iterator, 'u') !== 0;
  if (!['a', 'v', STRUCT, DICT_ENTRY].includes(type)) return null;

  const inner = newIterator();
  dbus.message_iter_recurse(iterator, inner);
  if (type === 'v') return new Variant(signatureAt(dbus, inner), readAll(dbus, inner)[0]);
  const values = readAll(dbus, inner);
  const isDict =
    type === 'a' && dbus.message_iter_get_element_type(iterator) === DICT_ENTRY.charCodeAt(0);
  return isDict ? new Map(values as [unknown, unknown][]) : values;
}

function signatureAt(dbus: Libdbus, iterator: Uint8Array): string {
  const text: Address = dbus.message_iter_get_signature(iterator);
  const signature: string = koffi.decode(text, 'char', -1);
  dbus.free(text);
  return signature;
}

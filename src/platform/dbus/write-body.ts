// Puts JavaScript values into a message, by signature. libdbus aborts the process on a bad argument,
// so each is checked first.

import * as koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import { BusError, ErrorName } from './bus-error.ts';
import { newIterator, type Libdbus } from './libdbus.ts';
import { DICT_ENTRY, NUMBER_CELLS, STRUCT, TEXT_TYPES, Variant, type Arguments } from './values.ts';

export function writeBody(dbus: Libdbus, message: Address, args: Arguments): void {
  const { signature = '', body = [] } = args;
  check(dbus.signature_validate(signature, null), `the signature "${signature}"`);
  const iterator = newIterator();
  dbus.message_iter_init_append(message, iterator);
  writeAll(dbus, iterator, signature, body);
}

export function check(isValid: unknown, what: string): asserts isValid {
  if (!isValid) throw new BusError(ErrorName.InvalidArgs, `${what} is not valid on D-Bus`);
}

function writeAll(dbus: Libdbus, iterator: Uint8Array, signature: string, values: unknown): void {
  const types = splitSignature(signature);
  check(Array.isArray(values) && values.length === types.length, `the list for "${signature}"`);
  types.forEach((type, index) => writeValue(dbus, iterator, type, values[index]));
}

function writeValue(dbus: Libdbus, iterator: Uint8Array, type: string, value: unknown): void {
  const what = `the value for "${type}"`;
  const within = (code: string, holds: string | null, fill: (inner: Uint8Array) => void): void => {
    const inner = newIterator();
    dbus.message_iter_open_container(iterator, code.charCodeAt(0), holds, inner);
    try {
      fill(inner);
    } catch (error) {
      dbus.message_iter_abandon_container(iterator, inner);
      throw error;
    }
    dbus.message_iter_close_container(iterator, inner);
  };

  if (type === 'v') {
    check(value instanceof Variant && dbus.signature_validate_single(value.signature, null), what);
    within('v', value.signature, (inner) => writeValue(dbus, inner, value.signature, value.value));
  } else if (type === 'ay' && value instanceof Uint8Array) {
    const bytes = koffi.as([value], 'const uint8_t **');
    within('a', 'y', (inner) =>
      dbus.message_iter_append_fixed_array(inner, 'y'.charCodeAt(0), bytes, value.length),
    );
  } else if (type[0] === 'a') {
    check(typeof value === 'object' && value !== null && Symbol.iterator in value, what);
    within('a', type.slice(1), (inner) => {
      for (const item of value as Iterable<unknown>) writeValue(dbus, inner, type.slice(1), item);
    });
  } else if (type.length > 1) {
    const code = type[0] === '(' ? STRUCT : DICT_ENTRY;
    within(code, null, (inner) => writeAll(dbus, inner, type.slice(1, -1), value));
  } else {
    const cell = basicCell(dbus, type, value);
    check(cell, what);
    dbus.message_iter_append_basic(iterator, type.charCodeAt(0), cell);
  }
}

/** `value` as C wants it, or `null` if it is not of this type. */
function basicCell(dbus: Libdbus, type: string, value: unknown): unknown {
  if (type === 'b') return typeof value === 'boolean' ? Uint32Array.of(Number(value)) : null;
  if (TEXT_TYPES.includes(type)) {
    if (typeof value !== 'string' || value.includes('\0')) return null;
    if (type === 'o' && !dbus.validate_path(value, null)) return null;
    if (type === 'g' && !dbus.signature_validate(value, null)) return null;
    return koffi.as([value], 'const char **');
  }
  const Cell = NUMBER_CELLS[type];
  if (Cell === undefined) return null;
  const cell = new Cell(1);
  if (typeof value !== typeof cell[0]) return null;
  cell[0] = value;
  return type === 'd' || cell[0] === value ? cell : null;
}

/** The whole types that a valid signature lists. */
export function splitSignature(signature: string): string[] {
  const types: string[] = [];
  let type = '';
  let depth = 0;
  for (const code of signature) {
    type += code;
    if ('({'.includes(code)) depth++;
    if (')}'.includes(code)) depth--;
    if (depth > 0 || code === 'a') continue;
    types.push(type);
    type = '';
  }
  return types;
}

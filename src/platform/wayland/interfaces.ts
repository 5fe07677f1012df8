// Lays the protocol table out in C's memory, as wayland-scanner would. It lasts as long as the process.

import * as koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import { PROTOCOL, type Interface, type InterfaceName } from './protocol.ts';

interface Message {
  readonly name: string;
  readonly opcode: number;
  /** One letter for each value. */
  readonly types: string;
}

export interface Description {
  /** The address of its `wl_interface`. */
  readonly address: Address;
  readonly requests: ReadonlyMap<string, Message>;
  readonly events: readonly Message[];
}

/** libwayland's limit. */
export const MOST_VALUES = 20;

const MESSAGE = koffi.struct({ name: 'void *', signature: 'void *', types: 'void *' });
const INTERFACE = koffi.struct({
  name: 'void *',
  version: 'int',
  requestCount: 'int',
  requests: 'void *',
  eventCount: 'int',
  events: 'void *',
});
/** All null: libwayland then checks no object's interface. */
const ANY_TYPES: Address = koffi.alloc('void *', MOST_VALUES);

const descriptions = new Map<InterfaceName, Description>();
const strings = new Map<string, Address>();

/** Only for our own few names, as they are never freed. */
export function constantString(text: string): Address {
  const known = strings.get(text);
  if (known !== undefined) return known;
  const length = Buffer.byteLength(text);
  const address: Address = koffi.alloc('char', length + 1);
  Buffer.from(koffi.view(address, length + 1)).write(text);
  strings.set(text, address);
  return address;
}

export function describe(name: InterfaceName): Description {
  const known = descriptions.get(name);
  if (known !== undefined) return known;
  const source: Interface = PROTOCOL[name];
  const [requests, events] = [listMessages(source.requests), listMessages(source.events)];
  const address: Address = koffi.alloc(INTERFACE, 1);
  koffi.encode(address, INTERFACE, {
    name: constantString(name),
    version: source.version,
    requestCount: requests.length,
    requests: layOut(source.requests),
    eventCount: events.length,
    events: layOut(source.events),
  });
  const byName = new Map(requests.map((request) => [request.name, request]));
  const description = { address, requests: byName, events };
  descriptions.set(name, description);
  return description;
}

function listMessages(signatures: Interface['events']): Message[] {
  return Object.entries(signatures).map(([name, signature], opcode) => ({
    name,
    opcode,
    types: signature.replaceAll('?', ''),
  }));
}

function layOut(signatures: Interface['events']): Address | null {
  const messages = Object.entries(signatures).map(([name, signature]) => ({
    name: constantString(name),
    signature: constantString(signature),
    types: ANY_TYPES,
  }));
  if (messages.length === 0) return null;
  const address: Address = koffi.alloc(MESSAGE, messages.length);
  koffi.encode(address, MESSAGE, messages, messages.length);
  return address;
}

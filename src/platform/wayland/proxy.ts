// Our end of one of the compositor's objects: requests go out as calls, and events come to handlers.

import * as koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import { constantString, describe, MOST_VALUES, type Description } from './interfaces.ts';
import { loadLibwayland } from './libwayland.ts';
import type { HandlersOf, InterfaceName, RequestOf } from './protocol.ts';

/** A request's new id is left out. */
type Value = number | string | { readonly address: Address } | null;
type Handlers = Readonly<Partial<Record<string, (...values: unknown[]) => void>>>;

/** The size of a `wl_argument`. */
const SLOT = koffi.sizeof('void *');
const FIXED_ONE = 256;
const slots = Buffer.alloc(SLOT * MOST_VALUES);

const listeners = new Map<Address, { description: Description; handlers: Handlers }>();
const DISPATCHER = koffi.register(
  dispatch,
  koffi.pointer(koffi.proto('int', ['void *', 'void *', 'uint32_t', 'void *', 'void *'])),
);

export class Proxy<Name extends InterfaceName> {
  private readonly library = loadLibwayland();
  private readonly description: Description;

  constructor(
    name: Name,
    readonly address: Address,
    readonly version: number,
    /** The connection's, so that it can free those that are left at the end. */
    private readonly living: Set<{ forget(): void }>,
  ) {
    this.description = describe(name);
  }

  send(request: RequestOf<Name>, ...values: Value[]): void {
    this.library.marshal(this.address, this.encode(request, values), slots, null, 0);
  }

  /** Sends a request that makes an object. */
  create<Made extends InterfaceName>(
    request: RequestOf<Name>,
    made: Made,
    values: readonly Value[] = [],
    version = this.version,
  ): Proxy<Made> {
    const opcode = this.encode(request, values);
    const address = this.library.marshal(
      this.address,
      opcode,
      slots,
      describe(made).address,
      version,
    );
    const proxy = new Proxy(made, address!, version, this.living);
    this.living.add(proxy);
    return proxy;
  }

  /** Once for each object. */
  on(handlers: HandlersOf<Name>): this {
    listeners.set(this.address, { description: this.description, handlers: handlers as Handlers });
    this.library.addDispatcher(this.address, DISPATCHER, null, null);
    return this;
  }

  /** Sends the request that ends the object. */
  end(request: RequestOf<Name>): void {
    this.send(request);
    this.forget();
  }

  /** For an object that the compositor has ended, or that has no request for it. */
  forget(): void {
    if (!this.living.delete(this)) return;
    listeners.delete(this.address);
    this.library.destroy(this.address);
  }

  private encode(request: string, values: readonly Value[]): number {
    const { opcode, types } = this.description.requests.get(request)!;
    for (let slot = 0, next = 0; slot < types.length; slot++) {
      const value = types[slot] === 'n' ? null : values[next++];
      if (typeof value === 'number') slots.writeInt32LE(value | 0, SLOT * slot);
      else {
        const address = typeof value === 'string' ? constantString(value) : value?.address;
        slots.writeBigUInt64LE(address ?? 0n, SLOT * slot);
      }
    }
    return opcode;
  }
}

function dispatch(_: null, proxy: Address, opcode: number, __: Address, values: Address): number {
  const { description, handlers } = listeners.get(proxy)!;
  const { name, types } = description.events[opcode];
  handlers[name]?.(...Array.from(types, (type, slot) => decode(type, values, SLOT * slot)));
  return 0;
}

function decode(type: string, values: Address, offset: number): unknown {
  if (type === 's') return koffi.decode(values, offset, 'const char *') ?? '';
  if (type === 'o') return koffi.decode(values, offset, 'void *') ?? 0n;
  const whole: number = koffi.decode(values, offset, type === 'u' ? 'uint32_t' : 'int32_t');
  return type === 'f' ? whole / FIXED_ONE : whole;
}

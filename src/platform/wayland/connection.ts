// A connection to a Wayland compositor, and the globals that it offers. Only `roundTrip` waits.

import { resolve } from 'node:path';
import { UserError } from '../../common/user-error.ts';
import { watchDescriptor } from '../os/descriptor-watch.ts';
import type { Address } from '../os/load-library.ts';
import { loadLibwayland } from './libwayland.ts';
import { PROTOCOL, type InterfaceName } from './protocol.ts';
import { Proxy } from './proxy.ts';

const PATIENCE_MS = 5000;
const POLLIN = 1;
/** So that a compositor that never stops talking does not hold up the steps. */
const MOST_READS_AT_ONCE = 64;

/** The compositor is there, but stuck. */
export class NoAnswer extends UserError {}

interface Global {
  readonly name: string;
  readonly version: number;
}

interface Follower {
  readonly name: InterfaceName;
  /** Gives what to do when the global goes. */
  readonly added: (id: number) => () => void;
}

export class WaylandConnection {
  isLost = false;
  private readonly library = loadLibwayland();
  private readonly address: Address;
  private readonly display: Proxy<'wl_display'>;
  private readonly registry: Proxy<'wl_registry'>;
  private readonly living = new Set<{ forget(): void }>();
  private readonly globals = new Map<number, Global>();
  private readonly followers: Follower[] = [];
  private readonly onRemoval = new Map<number, () => void>();
  private readonly cleanUps: (() => void)[] = [];
  private readonly label: string;

  /** Throws a UserError if there is no compositor, or it does not list its globals. */
  constructor({ WAYLAND_DISPLAY = '', XDG_RUNTIME_DIR = '' }: NodeJS.ProcessEnv) {
    this.label = `Wayland display "${WAYLAND_DISPLAY}"`;
    const address = this.library.connect(resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY));
    if (address === null) {
      throw new UserError(`cannot open ${this.label}; check WAYLAND_DISPLAY and XDG_RUNTIME_DIR`);
    }
    this.address = address;
    this.display = new Proxy('wl_display', address, 1, this.living);
    this.registry = this.display.create('getRegistry', 'wl_registry').on({
      global: (id, name, version) => {
        this.globals.set(id, { name, version });
        for (const follower of this.followers) this.introduce(id, follower);
      },
      globalRemove: (id) => {
        this.onRemoval.get(id)?.();
        this.onRemoval.delete(id);
        this.globals.delete(id);
      },
    });
    try {
      this.roundTrip();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The names of the interfaces on offer. */
  get offers(): Set<string> {
    return new Set([...this.globals.values()].map(({ name }) => name));
  }

  /** `null` if it is not on offer. */
  bind<Name extends InterfaceName>(name: Name): Proxy<Name> | null {
    const [id] = [...this.globals].find(([, global]) => global.name === name) ?? [];
    return id === undefined ? null : this.bindId(id, name);
  }

  require<Name extends InterfaceName>(name: Name): Proxy<Name> {
    const proxy = this.bind(name);
    if (proxy?.version === PROTOCOL[name].version) return proxy;
    throw new UserError(`${this.label} lacks ${name}; draw through X11, with --display`);
  }

  /** Binds each of a kind that comes and goes, from now on. `use` gives its clean-up. */
  follow<Name extends InterfaceName>(name: Name, use: (proxy: Proxy<Name>) => () => void): void {
    const follower: Follower = { name, added: (id) => use(this.bindId(id, name)) };
    this.followers.push(follower);
    for (const id of this.globals.keys()) this.introduce(id, follower);
  }

  /** Hands the events that have come to their handlers, and sends what is waiting. */
  dispatch(): void {
    const { library, address } = this;
    for (let reads = 0; reads < MOST_READS_AT_ONCE; reads++) {
      if (library.prepareRead(address) === 0) library.readEvents(address);
      const handled = library.dispatchPending(address);
      this.isLost = handled < 0;
      if (handled <= 0) break;
    }
    this.flush();
  }

  /** What does not fit in the socket goes with the next call. */
  flush(): void {
    this.library.flush(this.address);
  }

  assertOpen(): void {
    if (this.isLost) throw new UserError(`lost the connection to ${this.label}`);
  }

  /** Waits, but not for ever, until the compositor has dealt with all that we have sent. */
  roundTrip(): void {
    let isDone = false;
    const callback = this.display.create('sync', 'wl_callback').on({ done: () => (isDone = true) });
    const deadline = performance.now() + PATIENCE_MS;
    for (this.dispatch(); !isDone; this.dispatch()) {
      this.assertOpen();
      const left = Math.ceil(deadline - performance.now());
      if (left <= 0) throw new NoAnswer(`${this.label} does not answer; is the compositor stuck?`);
      this.library.poll(Int32Array.of(this.library.fileDescriptor(this.address), POLLIN), 1, left);
    }
    callback.forget();
  }

  /** Calls back when there is something to dispatch, until the returned function is called. */
  watch(onReadable: () => void): () => void {
    return watchDescriptor(this.library.fileDescriptor(this.address), onReadable);
  }

  beforeClosing(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** No proxy may be used afterwards. */
  close(): void {
    for (const cleanUp of this.cleanUps) cleanUp();
    for (const proxy of this.living) proxy.forget();
    this.library.disconnect(this.address);
  }

  private introduce(id: number, { name, added }: Follower): void {
    if (this.globals.get(id)?.name === name) this.onRemoval.set(id, added(id));
  }

  private bindId<Name extends InterfaceName>(id: number, name: Name): Proxy<Name> {
    const version = Math.min(this.globals.get(id)!.version, PROTOCOL[name].version);
    return this.registry.create('bind', name, [id, name, version], version);
  }
}

/** The interfaces that the session's compositor offers. Throws a UserError if it cannot be asked. */
export function listGlobals(env: NodeJS.ProcessEnv): Set<string> {
  const connection = new WaylandConnection(env);
  connection.close();
  return connection.offers;
}

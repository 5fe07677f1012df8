// A client of the session bus that never blocks, and never has a bus or a service started.
// Replies, signals and calls are handled in the order in which they arrive.

import { AwaitedReplies } from './awaited-replies.ts';
import { BusError, ErrorName } from './bus-error.ts';
import { BusConnection, TIMEOUT_MS } from './connection.ts';
import { loadLibdbus, type Libdbus } from './libdbus.ts';
import {
  MessageType,
  newCall,
  newSignal,
  type Call,
  type Member,
  type Received,
} from './message.ts';
import { ServedMethods, type Methods } from './served-methods.ts';
import { sessionAddress } from './session-address.ts';
import type { Arguments } from './values.ts';

export { BusError };

const DAEMON = 'org.freedesktop.DBus';
const AT_DAEMON = { destination: DAEMON, path: '/org/freedesktop/DBus', interface: DAEMON };

interface Signal extends Member {
  /** A unique or a well-known name. */
  readonly sender?: string;
}

export class Bus {
  /** Our unique name. It is `null` until the bus has answered, which it does before all else. */
  name: string | null = null;
  private readonly connection: BusConnection;
  private readonly replies = new AwaitedReplies();
  private readonly methods = new ServedMethods();
  private readonly subscribers = new Set<(signal: Received) => void>();

  /** Throws a BusError. `onLost` is called once at most, never after `close`; the bus is then closed. */
  static openSession(env: NodeJS.ProcessEnv, onLost: (reason: string) => void): Bus {
    const address = sessionAddress(env);
    return new Bus(loadLibdbus(), address, onLost);
  }

  private constructor(
    private readonly dbus: Libdbus,
    address: string,
    private readonly onLost: (reason: string) => void,
  ) {
    this.connection = new BusConnection(dbus, address, {
      received: (message) => this.receive(message),
      lost: (reason) => this.lose(reason),
    });
    this.call({ ...AT_DAEMON, member: 'Hello' }).then(
      ([name]) => (this.name = String(name)),
      () => this.lose('the session bus does not answer'),
    );
  }

  /** Rejects with a BusError: also if no reply comes in time, or the bus is closed first. */
  async call(call: Call, timeoutMs = TIMEOUT_MS): Promise<unknown[]> {
    if (!this.connection.isOpen) throw new BusError(ErrorName.Disconnected, 'the bus is closed');
    const serial = this.connection.send(newCall(this.dbus, call, true));
    return this.replies.expect(serial, call, timeoutMs);
  }

  /** A call that wants no reply. On a closed bus it does nothing. */
  send(call: Call): void {
    this.connection.send(newCall(this.dbus, call, false));
  }

  /** Broadcasts a signal. On a closed bus it does nothing. */
  emit(signal: Member & Arguments): void {
    this.connection.send(newSignal(this.dbus, signal));
  }

  /** The body is whatever was sent, so `handler` must check it. */
  onSignal(signal: Signal, handler: (body: unknown[], sender: string) => void): void {
    // The bus applies our rule to broadcasts only, and anybody can address a signal to us.
    let owner: string | null | undefined = signal.sender;
    if (signal.sender !== undefined) this.watchName(signal.sender, (now) => (owner = now));
    this.subscribe(signal, (received) => {
      if (owner === undefined || owner === received.sender) {
        handler(received.readBody(), received.sender);
      }
    });
  }

  /** Tells `handler` the unique name of the present owner, and then of each new one. Gives the way to stop. */
  watchName(name: string, handler: (owner: string | null) => void): () => void {
    let known: string | null | undefined;
    let isWanted = true;
    const tell = (owner: string | null): void => {
      if (isWanted && owner !== known && this.connection.isOpen) handler((known = owner));
    };
    const { path } = AT_DAEMON;
    const rule = {
      sender: DAEMON,
      path,
      interface: DAEMON,
      member: 'NameOwnerChanged',
      arg0: name,
    };
    const unsubscribe = this.subscribe(rule, (received) => {
      if (received.sender !== DAEMON) return;
      const [changed, , owner] = received.readBody();
      if (changed === name) tell(String(owner) || null);
    });
    this.call({ ...AT_DAEMON, member: 'GetNameOwner', signature: 's', body: [name] }).then(
      ([owner]) => tell(String(owner)),
      ({ errorName }: BusError) =>
        errorName === ErrorName.NoReply ? this.lose('the session bus does not answer') : tell(null),
    );
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }

  serve(path: string, interfaceName: string, methods: Methods): void {
    this.methods.add(path, interfaceName, methods);
  }

  /** Waits up to 0.2 s for what is unsent. */
  close(): void {
    this.connection.flush();
    this.hangUp('the bus is closed');
  }

  private subscribe(rule: Signal, handler: (signal: Received) => void): () => void {
    const terms = Object.entries({ type: 'signal', ...rule })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}='${value}'`);
    const match = { ...AT_DAEMON, signature: 's', body: [terms.join()] };
    const subscriber = (signal: Received): void => {
      const keys = ['path', 'interface', 'member'] as const;
      if (this.connection.isOpen && keys.every((key) => signal[key] === rule[key])) handler(signal);
    };
    this.send({ ...match, member: 'AddMatch' });
    this.subscribers.add(subscriber);
    return () => {
      if (this.subscribers.delete(subscriber)) this.send({ ...match, member: 'RemoveMatch' });
    };
  }

  private receive(message: Received): void {
    if (message.type === MessageType.Signal) {
      for (const subscriber of this.subscribers) subscriber(message);
    } else if (message.type === MessageType.Call) {
      const reply = this.methods.answer(message);
      if (message.wantsReply) this.connection.send(reply);
      else this.dbus.message_unref(reply);
    } else this.replies.settle(message);
  }

  private lose(reason: string): void {
    if (!this.connection.isOpen) return;
    this.hangUp(reason);
    this.onLost(reason);
  }

  private hangUp(reason: string): void {
    this.connection.close();
    this.replies.rejectAll(new BusError(ErrorName.Disconnected, reason));
  }
}

// One libdbus connection, driven by Node's event loop.

import { watchDescriptor } from '../os/descriptor-watch.ts';
import type { Address } from '../os/load-library.ts';
import { BusError, ErrorName } from './bus-error.ts';
import type { Libdbus } from './libdbus.ts';
import { Received } from './message.ts';

/** libdbus hangs up on a larger message as soon as it has read the header. */
export const MOST_MESSAGE_BYTES = 1024 * 1024;
export const TIMEOUT_MS = 3000;
const RETRY_WRITE_MS = 2;
const FLUSH_MS = 200;

interface ConnectionListener {
  received(message: Received): void;
  lost(reason: string): void;
}

export class BusConnection {
  private handle: Address | null;
  private readonly stopWatching: () => void;
  private delivery: NodeJS.Immediate | undefined;
  private retry: NodeJS.Timeout | undefined;
  private stuckSince: number | null = null;

  constructor(
    private readonly dbus: Libdbus,
    address: string,
    private readonly listener: ConnectionListener,
  ) {
    this.handle = dbus.connection_open_private(address, null);
    if (this.handle === null) {
      throw new BusError(ErrorName.NoServer, `cannot reach the session bus at ${address}`);
    }
    dbus.connection_set_exit_on_disconnect(this.handle, 0);
    dbus.connection_set_max_message_size(this.handle, MOST_MESSAGE_BYTES);
    const descriptor = new Int32Array(1);
    dbus.connection_get_socket(this.handle, descriptor);
    this.stopWatching = watchDescriptor(descriptor[0], () => this.exchange());
  }

  get isOpen(): boolean {
    return this.handle !== null;
  }

  /** Takes the message over, and gives its serial number. The listener hears nothing meanwhile. */
  send(message: Address): number {
    const serial = new Uint32Array(1);
    if (this.isOpen) this.dbus.connection_send(this.handle, message, serial);
    this.dbus.message_unref(message);
    if (this.isOpen) this.followUp();
    return serial[0];
  }

  /** Waits a moment for what is unsent. */
  flush(): void {
    const deadline = performance.now() + FLUSH_MS;
    while (this.isOpen && this.hasUnsent() && performance.now() < deadline) {
      if (!this.dbus.connection_read_write(this.handle, FLUSH_MS / 10)) return;
    }
  }

  close(): void {
    if (!this.isOpen) return;
    clearImmediate(this.delivery);
    clearTimeout(this.retry);
    this.stopWatching();
    this.dbus.connection_close(this.handle);
    this.dbus.connection_unref(this.handle);
    this.handle = null;
  }

  private exchange(): void {
    this.dbus.connection_read_write(this.handle, 0);
    this.followUp();
  }

  private followUp(): void {
    // libdbus has then closed the descriptor, and its number may be given to another.
    if (!this.isConnected()) this.stopWatching();
    this.delivery ??= setImmediate(() => this.deliverOne());
    if (!this.hasUnsent()) this.stuckSince = null;
    // Only while logging in, or if the bus lags, so a timer does in place of a second watch.
    else this.retry ??= setTimeout(() => this.writeAgain(), RETRY_WRITE_MS);
  }

  private writeAgain(): void {
    this.retry = undefined;
    this.stuckSince ??= performance.now();
    const isOverdue = performance.now() - this.stuckSince > TIMEOUT_MS;
    this.exchange();
    if (isOverdue && this.hasUnsent()) this.listener.lost('the session bus does not answer');
  }

  /** One at a time, so that what awaits a reply runs before the next message is handled. */
  private deliverOne(): void {
    const message: Address | null = this.dbus.connection_pop_message(this.handle);
    this.delivery = message === null ? undefined : setImmediate(() => this.deliverOne());
    if (message === null) {
      if (!this.isConnected()) this.listener.lost('the session bus hung up, or sent over 1 MiB');
      return;
    }
    try {
      this.listener.received(new Received(this.dbus, message));
    } finally {
      this.dbus.message_unref(message);
    }
  }

  private isConnected(): boolean {
    return this.dbus.connection_get_is_connected(this.handle) !== 0;
  }

  private hasUnsent(): boolean {
    return this.dbus.connection_has_messages_to_send(this.handle) !== 0;
  }
}

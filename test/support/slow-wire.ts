// A relay to the test's X server that can hold requests back, so that the screen can be looked at
// between any two of them.

import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

const FIRST_X_PORT = 6000;

export class SlowWire {
  display = '';
  private held: Buffer | null = null;
  private toServer!: Socket;

  static async to(display: string): Promise<SlowWire> {
    const wire = new SlowWire();
    const relay = createServer((client) => wire.join(client, display)).listen(0, '127.0.0.1');
    onTestFinished(() => void relay.close());
    await once(relay, 'listening');
    wire.display = `127.0.0.1:${(relay.address() as AddressInfo).port - FIRST_X_PORT}`;
    return wire;
  }

  hold(): void {
    this.held = Buffer.alloc(0);
  }

  /** The opcodes of the requests that are held. */
  get waiting(): number[] {
    const opcodes = [];
    const held = this.held!;
    for (let at = 0; at < held.length; at += 4 * held.readUInt16LE(at + 2)) opcodes.push(held[at]);
    return opcodes;
  }

  async passOneRequest(): Promise<void> {
    const held = this.held!;
    const length = 4 * held.readUInt16LE(2);
    this.held = held.subarray(length);
    await new Promise((resolve) => this.toServer.write(held.subarray(0, length), resolve));
  }

  release(): void {
    this.toServer.write(this.held!);
    this.held = null;
  }

  private join(client: Socket, display: string): void {
    const server = connect(`/tmp/.X11-unix/X${display.slice(1)}`);
    this.toServer = server;
    server.pipe(client.setNoDelay());
    client.on('data', (chunk) => {
      if (this.held) this.held = Buffer.concat([this.held, chunk]);
      else server.write(chunk);
    });
    client.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => {}).on('close', () => client.destroy());
  }
}

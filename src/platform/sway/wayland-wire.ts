// As much of Wayland's wire format as it takes to ask questions: no file descriptors, no buffers.

import { connect, type Socket } from 'node:net';

export const DISPLAY = 1;
const HEADER_BYTES = 8;

export type EventHandler = (opcode: number, body: Buffer) => void;

export function readString(body: Buffer, offset: number): string {
  return body.toString('utf8', offset + 4, offset + 3 + body.readUInt32LE(offset));
}

function encode(value: number | string): Buffer {
  if (typeof value === 'number') return Buffer.from(Uint32Array.of(value).buffer);
  const length = Buffer.byteLength(value) + 1;
  const text = Buffer.alloc(4 * Math.ceil(length / 4));
  text.write(value);
  return Buffer.concat([encode(length), text]);
}

export class WaylandWire {
  private readonly socket: Socket;
  private readonly handlers = new Map<number, EventHandler>();
  private lastId = DISPLAY;
  private unread = Buffer.alloc(0);

  /** Whatever goes wrong ends the connection, with a call of `onClose`. */
  constructor(path: string, onClose: () => void) {
    this.socket = connect(path);
    this.socket.on('error', () => {}).on('close', onClose);
    this.socket.on('data', (chunk: Buffer) => {
      try {
        this.receive(chunk);
      } catch {
        this.close();
      }
    });
  }

  /** Send the request that makes the object before asking for another id. */
  newId(handler?: EventHandler): number {
    if (handler) this.handlers.set(this.lastId + 1, handler);
    return ++this.lastId;
  }

  send(object: number, opcode: number, ...values: (number | string)[]): void {
    const body = Buffer.concat(values.map(encode));
    const sizeAndOpcode = ((HEADER_BYTES + body.length) << 16) | opcode;
    this.socket.write(Buffer.concat([encode(object), encode(sizeAndOpcode), body]));
  }

  close(): void {
    this.socket.destroy();
  }

  private receive(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    while (this.unread.length >= HEADER_BYTES) {
      const { unread } = this;
      const size = unread.readUInt16LE(6);
      if (size < HEADER_BYTES) return this.close();
      if (unread.length < size) return;
      this.unread = unread.subarray(size);
      const handler = this.handlers.get(unread.readUInt32LE(0));
      handler?.(unread.readUInt16LE(4), unread.subarray(HEADER_BYTES, size));
    }
  }
}

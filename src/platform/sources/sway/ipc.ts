// sway-ipc(7): "i3-ipc", the payload's length and the message type, then JSON.

import type { Socket } from 'node:net';

export enum MessageType {
  Subscribe = 2,
  GetTree = 4,
  WorkspaceEvent = 0x80000000,
}

const MAGIC = 'i3-ipc';
const HEADER_BYTES = MAGIC.length + 8;
const LARGEST_MESSAGE_MB = 8;

export function encodeMessage(type: number, payload = ''): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC);
  header.writeUInt32LE(Buffer.byteLength(payload), MAGIC.length);
  header.writeUInt32LE(type, MAGIC.length + 4);
  return Buffer.concat([header, Buffer.from(payload)]);
}

/** Whatever goes wrong, in the stream or in `onMessage`, ends the socket with that error. */
export function readMessages(
  socket: Socket,
  onMessage: (type: number, payload: Buffer) => void,
): void {
  let unread = Buffer.alloc(0);
  socket.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    try {
      while (unread.length >= HEADER_BYTES) {
        const end = HEADER_BYTES + unread.readUInt32LE(MAGIC.length);
        if (unread.toString('latin1', 0, MAGIC.length) !== MAGIC) {
          throw new Error('it does not speak sway-ipc');
        }
        if (end > LARGEST_MESSAGE_MB << 20)
          throw new Error(`a reply is over ${LARGEST_MESSAGE_MB} MB`);
        if (unread.length < end) return;
        onMessage(unread.readUInt32LE(MAGIC.length + 4), unread.subarray(HEADER_BYTES, end));
        unread = unread.subarray(end);
      }
    } catch (error) {
      socket.destroy(error as Error);
    }
  });
}

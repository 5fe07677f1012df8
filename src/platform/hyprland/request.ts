// One request on Hyprland's .socket.sock, which answers and then hangs up.

import { closeSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { getSystemErrorName } from 'node:util';
import * as koffi from 'koffi';

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOCK_NONBLOCK = 0o4000;
const SOCK_CLOEXEC = 0o2000000;
const LARGEST_REPLY_MB = 4;

const libc = koffi.load(null);
const openSocket = libc.func('int socket(int, int, int)');
const connectSocket = libc.func('int connect(int, const void *, unsigned int)');

/** Nothing listens on the socket. */
export class Unreachable extends Error {}

/** Gives the reply, or rejects with the cause in a few words. */
export async function request(path: string, text: string, signal: AbortSignal): Promise<string> {
  const socket = new Socket({ fd: connectAndWrite(path, text), readable: true });
  const hangUp = (): void => void socket.destroy();
  signal.addEventListener('abort', hangUp);
  try {
    const chunks: Buffer[] = [];
    for await (const chunk of socket) {
      if (socket.bytesRead > LARGEST_REPLY_MB << 20) {
        throw new Error(`a reply is over ${LARGEST_REPLY_MB} MB`);
      }
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks).toString();
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

/**
 * Hyprland stands still from a connection until its request, for up to 5 s. Node's own `connect`
 * would write only in a later turn of the event loop, after a frame or the loading of a theme.
 */
function connectAndWrite(path: string, text: string): number {
  const family = Buffer.from(Uint16Array.of(AF_UNIX).buffer);
  const address = Buffer.concat([family, Buffer.from(`${path}\0`)]);
  const checked = (result: number): number => {
    if (result < 0) throw new Unreachable(`connect ${getSystemErrorName(-koffi.errno())} ${path}`);
    return result;
  };
  const descriptor = checked(openSocket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
  try {
    checked(connectSocket(descriptor, address, address.length));
    writeSync(descriptor, text);
    return descriptor;
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

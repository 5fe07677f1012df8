// One request on Hyprland's .socket.sock, which answers and then hangs up.

import { closeSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { connectNow } from '../../os/unix-socket.ts';

const LARGEST_REPLY_MB = 4;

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
  const descriptor = connectNow(path);
  try {
    writeSync(descriptor, text);
    return descriptor;
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

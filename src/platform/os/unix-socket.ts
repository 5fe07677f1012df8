// What Node's sockets cannot do: connect within the call, and tell who is at the other end.

import { closeSync, readFileSync } from 'node:fs';
import { getSystemErrorName } from 'node:util';
import * as koffi from 'koffi';

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOCK_NONBLOCK = 0o4000;
const SOCK_CLOEXEC = 0o2000000;
const SOL_SOCKET = 1;
const SO_PEERCRED = 17;

const libc = koffi.load(null);
const openSocket = libc.func('int socket(int, int, int)');
const connectSocket = libc.func('int connect(int, const void *, unsigned int)');
const readOption = libc.func('int getsockopt(int, int, int, void *, void *)');

/** Nothing takes connections on the socket. */
export class Unreachable extends Error {}

/** The process that set a socket up. One that is out of our sight, as from a sandbox, has pid 0. */
export interface SocketOwner {
  readonly pid: number;
  readonly parentPid: number;
  readonly name: string;
}

/** Gives a descriptor that never blocks, or throws an `Unreachable`. */
export function connectNow(path: string): number {
  const family = Buffer.from(Uint16Array.of(AF_UNIX).buffer);
  const address = Buffer.concat([family, Buffer.from(`${path}\0`)]);
  const descriptor: number = openSocket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (descriptor >= 0 && connectSocket(descriptor, address, address.length) === 0) {
    return descriptor;
  }
  const cause = getSystemErrorName(-koffi.errno());
  if (descriptor >= 0) closeSync(descriptor);
  throw new Unreachable(`connect ${cause} ${path}`);
}

/** `null` if nothing listens there. */
export function listenerAt(path: string): SocketOwner | null {
  let descriptor: number;
  try {
    descriptor = connectNow(path);
  } catch {
    return null;
  }
  const listener = listenerOf(descriptor);
  closeSync(descriptor);
  return listener;
}

export function listenerOf(descriptor: number): SocketOwner {
  const credentials = new Int32Array(3);
  const size = Uint32Array.of(credentials.byteLength);
  readOption(descriptor, SOL_SOCKET, SO_PEERCRED, credentials, size);
  const [pid] = credentials;
  try {
    const [, name, parent] = /\((.*)\) \S (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))!;
    return { pid, parentPid: Number(parent), name };
  } catch {
    return { pid: 0, parentPid: 0, name: '' };
  }
}

// Claims a socket for this instance, beside any others on the display.

import { chmodSync, linkSync, lstatSync, rmSync } from 'node:fs';
import { createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { errorCode } from '../../common/system-error.ts';
import { dial } from './dial.ts';
import type { Displays } from './displays.ts';
import { addressOf, makeSocketFolder, socketName, socketStems } from './socket-paths.ts';

export interface ListeningSocket {
  readonly path: string;
  /** Stops listening and removes the socket. */
  close(): void;
}

/** With two displays, the one socket gets a name for each. */
export async function listen(
  displays: Displays,
  env: NodeJS.ProcessEnv,
  onConnection: (socket: Socket) => void,
): Promise<ListeningSocket> {
  const [stem, ...otherStems] = socketStems(displays, env);
  const folder = makeSocketFolder(env);
  const listener = await inFreeSlot(folder, stem, (path) => listenAt(path, onConnection));
  const links: string[] = [];
  const close = (): void => {
    for (const link of links.splice(0)) rmSync(link, { force: true });
    listener.close();
  };
  try {
    for (const other of otherStems) {
      await inFreeSlot(folder, other, (link) => {
        linkSync(listener.path, link);
        links.push(link);
      });
    }
  } catch (error) {
    close();
    throw error;
  }
  return { path: listener.path, close };
}

/** Offers `claim` each slot's path in turn, until one is not taken. */
async function inFreeSlot<T>(
  folder: string,
  stem: string,
  claim: (path: string) => T | Promise<T>,
): Promise<T> {
  for (let slot = 1; ; slot++) {
    const path = join(folder, socketName(stem, slot));
    await removeIfStale(path);
    try {
      return await claim(path);
    } catch (error) {
      if (!['EADDRINUSE', 'EEXIST'].includes(errorCode(error) ?? '')) throw error;
    }
  }
}

export async function listenAt(
  path: string,
  onConnection: (socket: Socket) => void,
): Promise<ListeningSocket> {
  const { address, release } = addressOf(path);
  // Half open, so that a client may send its request, shut its end, and still hear the reply.
  const server = createServer({ allowHalfOpen: true }, onConnection);
  try {
    await bind(server, address);
  } catch (error) {
    release();
    throw error;
  }
  chmodSync(path, 0o600);
  const close = (): void => {
    if (!server.listening) return;
    server.close();
    release();
  };
  return { path, close };
}

function bind(server: Server, path: string): Promise<void> {
  // Exclusive spares Node the cluster machinery.
  return new Promise((resolve, reject) => {
    server.on('error', reject).listen({ path, exclusive: true }, resolve);
  });
}

export async function removeIfStale(path: string): Promise<void> {
  const stamp = (): number | undefined => lstatSync(path, { throwIfNoEntry: false })?.ctimeMs;
  const before = stamp();
  if (before === undefined) return;
  const socket = await dial(path).catch(() => undefined);
  socket?.destroy();
  // An instance that started with us may have put its own socket there meanwhile.
  if (socket === null && stamp() === before) rmSync(path, { force: true });
}

// Claims a socket for this instance, beside any others on the display.

import { chmodSync, lstatSync, rmSync } from 'node:fs';
import { createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { errorCode } from '../settings/system-error.ts';
import { dial } from './dial.ts';
import { addressOf, makeSocketFolder, socketName } from './socket-paths.ts';

const MOST_CONNECTIONS = 64;

export interface Listener {
  readonly path: string;
  /** Stops listening and removes the socket. */
  close(): void;
}

export async function listen(
  display: string,
  env: NodeJS.ProcessEnv,
  onConnection: (socket: Socket) => void,
): Promise<Listener> {
  const folder = makeSocketFolder(env);
  for (let slot = 1; ; slot++) {
    const path = join(folder, socketName(display, slot));
    await removeIfStale(path);
    const { address, release } = addressOf(path);
    // Half open, so that a client may send its request, shut its end, and still hear the reply.
    const server = createServer({ allowHalfOpen: true }, onConnection);
    server.maxConnections = MOST_CONNECTIONS;
    try {
      await bind(server, address);
    } catch (error) {
      release();
      if (errorCode(error) === 'EADDRINUSE') continue;
      throw error;
    }
    chmodSync(path, 0o600);
    const close = (): void => {
      server.close();
      release();
    };
    return { path, close };
  }
}

function bind(server: Server, path: string): Promise<void> {
  // Exclusive spares Node the cluster machinery.
  return new Promise((resolve, reject) => {
    server.on('error', reject).listen({ path, exclusive: true }, resolve);
  });
}

async function removeIfStale(path: string): Promise<void> {
  const stamp = (): number | undefined => lstatSync(path, { throwIfNoEntry: false })?.ctimeMs;
  const before = stamp();
  if (before === undefined) return;
  const socket = await dial(path).catch(() => undefined);
  socket?.destroy();
  // An instance that started with us may have put its own socket there meanwhile.
  if (socket === null && stamp() === before) rmSync(path, { force: true });
}

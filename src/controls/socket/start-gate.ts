// Lets one start from a desktop entry through at a time. The two starts of a double click would
// otherwise each find no toons, and each bring a flock. A socket cannot stay locked after a crash.

import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../common/system-error.ts';
import type { Displays } from './displays.ts';
import { listenAt, removeIfStale } from './listen.ts';
import { makeSocketFolder, socketStems } from './socket-paths.ts';

const PATIENCE_MS = 20_000;
const RETRY_MS = 50;

/** Gives the way to let the next one in. A gate that cannot be had keeps nobody out. */
export async function enterGate(displays: Displays, env: NodeJS.ProcessEnv): Promise<() => void> {
  for (let waited = 0; waited < PATIENCE_MS; waited += RETRY_MS) {
    try {
      const path = join(makeSocketFolder(env), `${socketStems(displays, env)[0]}.starting`);
      await removeIfStale(path);
      return (await listenAt(path, (socket) => socket.destroy())).close;
    } catch (error) {
      if (errorCode(error) !== 'EADDRINUSE') break;
    }
    await sleep(RETRY_MS);
  }
  return () => {};
}

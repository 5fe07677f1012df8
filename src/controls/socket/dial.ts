import { createConnection, type Socket } from 'node:net';
import { errorCode } from '../../common/system-error.ts';
import { addressOf } from './socket-paths.ts';

/** `null` if nobody listens there any more. */
export function dial(path: string): Promise<Socket | null> {
  const { address, release } = addressOf(path);
  return new Promise<Socket | null>((resolve, reject) => {
    const socket = createConnection(address, () => resolve(socket));
    socket.on('error', (error) => {
      if (['ECONNREFUSED', 'ENOENT'].includes(errorCode(error) ?? '')) resolve(null);
      else reject(error);
    });
  }).finally(release);
}

// Where the session bus is. Other transports than `unix:` would start a program or wait for a network.

import { join } from 'node:path';
import { BusError, ErrorName } from './bus-error.ts';

export function sessionAddress(env: NodeJS.ProcessEnv): string {
  const { DBUS_SESSION_BUS_ADDRESS: given, XDG_RUNTIME_DIR: folder } = env;
  if (given) {
    const local = given.split(';').filter((address) => address.startsWith('unix:'));
    if (local.length > 0) return local.join(';');
    throw new BusError(ErrorName.NoServer, 'DBUS_SESSION_BUS_ADDRESS names no unix: socket');
  }
  if (folder) return `unix:path=${escaped(join(folder, 'bus'))}`;
  throw new BusError(ErrorName.NoServer, 'DBUS_SESSION_BUS_ADDRESS is not set');
}

function escaped(path: string): string {
  return path.replace(/[^\w/.-]+/g, (text) =>
    Buffer.from(text).toString('hex').replace(/../g, '%$&'),
  );
}

// A session bus of a test's own, and clients of it.

import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { until } from './processes.ts';
import { Session } from './session.ts';

export const DAEMON = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

/** All of it closes when the test ends. `config` holds more elements for the daemon's file. */
export function startPrivateBus(config = (_home: string) => '') {
  const session = new Session();
  onTestFinished(() => session.close());
  return addPrivateBus(session, config);
}

/** For whatever the session starts from now on. */
export async function addPrivateBus(session: Session, config = (_home: string) => '') {
  const socket = join(session.env.XDG_RUNTIME_DIR!, 'bus');
  writeFileSync(
    join(session.home, 'bus.conf'),
    `<busconfig><listen>unix:path=${socket}</listen>${config(session.home)}<policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`,
  );
  const daemon = session.start('dbus-daemon', [
    '--nofork',
    '--print-address',
    '--config-file=bus.conf',
  ]);
  await until('the bus', () => daemon.stdout() && existsSync(socket));
  session.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${socket}`;

  /** A client that owns `names`. */
  const connect = async (...names: string[]) => {
    const losses: string[] = [];
    const bus = Bus.openSession(session.env, (reason) => losses.push(reason));
    onTestFinished(() => bus.close());
    await bus.call({ ...DAEMON, member: 'GetId' });
    for (const name of names) {
      await bus.call({ ...DAEMON, member: 'RequestName', signature: 'su', body: [name, 0] });
    }
    return Object.assign(bus, { losses });
  };
  return { session, daemon, connect };
}

// Stands in for logind and GDM on a login's private system bus. GNOME Shell has no lock screen
// without them, and they let a test lock and unlock as `loginctl` does, with no password.

import type { Login } from './login.ts';

const SCRIPT = `
const { Gio, GLib } = imports.gi;
const SESSION = '/org/freedesktop/login1/session/only';
const serve = (path, name, members, object) => {
  const xml = '<node><interface name="' + name + '">' + members + '</interface></node>';
  const served = Gio.DBusExportedObject.wrapJSObject(xml, object);
  served.export(Gio.DBus.system, path);
  return served;
};
const tell = (signal) => Gio.DBus.system.emit_signal(null, SESSION, 'org.freedesktop.login1.Session', signal, null);
globalThis.served = [
  serve('/org/gnome/DisplayManager/Manager', 'org.gnome.DisplayManager.Manager',
    '<property name="Version" type="s" access="read"/>', { Version: '43.0' }),
  serve('/org/freedesktop/login1', 'org.freedesktop.login1.Manager',
    '<method name="GetSession"><arg type="s" direction="in"/><arg type="o" direction="out"/></method>' +
    '<method name="LockSessions"/><method name="UnlockSessions"/>',
    { GetSession: () => SESSION, LockSessions: () => tell('Lock'), UnlockSessions: () => tell('Unlock') }),
];
for (const name of ['org.gnome.DisplayManager', 'org.freedesktop.login1'])
  Gio.DBus.system.own_name(name, Gio.BusNameOwnerFlags.NONE, null, null);
new GLib.MainLoop(null, false).run();`;

/** After the buses, and before the compositor. */
export async function startSeat(login: Login): Promise<void> {
  login.env.XDG_SESSION_ID = 'only';
  const seat = login.start(['gjs', '-c', SCRIPT]);
  const wait = login.start(['gdbus', 'wait', '--system', '--timeout=60', 'org.freedesktop.login1']);
  if ((await wait.exited) !== 0) throw new Error(`No stand-in for logind: ${seat.stderr()}`);
}

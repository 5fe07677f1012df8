import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENSION_FOLDER } from '../../../src/common/gnome-protocol.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { IS_DEBIAN_12 } from '../debian.ts';
import { until } from '../processes.ts';
import { PROGRAM, type Session } from '../session.ts';
import { WALLPAPER, WALLPAPER_NAME } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, SLOW_START_MS, type Env } from './login.ts';
import { startSeat } from './seat.ts';

/** As it was first released. Users go on running that until they next log in. */
const RELEASED_EXTENSION = join(
  packageRoot(),
  'test/samples/gnome-extension-1',
  IS_DEBIAN_12 ? 'legacy' : 'module',
);

/** A flag for Shell. It then draws on no screen of ours, which spares it the cost of nesting. */
export const HEADLESS = '--headless';

/** What the Shell of each session has logged so far. */
export const SHELL_LOGS = new WeakMap<Session, () => string>();

/** What `xpenguins install` and `gsettings` need to act on the Shell of this session. */
export function gnomeUserEnv(session: Session): Env {
  const HOME = join(session.home, 'login');
  return { HOME, XDG_CURRENT_DESKTOP: 'GNOME', GSETTINGS_BACKEND: 'keyfile' };
}

/** `settings` are more variables for Shell, as NAME=VALUE, and more flags. */
export function startGnomeShell(
  session: Session,
  client: XClient,
  settings: readonly string[],
): Promise<Env> {
  return logIn(session, client, settings, 'none');
}

export function startGnomeShellWithExtension(
  session: Session,
  client: XClient,
  settings: readonly string[],
): Promise<Env> {
  return logIn(session, client, settings, 'current');
}

export function startGnomeShellWithReleasedExtension(
  session: Session,
  client: XClient,
  settings: readonly string[],
): Promise<Env> {
  return logIn(session, client, settings, 'released');
}

async function logIn(
  session: Session,
  client: XClient,
  settings: readonly string[],
  extension: 'none' | 'current' | 'released',
): Promise<Env> {
  const login = new Login(session, { acceptsRoot: true });
  await login.startBuses();
  await startSeat(login);
  login.write('.config/glib-2.0/settings/keyfile', [
    '[org/gnome/shell]',
    "welcome-dialog-last-shown-version='999'",
    '[org/gnome/desktop/background]',
    "picture-options='none'",
    `primary-color='${WALLPAPER_NAME}'`,
    '[org/gnome/desktop/interface]',
    'enable-hot-corners=false',
    '[org/gnome/mutter]',
    'center-new-windows=true',
    '[org/gnome/desktop/notifications]',
    'show-banners=false',
  ]);
  if (extension !== 'none') {
    const install = login.start([process.execPath, PROGRAM, 'install'], gnomeUserEnv(session));
    if ((await install.exited) !== 0) throw new Error(install.stderr());
  }
  if (extension === 'released') {
    cpSync(RELEASED_EXTENSION, join(login.home, '.local/share', EXTENSION_FOLDER), {
      recursive: true,
    });
  }
  const { width, height } = client.screenshot();
  const flags = settings.filter((each) => each.startsWith('--'));
  const shell = login.start(
    [
      'env',
      ...settings.filter((each) => !flags.includes(each)),
      'gnome-shell',
      flags.includes(HEADLESS) ? `--virtual-monitor=${width}x${height}` : '--nested',
      '--wayland',
      '--wayland-display=wl',
      '--sm-disable',
      ...flags,
    ],
    { GSETTINGS_BACKEND: 'keyfile', MUTTER_DEBUG_DUMMY_MODE_SPECS: `${width}x${height}` },
  );
  const log = (): string => shell.stdout() + shell.stderr();
  SHELL_LOGS.set(session, log);
  await until('GNOME Shell', () => log().includes('GNOME Shell started'), SLOW_START_MS);
  // It starts in the overview.
  if (flags.includes(HEADLESS)) {
    const shellObject = ['org.gnome.Shell', '/org/gnome/Shell', 'org.gnome.Shell'];
    await login.start([
      'busctl',
      '--user',
      'set-property',
      ...shellObject,
      'OverviewActive',
      'b',
      'false',
    ]).exited;
  } else {
    session.run('xdotool', 'mousemove', 5, 384, 'key', 'Escape');
    await until('the wallpaper', () => client.screenshot().at(5, 100) === WALLPAPER);
  }
  const cookie = readdirSync(login.home).find((name) => name.startsWith('.mutter-Xwaylandauth'))!;
  return {
    DISPLAY: /public X11 display (:\d+)/.exec(log())![1],
    XAUTHORITY: join(login.home, cookie),
    WAYLAND_DISPLAY: join(login.home, 'wl'),
    DBUS_SESSION_BUS_ADDRESS: login.env.DBUS_SESSION_BUS_ADDRESS,
  };
}

// How each real desktop starts on Xvfb.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getSelectionOwner } from '../../src/platform/x11/protocol/queries.ts';
import { IS_DEBIAN_12 } from './debian.ts';
import { until, type Running } from './processes.ts';
import type { Session } from './session.ts';
import { WALLPAPER, WALLPAPER_NAME } from './wallpaper.ts';
import { WAYLAND_DESKTOPS } from './wayland-desktops.ts';
import type { XClient } from './x-client.ts';

export { WALLPAPER };

/** From Plasma 6 on, the bus does not start the program that KWin's keys need. */
const START_SHORTCUTS = IS_DEBIAN_12
  ? ''
  : 'XDG_SESSION_TYPE=x11 /usr/lib/*/libexec/kglobalacceld & gdbus wait -e -t 30 org.kde.kglobalaccel;';

const WINDOW_MANAGERS = {
  'no window manager': [],
  openbox: ['openbox'],
  'openbox with picom': ['openbox'],
  xfwm4: ['dbus-run-session', 'xfwm4', '--compositor=on'],
  mutter: ['dbus-run-session', 'mutter', '--x11', '--sm-disable'],
  kwin_x11: [
    'dbus-run-session',
    'sh',
    '-c',
    `printf %s "$DBUS_SESSION_BUS_ADDRESS" > kwin.bus; ${START_SHORTCUTS} KWIN_COMPOSE=O2 exec kwin_x11`,
  ],
  i3: ['i3', '-c', 'i3.config'],
} satisfies Record<string, string[]>;

type X11Name = keyof typeof WINDOW_MANAGERS;
export type DesktopName = X11Name | keyof typeof WAYLAND_DESKTOPS;
export const COMPOSITED: readonly DesktopName[] = [
  'openbox with picom',
  'xfwm4',
  'mutter',
  'kwin_x11',
];

const isX11 = (name: DesktopName): name is X11Name => name in WINDOW_MANAGERS;

export function hasCompositor(client: XClient): boolean {
  return Boolean(getSelectionOwner(client.x, client.atom('_NET_WM_CM_S0'))());
}

export async function startPicom(
  session: Session,
  client: XClient,
  ...args: string[]
): Promise<Running> {
  const picom = session.start('picom', ['--backend', 'xrender', '--config', '/dev/null', ...args]);
  await until('picom', () => hasCompositor(client));
  return picom;
}

/** Presses Alt+Shift+F12. A KWin that has just started may miss it, so it is asked what it did. */
export async function toggleKwinCompositing(session: Session): Promise<void> {
  const state = (): string =>
    session
      .run(
        'dbus-send',
        `--bus=${readFileSync(join(session.home, 'kwin.bus'), 'utf8')}`,
        '--print-reply=literal',
        '--dest=org.kde.KWin',
        '/Compositor',
        'org.freedesktop.DBus.Properties.Get',
        'string:org.kde.kwin.Compositing',
        'string:active',
      )
      .trim();
  const before = state();
  await until('KWin to take the key', () => {
    session.run('xdotool', 'key', 'alt+shift+F12');
    return until('its compositing to change', () => state() !== before, 5000);
  });
}

/** A window manager announces itself before it listens, and may miss the first window. */
export async function windowManagerReady(client: XClient): Promise<void> {
  const listed = () => client.words(client.server.root, '_NET_CLIENT_LIST');
  await until('the window manager', async () => {
    const probe = client.open({ x: 0, y: 0, width: 50, height: 50 });
    const isManaged = await until('the probe', () => listed().includes(probe), 300).catch(
      () => false,
    );
    client.destroy(probe);
    return isManaged && until('the probe to go', () => !listed().includes(probe));
  });
}

/** Gives the environment that programs on the desktop need. `extra` is for a Wayland compositor. */
export async function startDesktop(
  name: DesktopName,
  session: Session,
  client: XClient,
  extra: readonly string[] = [],
): Promise<NodeJS.ProcessEnv> {
  if (!isX11(name)) return WAYLAND_DESKTOPS[name](session, client, extra);
  session.run('xsetroot', '-solid', WALLPAPER_NAME);
  const [command, ...args]: string[] = WINDOW_MANAGERS[name];
  if (command === undefined) return {};

  writeFileSync(join(session.home, 'i3.config'), '# i3 config file (v4)\nfont pango:monospace 8\n');
  session.start(command, args);
  await windowManagerReady(client);
  if (name === 'openbox with picom') await startPicom(session, client, '--shadow');
  if (!COMPOSITED.includes(name)) return {};

  // Compositors hide the root window; a desktop shows its wallpaper in a window, and so do we.
  await until('compositing', () => hasCompositor(client));
  const { width, height } = client.screenshot();
  client.wallpaper = client.open(
    { x: 0, y: 0, width, height },
    { type: 'DESKTOP', backgroundPixel: WALLPAPER },
  );
  await until('the wallpaper', () => client.screenshot().at(5, 300) === WALLPAPER);
  return {};
}

// How each real desktop starts on Xvfb.

import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getSelectionOwner } from '../../src/platform/x11/protocol/queries.ts';
import { until, type Running } from './processes.ts';
import type { Session } from './session.ts';
import type { XClient } from './x-client.ts';

/** Pure blue: a shadow on it has no red, and every window's edge has some. */
export const WALLPAPER = 0x0000c0;
const WALLPAPER_NAME = '#0000c0';

const WINDOW_MANAGERS = {
  'no window manager': [],
  openbox: ['openbox'],
  'openbox with picom': ['openbox'],
  xfwm4: ['dbus-run-session', 'xfwm4', '--compositor=on'],
  mutter: ['dbus-run-session', 'mutter', '--x11', '--sm-disable'],
  kwin_x11: ['dbus-run-session', 'env', 'KWIN_COMPOSE=O2', 'kwin_x11'],
  i3: ['i3', '-c', 'i3.config'],
  sway: [],
  'mutter on Wayland': [],
} satisfies Record<string, string[]>;

export type DesktopName = keyof typeof WINDOW_MANAGERS;
export const COMPOSITED: readonly DesktopName[] = [
  'openbox with picom',
  'xfwm4',
  'mutter',
  'kwin_x11',
];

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

/** A window manager announces itself before it listens, and may miss the first window. */
export async function windowManagerReady(client: XClient): Promise<void> {
  const listed = () => client.words(client.server.root, '_NET_CLIENT_LIST');
  await until('the window manager', async () => {
    const probe = client.open({ x: 0, y: 0, width: 50, height: 50 });
    await sleep(200);
    const isManaged = listed().includes(probe);
    client.destroy(probe);
    return isManaged && until('the probe to go', () => !listed().includes(probe));
  });
}

/** Gives the environment that programs on the desktop need. */
export async function startDesktop(
  name: DesktopName,
  session: Session,
  client: XClient,
): Promise<NodeJS.ProcessEnv> {
  if (name === 'sway') return startSway(session);
  if (name === 'mutter on Wayland') return startWaylandMutter(session);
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
  client.open({ x: 0, y: 0, width, height }, { type: 'DESKTOP', backgroundPixel: WALLPAPER });
  await until('the wallpaper', () => client.screenshot().at(5, 300) === WALLPAPER);
  return {};
}

/** Nested in the Xvfb, which gives it a real pointer and us its pixels. */
async function startSway(session: Session): Promise<NodeJS.ProcessEnv> {
  const folder = join(session.home, 'sway');
  mkdirSync(folder);
  chmodSync(folder, 0o777);
  chmodSync(session.home, 0o755);
  const isRoot = process.getuid?.() === 0;
  const config = [
    `output * bg ${WALLPAPER_NAME} solid_color`,
    'xwayland force',
    'focus_follows_mouse no',
    'for_window [app_id="floating"] floating enable, resize set 600 200, move absolute position 200 400',
    `exec ${isRoot ? 'xhost +si:localuser:root && ' : ''}env > ${folder}/new && mv ${folder}/new ${folder}/env`,
  ];
  writeFileSync(join(folder, 'config'), `${config.join('\n')}\n`);
  // sway refuses to run as root.
  const asUser = isRoot ? ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'] : [];
  const [command, ...args] = [...asUser, 'sway', '-c', join(folder, 'config')];
  session.start(command, args, {
    HOME: folder,
    XDG_RUNTIME_DIR: folder,
    WLR_BACKENDS: 'x11',
    WLR_RENDERER: 'pixman',
  });
  const read = await environmentIn(join(folder, 'env'));
  return {
    DISPLAY: read('DISPLAY'),
    SWAYSOCK: read('SWAYSOCK'),
    WAYLAND_DISPLAY: join(folder, read('WAYLAND_DISPLAY')),
  };
}

async function startWaylandMutter(session: Session): Promise<NodeJS.ProcessEnv> {
  const file = join(session.home, 'mutter-env');
  const client = ['sh', '-c', 'env > "$0.new" && mv "$0.new" "$0" && exec sleep infinity', file];
  session.start('dbus-run-session', ['--', 'mutter', '--wayland', '--nested', '--', ...client]);
  const read = await environmentIn(file);
  return { DISPLAY: read('DISPLAY'), XAUTHORITY: read('XAUTHORITY') };
}

/** Waits for a compositor's first client to write its environment down. */
async function environmentIn(file: string): Promise<(name: string) => string> {
  await until('the compositor', () => existsSync(file));
  const text = readFileSync(file, 'utf8');
  return (name) => new RegExp(`^${name}=(.*)`, 'm').exec(text)![1];
}

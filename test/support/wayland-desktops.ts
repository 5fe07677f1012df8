// Wayland desktops, each nested in the Xvfb, which gives it a real pointer and us its pixels.

import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { until, type Running } from './processes.ts';
import type { Session } from './session.ts';
import { WALLPAPER, WALLPAPER_NAME } from './wallpaper.ts';
import type { XClient } from './x-client.ts';

type Env = NodeJS.ProcessEnv;

const NOBODY = 65534;
const IS_ROOT = process.getuid?.() === 0;
const SLOW_START_MS = 90_000;

/** A home, a runtime folder and buses for a compositor. Some refuse to run as root. */
class Login {
  readonly home: string;
  readonly env: Env;

  constructor(private readonly session: Session) {
    this.home = join(session.home, 'login');
    chmodSync(session.home, 0o755);
    this.makeFolder(this.home);
    this.env = { HOME: this.home, XDG_RUNTIME_DIR: this.home, LIBGL_ALWAYS_SOFTWARE: '1' };
  }

  write(name: string, lines: readonly string[]): string {
    const path = join(this.home, name);
    this.makeFolder(dirname(path));
    writeFileSync(path, `${lines.join('\n')}\n`, { mode: 0o755 });
    if (IS_ROOT) chownSync(path, NOBODY, NOBODY);
    return path;
  }

  start(words: readonly string[], env: Env = {}): Running {
    const asUser = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
    const [command, ...args] = [...(IS_ROOT ? asUser : []), ...words];
    return this.session.start(command, args, { ...this.env, ...env });
  }

  /** Both are private, and start no services: the machine's own buses are never touched. */
  async startBuses(): Promise<void> {
    for (const kind of ['SESSION', 'SYSTEM']) {
      const socket = join(this.home, `bus-${kind}`);
      const config = this.write(`bus-${kind}.conf`, [
        `<busconfig><listen>unix:path=${socket}</listen><policy context="default">`,
        '<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>',
        '</policy></busconfig>',
      ]);
      this.start(['dbus-daemon', '--nofork', `--config-file=${config}`]);
      await until('a bus', () => existsSync(socket));
      this.env[`DBUS_${kind}_BUS_ADDRESS`] = `unix:path=${socket}`;
    }
  }

  /** A script for the compositor to run: it lets the tests in, and notes where the displays are. */
  get greeter(): string {
    return this.write('greet', [
      '#!/bin/sh',
      IS_ROOT ? 'xhost +si:localuser:root' : '',
      'env > "$HOME/new" && mv "$HOME/new" "$HOME/env"',
    ]);
  }

  async greeted(...names: string[]): Promise<Env> {
    const file = join(this.home, 'env');
    const text = await until('the compositor', () => readFileSync(file, 'utf8'), SLOW_START_MS);
    const read = (name: string): string => new RegExp(`^${name}=(.*)`, 'm').exec(text)![1];
    return {
      WAYLAND_DISPLAY: join(this.home, read('WAYLAND_DISPLAY')),
      ...Object.fromEntries(['DISPLAY', ...names].map((name) => [name, read(name)])),
    };
  }

  private makeFolder(path: string): void {
    if (existsSync(path)) return;
    this.makeFolder(dirname(path));
    mkdirSync(path, { mode: 0o700 });
    if (IS_ROOT) chownSync(path, NOBODY, NOBODY);
  }
}

/** `config` holds more lines for sway's file. */
function startSway(session: Session, _client: XClient, config: readonly string[]): Promise<Env> {
  const login = new Login(session);
  const file = login.write('config', [
    `output * bg ${WALLPAPER_NAME} solid_color`,
    'xwayland force',
    'focus_follows_mouse no',
    'for_window [app_id="floating"] floating enable, resize set 600 200, move absolute position 200 400',
    ...config,
    `exec ${login.greeter}`,
  ]);
  login.start(['sway', '-c', file], { WLR_BACKENDS: 'x11', WLR_RENDERER: 'pixman' });
  return login.greeted('SWAYSOCK');
}

/** One X screen in one Wayland window. */
async function startRootfulXwayland(session: Session, client: XClient): Promise<Env> {
  const { WAYLAND_DISPLAY } = await startSway(session, client, ['default_border none']);
  const xwayland = session.start('Xwayland', ['-displayfd', '1', '-noreset'], { WAYLAND_DISPLAY });
  const number = await until('Xwayland', () => /^(\d+)\n/.exec(xwayland.stdout())?.[1]);
  const env = { DISPLAY: `:${number}` };
  await session.start('xsetroot', ['-solid', WALLPAPER_NAME], env).exited;
  return env;
}

async function startGnomeShell(session: Session, client: XClient): Promise<Env> {
  const login = new Login(session);
  await login.startBuses();
  login.write('.config/glib-2.0/settings/keyfile', [
    '[org/gnome/shell]',
    "welcome-dialog-last-shown-version='999'",
    '[org/gnome/desktop/background]',
    "picture-options='none'",
    `primary-color='${WALLPAPER_NAME}'`,
    '[org/gnome/desktop/interface]',
    'enable-hot-corners=false',
  ]);
  const { width, height } = client.screenshot();
  const shell = login.start(
    ['gnome-shell', '--nested', '--wayland', '--wayland-display=wl', '--sm-disable'],
    { GSETTINGS_BACKEND: 'keyfile', MUTTER_DEBUG_DUMMY_MODE_SPECS: `${width}x${height}` },
  );
  const log = (): string => shell.stdout() + shell.stderr();
  await until('GNOME Shell', () => log().includes('GNOME Shell started'), SLOW_START_MS);
  // It starts in the overview.
  session.run('xdotool', 'mousemove', 5, height / 2, 'key', 'Escape');
  await until('the wallpaper', () => client.screenshot().at(5, height - 5) === WALLPAPER);
  const cookie = readdirSync(login.home).find((name) => name.startsWith('.mutter-Xwaylandauth'))!;
  return {
    DISPLAY: /public X11 display (:\d+)/.exec(log())![1],
    XAUTHORITY: join(login.home, cookie),
    WAYLAND_DISPLAY: join(login.home, 'wl'),
  };
}

/** `flags` are more for KWin. */
async function startPlasma(
  session: Session,
  client: XClient,
  flags: readonly string[],
): Promise<Env> {
  const login = new Login(session);
  await login.startBuses();
  // The installed file asks for a capability that containers lack; a copy asks for none.
  const kwin = join(login.home, 'kwin_wayland');
  copyFileSync(session.run('which', 'kwin_wayland').trim(), kwin);
  const { width, height } = client.screenshot();
  const nesting = ['--x11-display', session.display, `--width=${width}`, `--height=${height}`];
  login.start([kwin, ...nesting, '--xwayland', '--no-lockscreen', ...flags, login.greeter], {
    KWIN_COMPOSE: 'Q',
  });
  const env = await login.greeted();
  const qt = { ...env, QT_QPA_PLATFORM: 'wayland', QT_QUICK_BACKEND: 'software' };
  const daemon = session.run('dpkg-query', '--listfiles', 'kactivitymanagerd');
  login.start([/^.*libexec\/kactivitymanagerd$/m.exec(daemon)![0]], qt);
  const isOnBus = async (name: string): Promise<boolean> =>
    (await login.start(['gdbus', 'wait', '--session', '--timeout=30', name]).exited) === 0;
  await until('the activity manager', () => isOnBus('org.kde.ActivityManager'));
  login.start(['plasmashell', '--no-respawn'], qt);
  const workArea = async (): Promise<string> => {
    const xprop = session.start('xprop', ['-root', '_NET_WORKAREA'], env);
    await xprop.exited;
    return xprop.stdout();
  };
  const hasPanel = async (): Promise<boolean> =>
    Number(/= (?:\d+, ){3}(\d+)/.exec(await workArea())?.[1]) < height;
  await until("Plasma's panel", hasPanel, SLOW_START_MS);
  return env;
}

export const WAYLAND_DESKTOPS = {
  sway: startSway,
  'rootful Xwayland': startRootfulXwayland,
  'GNOME Shell': startGnomeShell,
  Plasma: startPlasma,
};

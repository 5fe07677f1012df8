import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../processes.ts';
import type { Session } from '../session.ts';
import { WALLPAPER, WALLPAPER_NAME } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, SLOW_START_MS, type Env } from './login.ts';
import { startSeat } from './seat.ts';

export async function startGnomeShell(session: Session, client: XClient): Promise<Env> {
  const login = new Login(session);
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

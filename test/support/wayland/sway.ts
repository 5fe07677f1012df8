import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Desk } from '../desk.ts';
import { until, type Running } from '../processes.ts';
import type { Session } from '../session.ts';
import { WALLPAPER_NAME } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, type Env } from './login.ts';

/** swaybg stretches one pixel for a plain colour, which wlroots' software renderer blurs. */
export function writeWallpaper(session: Session): string {
  const picture = join(session.home, 'wallpaper.png');
  session.run('convert', '-size', '64x64', `xc:${WALLPAPER_NAME}`, picture);
  return picture;
}

/** `config` holds more lines for sway's file. */
export function startSway(
  session: Session,
  client: XClient,
  config: readonly string[],
): Promise<Env> {
  // It looks these up without making them, and needs them to hear that an output is unplugged.
  for (const name of ['WM_PROTOCOLS', 'WM_DELETE_WINDOW']) client.atom(name);
  const login = new Login(session);
  const file = login.write('config', [
    `output * bg ${writeWallpaper(session)} tile`,
    'xwayland force',
    'focus_follows_mouse no',
    'for_window [app_id="floating"] floating enable, resize set 600 200, move absolute position 200 400',
    ...config,
    `exec ${login.greeter}`,
  ]);
  login.start(['sway', '-c', file], { WLR_BACKENDS: 'x11', WLR_RENDERER: 'pixman' });
  return login.greeted('SWAYSOCK');
}

export const compositorPid = (desk: Desk): number =>
  Number(/(\d+)\.sock$/.exec(desk.env.SWAYSOCK!)![1]);

/** An empty bar, which reserves its room. It runs on any compositor with a layer shell. */
export function startWaybar(desk: Desk, position: 'top' | 'bottom', height: number): Running {
  const config = join(desk.session.home, `${position}-bar.json`);
  writeFileSync(config, JSON.stringify({ position, height }));
  return desk.session.start('dbus-run-session', ['--', 'waybar', '-c', config], desk.env);
}

/** One X screen in one Wayland window. */
export async function startRootfulXwayland(session: Session, client: XClient): Promise<Env> {
  const { WAYLAND_DISPLAY } = await startSway(session, client, ['default_border none']);
  const xwayland = session.start('Xwayland', ['-displayfd', '1', '-noreset'], { WAYLAND_DISPLAY });
  const number = await until('Xwayland', () => /^(\d+)\n/.exec(xwayland.stdout())?.[1]);
  const env = { DISPLAY: `:${number}` };
  await session.start('xsetroot', ['-solid', WALLPAPER_NAME], env).exited;
  return env;
}

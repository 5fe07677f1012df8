import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { IS_DEBIAN_12 } from '../debian.ts';
import { until } from '../processes.ts';
import type { Session } from '../session.ts';
import type { XClient } from '../x-client.ts';
import { Login, SLOW_START_MS, type Env } from './login.ts';
import { startSeat } from './seat.ts';

/** `flags` are more for KWin. Several outputs share the screen, side by side. */
export async function startPlasma(
  session: Session,
  client: XClient,
  flags: readonly string[],
): Promise<Env> {
  const login = new Login(session, { acceptsRoot: true });
  Object.assign(login.env, {
    XDG_CURRENT_DESKTOP: 'KDE',
    KDE_SESSION_VERSION: IS_DEBIAN_12 ? '5' : '6',
    // Without its menu, KWin finds no entry that lets Plasma see windows, and the panel ignores them.
    XDG_MENU_PREFIX: IS_DEBIAN_12 ? 'kf5-' : 'plasma-',
  });
  await login.startBuses();
  await startSeat(login);
  login.write('.config/kscreenlockerrc', ['[Daemon]', 'Autolock=false']);
  // The installed file asks for a capability that containers lack; a copy asks for none.
  const kwin = join(login.home, 'kwin_wayland');
  copyFileSync(session.run('which', 'kwin_wayland').trim(), kwin);
  const { width, height } = client.screenshot();
  // KWin takes the size before scaling.
  const scale = Number(/--scale=([\d.]+)/.exec(flags.join())?.[1] ?? 1);
  const outputs = Number(/--output-count=(\d+)/.exec(flags.join())?.[1] ?? 1);
  const size = [
    `--width=${Math.round(width / outputs / scale)}`,
    `--height=${Math.round(height / scale)}`,
  ];
  const nesting = ['--x11-display', session.display, ...size];
  login.start([kwin, ...nesting, '--xwayland', ...flags, login.greeter], {
    KWIN_COMPOSE: 'Q',
  });
  const env = await login.greeted();
  if (outputs > 1) spreadOutputs(session, width / outputs);
  const qt = { ...env, QT_QPA_PLATFORM: 'wayland', QT_QUICK_BACKEND: 'software' };
  if (!IS_DEBIAN_12 && scale !== 1) {
    // KWin 6 makes its window that much larger, but then chooses each output's scale anew.
    const changes = Array.from({ length: outputs }, (_, index) => [
      `output.X11-${index}.scale.${scale}`,
      `output.X11-${index}.position.${Math.round((index * width) / outputs / scale)},0`,
    ]);
    await until(
      'the scale',
      async () => (await login.start(['kscreen-doctor', ...changes.flat()], qt).exited) === 0,
    );
  }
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
  return { ...env, DBUS_SESSION_BUS_ADDRESS: login.env.DBUS_SESSION_BUS_ADDRESS };
}

/** Each output is a window, and with no window manager they all lie in the corner. */
function spreadOutputs(session: Session, width: number): void {
  const tree = session.run('xwininfo', '-root', '-children');
  const windows = tree.match(new RegExp(`0x\\w+(?=.* ${width}x\\d+\\+0\\+0)`, 'g'))!;
  windows
    .toReversed()
    .forEach((window, index) => session.run('xdotool', 'windowmove', window, index * width, 0));
}

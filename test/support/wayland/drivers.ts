// What differs from desktop to desktop for a user: panels, workspaces, maximising and locking.

import { join } from 'node:path';
import type { Rect } from '../../../src/common/geometry.ts';
import { Desk } from '../desk.ts';
import type { GtkWindow } from '../gtk-window.ts';
import { until } from '../processes.ts';
import type { Screenshot } from '../screenshot.ts';
import { gnomeUserEnv } from './gnome.ts';

export type Scale = 1 | 2;
/** GNOME allows scale 2 only where that leaves 800x480. */
const SIZES = { 1: '1024x768', 2: '1600x1000' };

export interface Driver {
  readonly desk: Desk;
  /** How much of the screen's bottom a panel takes, before scaling. */
  readonly panelHeight: number;
  /** What changes by itself. */
  readonly clocks: readonly Rect[];
  goToWorkspace(number: 1 | 2): void;
  maximise(window: GtkWindow): void;
  /** The function it gives unlocks. */
  lock(): () => unknown;
  /** Tells the lock screen from a black one, and from the desktop. */
  showsLock(shot: Screenshot): boolean;
}

function callBus(desk: Desk, kind: 'SESSION' | 'SYSTEM', ...words: string[]): void {
  const bus = `--bus=unix:path=${join(desk.session.home, 'login', `bus-${kind}`)}`;
  const [destination, ...call] = words;
  desk.session.run('dbus-send', bus, '--print-reply', `--dest=${destination}`, ...call);
}

function lockThroughLogind(desk: Desk): () => void {
  const call = (method: string): void =>
    callBus(
      desk,
      'SYSTEM',
      'org.freedesktop.login1',
      '/org/freedesktop/login1',
      `org.freedesktop.login1.Manager.${method}`,
    );
  call('LockSessions');
  return () => call('UnlockSessions');
}

/** Plasma and GNOME both write the time there, in large white figures. */
function showsLargeClock(shot: Screenshot): boolean {
  const middle = { x: shot.width / 4, y: 50, width: shot.width / 2, height: shot.height / 2 };
  return shot.countWhere((x, y) => (shot.at(x, y) & 0xf0f0f0) === 0xf0f0f0, middle) > 500;
}

async function openSway(scale: Scale): Promise<Driver> {
  const bar = (edge: string): string[] => ['bar {', `position ${edge}`, 'height 30', '}'];
  const desk = await Desk.openShared('sway', SIZES[scale], [
    `output * mode ${SIZES[scale]} scale ${scale}`,
    'for_window [title=".*"] floating enable',
    ...bar('top'),
    ...bar('bottom'),
  ]);
  const sway = (command: string): string =>
    desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, command);
  return {
    desk,
    panelHeight: 30,
    clocks: [],
    goToWorkspace: (number) => sway(`workspace ${number}`),
    // A lone tile is as near as sway comes.
    maximise: ({ look }) => sway(`[title="${look.title}"] floating disable`),
    lock: () => desk.session.start('swaylock', ['--color', '112233'], desk.env).kill,
    showsLock: (shot) => shot.at(5, 5) === 0x112233,
  };
}

async function openPlasma(scale: Scale): Promise<Driver> {
  const desk = await Desk.openShared('Plasma', SIZES[scale], [`--scale=${scale}`]);
  const kwin = (...call: string[]): void => callBus(desk, 'SESSION', 'org.kde.KWin', ...call);
  const create = 'org.kde.KWin.VirtualDesktopManager.createDesktop';
  kwin('/VirtualDesktopManager', create, 'uint32:1', 'string:Second');
  const { width, height } = desk.client.screenshot();
  return {
    desk,
    panelHeight: 44,
    clocks: [
      { x: width - 284 * scale, y: height - 44 * scale, width: 284 * scale, height: 44 * scale },
    ],
    goToWorkspace: (number) => kwin('/KWin', 'org.kde.KWin.setCurrentDesktop', `int32:${number}`),
    maximise: (window) => window.order('maximize'),
    lock: () => lockThroughLogind(desk),
    showsLock: showsLargeClock,
  };
}

async function openGnome(scale: Scale): Promise<Driver> {
  const desk = await Desk.openShared('GNOME Shell with the extension', SIZES[scale], [
    `MUTTER_DEBUG_DUMMY_MONITOR_SCALES=${scale}`,
  ]);
  // As in any GNOME session, this tells X11's programs the scale.
  desk.session.start('/usr/libexec/gsd-xsettings', [], {
    ...desk.env,
    ...gnomeUserEnv(desk.session),
  });
  await until("GNOME's settings for X11", async () => {
    const xrdb = desk.session.start('xrdb', ['-query'], desk.env);
    await xrdb.exited;
    return xrdb.stdout().includes(`Xft.dpi:\t${96 * scale}`);
  });
  const { width } = desk.client.screenshot();
  return {
    desk,
    panelHeight: 0,
    clocks: [{ x: width / 2 - 92 * scale, y: 0, width: 184 * scale, height: 32 * scale }],
    goToWorkspace: (number) =>
      desk.session.run('xdotool', 'key', `ctrl+alt+${number === 1 ? 'Left' : 'Right'}`),
    maximise: (window) => window.order('maximize'),
    lock: () => lockThroughLogind(desk),
    showsLock: (shot) => {
      // Its shield fades to black, until the pointer moves.
      if (shot.at(5, shot.height - 5) === 0)
        desk.session.run('xdotool', 'mousemove', 50, 50, 'mousemove', 60, 60);
      return showsLargeClock(shot);
    },
  };
}

export const DRIVERS = {
  sway: openSway,
  Plasma: openPlasma,
  'GNOME Shell with the extension': openGnome,
};

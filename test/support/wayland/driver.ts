// What differs from desktop to desktop for a user: panels, workspaces, maximising and locking.

import { join } from 'node:path';
import type { Rect } from '../../../src/common/geometry.ts';
import type { Desk } from '../desk.ts';
import type { GtkWindow } from '../gtk-window.ts';
import type { Screenshot } from '../screenshot.ts';

export type Scale = 1 | 2;
/** GNOME allows scale 2 only where that leaves 800x480. */
export const SIZES = { 1: '1024x768', 2: '1600x1000' };

export interface Driver {
  readonly desk: Desk;
  /** How much of the screen's bottom a panel takes, before scaling. */
  readonly panelHeight: number;
  /** How far that panel floats above the screen's bottom, until a window comes near and it sinks. */
  readonly panelGap?: number;
  /** What changes by itself. */
  readonly clocks: readonly Rect[];
  goToWorkspace(number: 1 | 2): void;
  maximise(window: GtkWindow): void;
  /** The function it gives unlocks. */
  lock(): () => unknown;
  /** Tells the lock screen from a black one, and from the desktop. */
  showsLock(shot: Screenshot): boolean;
}

export function callBus(desk: Desk, kind: 'SESSION' | 'SYSTEM', ...words: string[]): void {
  const bus = `--bus=unix:path=${join(desk.session.home, 'login', `bus-${kind}`)}`;
  const [destination, ...call] = words;
  desk.session.run('dbus-send', bus, '--print-reply', `--dest=${destination}`, ...call);
}

export function lockThroughLogind(desk: Desk): () => void {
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
export function showsLargeClock(shot: Screenshot): boolean {
  const middle = { x: shot.width / 4, y: 50, width: shot.width / 2, height: shot.height / 2 };
  return shot.countWhere((x, y) => (shot.at(x, y) & 0xf0f0f0) === 0xf0f0f0, middle) > 500;
}

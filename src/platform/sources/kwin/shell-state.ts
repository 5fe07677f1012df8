// What KWin tells on the bus, and not to scripts.

import type { Bus } from '../../dbus/bus.ts';
import { watchProperty, watchScreenSaver } from '../../dbus/watch-state.ts';

export interface ShellState {
  readonly isLocked: boolean;
  /** Show Desktop has put the windows aside. */
  readonly showsDesktop: boolean;
}

type Tell = (change: Partial<ShellState>) => void;

const LOCKER = 'org.freedesktop.ScreenSaver';
const KWIN = 'org.kde.KWin';

export function watchShellState(bus: Bus, tell: Tell): void {
  const locker = { destination: LOCKER, path: '/ScreenSaver', interface: LOCKER };
  watchScreenSaver(bus, locker, (isLocked) => tell({ isLocked }));

  const kwin = { path: '/KWin', interface: KWIN };
  const setShowing = (value: unknown): void => tell({ showsDesktop: value === true });
  watchProperty(bus, { ...kwin, destination: KWIN }, 'showingDesktop', setShowing);
  // KWin has a signal of its own for this property.
  bus.onSignal({ ...kwin, sender: KWIN, member: 'showingDesktopChanged' }, ([value]) =>
    setShowing(value),
  );
}

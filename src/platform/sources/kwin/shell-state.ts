// What KWin tells on the bus, and not to scripts.

import type { Bus } from '../../dbus/bus.ts';
import { PROPERTIES } from '../../dbus/export-object.ts';
import { Variant } from '../../dbus/values.ts';

export interface ShellState {
  readonly isLocked: boolean;
  /** Show Desktop has put the windows aside. */
  readonly showsDesktop: boolean;
}

type Tell = (change: Partial<ShellState>) => void;

const LOCKER = 'org.freedesktop.ScreenSaver';
const KWIN = 'org.kde.KWin';

export function watchShellState(bus: Bus, tell: Tell): void {
  const locker = { path: '/ScreenSaver', interface: LOCKER };
  const setLocked = ([value]: unknown[]): void => tell({ isLocked: value === true });
  bus.onSignal({ ...locker, sender: LOCKER, member: 'ActiveChanged' }, setLocked);
  bus.watchName(LOCKER, (destination) => {
    if (destination === null) return setLocked([]);
    bus.call({ ...locker, destination, member: 'GetActive' }).then(setLocked, keepAsItIs);
  });

  const setShowing = ([value]: unknown[]): void =>
    tell({ showsDesktop: (value instanceof Variant ? value.value : value) === true });
  const path = '/KWin';
  bus.onSignal(
    { sender: KWIN, path, interface: KWIN, member: 'showingDesktopChanged' },
    setShowing,
  );
  bus.watchName(KWIN, (destination) => {
    if (destination === null) return setShowing([]);
    const get = { destination, path, interface: PROPERTIES, member: 'Get' };
    const property = { signature: 'ss', body: [KWIN, 'showingDesktop'] };
    bus.call({ ...get, ...property }).then(setShowing, keepAsItIs);
  });
}

/** An old KWin lacks the property, and a stuck one is told of when its script stays silent. */
function keepAsItIs(): void {}

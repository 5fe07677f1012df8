// Whether GNOME has locked the screen, or switched the monitors off.

import type { Bus } from '../../dbus/bus.ts';
import { watchProperty, watchScreenSaver } from '../../dbus/watch-state.ts';

const SHIELD = {
  destination: 'org.gnome.Shell.ScreenShield',
  path: '/org/gnome/ScreenSaver',
  interface: 'org.gnome.ScreenSaver',
};
const DISPLAY_CONFIG = {
  destination: 'org.gnome.Mutter.DisplayConfig',
  path: '/org/gnome/Mutter/DisplayConfig',
  interface: 'org.gnome.Mutter.DisplayConfig',
};

export function watchScreen(bus: Bus, tell: (isUnseen: boolean) => void): void {
  let [isShielded, isOff] = [false, false];
  watchScreenSaver(bus, SHIELD, (isActive) => {
    isShielded = isActive;
    tell(isShielded || isOff);
  });
  watchProperty(bus, DISPLAY_CONFIG, 'PowerSaveMode', (mode) => {
    // The mode is 0 while they are on, and -1 if they cannot be switched off.
    isOff = Number(mode) > 0;
    tell(isShielded || isOff);
  });
}

// The phrases that notices are made of. The toons put them together, and the menu knows a notice by
// them, to say it in plain words and to offer its mend.

import { EXTENSION_UUID } from './gnome-protocol.ts';

export const Advice = {
  Install: 'run "xpenguins install", then log in again',
  Enable: `run "gnome-extensions enable ${EXTENSION_UUID}"`,
  Allow: 'allow them in the Extensions app',
  LogIn: 'log in again to start it',
} as const;

export const Outcome = {
  OnlyX11: 'toons see only X11 windows',
  OnlyFloor: 'toons keep to the floor',
} as const;

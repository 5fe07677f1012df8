import { openGnome } from './gnome-driver.ts';
import { openPlasma } from './plasma-driver.ts';
import { openSway } from './sway-driver.ts';

export const DRIVERS = {
  sway: openSway,
  Plasma: openPlasma,
  'GNOME Shell with the extension': openGnome,
};

// Wayland desktops, each nested in the Xvfb, which gives it a real pointer and us its pixels.

import {
  startGnomeShell,
  startGnomeShellWithExtension,
  startGnomeShellWithReleasedExtension,
} from './wayland/gnome.ts';
import { startLabwc } from './wayland/labwc.ts';
import { startPlasma } from './wayland/plasma.ts';
import { startRootfulXwayland, startSway } from './wayland/sway.ts';
import { startWeston } from './wayland/weston.ts';

export const WAYLAND_DESKTOPS = {
  sway: startSway,
  'rootful Xwayland': startRootfulXwayland,
  'GNOME Shell': startGnomeShell,
  'GNOME Shell with the extension': startGnomeShellWithExtension,
  'GNOME Shell with the released extension': startGnomeShellWithReleasedExtension,
  Plasma: startPlasma,
  labwc: startLabwc,
  Weston: startWeston,
};

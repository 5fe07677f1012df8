import { resolve } from 'node:path';
import type { NativeWindows, NativeWindowsListener } from './layout.ts';
import { SwayWindows } from './sway/sway-windows.ts';

/** Connects to the Wayland compositor, if it is one that tells. Add other compositors here. */
export function openNativeWindows(listener: NativeWindowsListener): NativeWindows | null {
  const { SWAYSOCK, XDG_RUNTIME_DIR = '', WAYLAND_DISPLAY } = process.env;
  const wayland = WAYLAND_DISPLAY ? resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY) : undefined;
  if (SWAYSOCK) return new SwayWindows(SWAYSOCK, listener, wayland);
  listener.failed('this Wayland compositor does not tell where its windows are');
  return null;
}

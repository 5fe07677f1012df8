import type { NativeWindows, NativeWindowsListener } from './layout.ts';
import { SwayWindows } from './sway/sway-windows.ts';

/** Connects to the Wayland compositor, if it is one that tells. Add other compositors here. */
export function openNativeWindows(listener: NativeWindowsListener): NativeWindows | null {
  const { SWAYSOCK } = process.env;
  if (SWAYSOCK) return new SwayWindows(SWAYSOCK, listener);
  listener.failed('this Wayland compositor does not tell where its windows are');
  return null;
}

// On X11 neither a video wallpaper nor a borderless game says what it is. Each is a plain window as
// large as a monitor, so they are known by how they lie in the stack and by what they asked for.

import type { DesktopWindow, Monitor } from '../../contracts/layout.ts';
import { spansMonitor } from '../../scene/takeover.ts';
import { CLICK_THROUGH } from '../display/describe.ts';
import type { StackedWindow } from '../display/window-tree.ts';

export function recogniseScreenFiller(
  { window, liesLow, isBorderless }: StackedWindow,
  monitors: readonly Monitor[],
): DesktopWindow {
  if (!liesLow && !isBorderless) return window;
  if (!monitors.some(({ rect }) => spansMonitor(window, rect))) return window;
  if (liesLow) {
    const unseen = window.unseen === CLICK_THROUGH ? null : window.unseen;
    return { ...window, role: 'desktop', fullscreen: false, unseen };
  }
  const isGame = window.role === 'normal' && !window.fillsItsPlace;
  return isGame ? { ...window, fullscreen: true } : window;
}

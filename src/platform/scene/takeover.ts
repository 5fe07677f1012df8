// Tells what takes a monitor over (a film, a locker, a game) from what is merely as large as it.

import { area, contains, grown, intersection, overlaps, type Rect } from '../../common/geometry.ts';
import type { DesktopWindow, Monitor } from '../contracts/layout.ts';

/** Some games keep a pixel or two off a monitor's size, so as not to be made fullscreen. */
const SLACK = 2;

export function spansMonitor({ frame, hasHoles }: DesktopWindow, monitor: Rect): boolean {
  return !hasHoles && contains(grown(frame, SLACK), monitor);
}

/** Whether the window wants the whole monitor, be it in front or not. */
export function claimsMonitor(window: DesktopWindow, { rect, workArea }: Monitor): boolean {
  if (window.fullscreen) return isMostlyOn(window.frame, rect);
  if (!spansMonitor(window, rect)) return false;
  if (window.role === 'popup') return true;
  // No window manager gives a window the panels' room, so one that fits the monitor took it itself.
  const coversPanels = area(workArea) < area(rect) && contains(grown(rect, SLACK), window.frame);
  return window.role === 'normal' && !window.fillsItsPlace && coversPanels;
}

/** `windows` go bottom to top. */
export function isTakenOver(monitor: Monitor, windows: readonly DesktopWindow[]): boolean {
  const index = windows.findLastIndex((window) => claimsMonitor(window, monitor));
  if (index < 0) return false;
  const above = windows.slice(index + 1).filter(({ frame }) => overlaps(frame, monitor.rect));
  // An unmanaged window below managed ones is a live wallpaper, not a locker.
  if (windows[index].role === 'popup') return above.every(({ role }) => role === 'popup');
  return !above.some((window) => isRaisedByUser(window, monitor.rect));
}

/** The user has turned to this window, and so away from the film behind it. */
function isRaisedByUser(window: DesktopWindow, monitor: Rect): boolean {
  const isChosen = window.role === 'normal' && (window.fillsItsPlace || !window.isKeptInFront);
  return isChosen && isMostlyOn(window.frame, monitor);
}

function isMostlyOn(frame: Rect, monitor: Rect): boolean {
  return area(intersection(frame, monitor)) > Math.min(area(monitor), area(frame)) / 2;
}

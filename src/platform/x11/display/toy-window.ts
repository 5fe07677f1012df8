// Makes a window that no window manager, taskbar, compositor or other toy takes for a real one.

import { CLICK_THROUGH_CLASS } from '../../../common/gnome-protocol.ts';
import {
  createWindow,
  destroyWindow,
  EventMask,
  PropertyType,
  setProperty,
  unmapWindow,
  type WindowPlan,
} from '../protocol/core.ts';
import { RectList } from '../protocol/rect-list.ts';
import { ShapeKind } from '../protocol/shape.ts';
import type { Server } from './server.ts';

/** The first part of WM_CLASS, by which instances know each other. */
export const TOY_CLASS_NAME = 'xpenguins';

const NEVER_UNREDIRECT = 2;
const TAKES_NO_INPUT_HINTS = [1, 0, 0, 0, 0, 0, 0, 0, 0];
const EVENTS =
  EventMask.Exposure | EventMask.ButtonPress | EventMask.ButtonRelease | EventMask.ButtonMotion;

export interface ToyWindowPlan extends WindowPlan {
  readonly hasAlpha?: boolean;
  readonly catchesPointer?: boolean;
  /** The one type that compton never gives a shadow. */
  readonly posesAsDesktop?: boolean;
  /** Marks it for our GNOME Shell extension. */
  readonly isClickThrough?: boolean;
}

export function createToyWindow(server: Server, plan: ToyWindowPlan): number {
  const { x, atoms, shape, render, alphaColormap } = server;
  for (const retired of server.retiredWindows.splice(0)) destroyWindow(x, retired);
  const alpha = { depth: 32, visual: render.argbVisual, colormap: alphaColormap, borderPixel: 0 };
  const look = plan.hasAlpha ? alpha : {};
  const eventMask =
    EVENTS | (plan.eventMask ?? 0) | (plan.catchesPointer ? EventMask.EnterWindow : 0);
  const window = createWindow(x, { ...plan, ...look, overrideRedirect: 1, eventMask });
  const { Atom, Cardinal, String } = PropertyType;
  if (!plan.catchesPointer) shape.setRectangles(window, ShapeKind.Input, new RectList());
  setProperty(x, window, atoms.WM_NAME, String, 'xpenguins-toons');
  const kind = plan.isClickThrough ? CLICK_THROUGH_CLASS : 'Xpenguins';
  setProperty(x, window, atoms.WM_CLASS, String, `${TOY_CLASS_NAME}\0${kind}\0`);
  setProperty(x, window, atoms.WM_HINTS, atoms.WM_HINTS, TAKES_NO_INPUT_HINTS);
  setProperty(x, window, atoms._NET_WM_PID, Cardinal, [process.pid]);
  setProperty(x, window, atoms.IGNORE_ME, Cardinal, [1]);
  // picom's usual rules spare docks their shadow and blur; wlroots gives no focus to a utility.
  const pose = plan.posesAsDesktop
    ? atoms._NET_WM_WINDOW_TYPE_DESKTOP
    : atoms._NET_WM_WINDOW_TYPE_DOCK;
  setProperty(x, window, atoms._NET_WM_WINDOW_TYPE, Atom, [
    // GNOME's docks hide from another dock that overlaps them.
    ...(server.isMutter ? [] : [pose]),
    atoms._NET_WM_WINDOW_TYPE_UTILITY,
  ]);
  setProperty(x, window, atoms._NET_WM_STATE, Atom, [
    atoms._NET_WM_STATE_SKIP_TASKBAR,
    atoms._NET_WM_STATE_SKIP_PAGER,
  ]);
  // Either tells a compositor that the window needs no shadow from it.
  setProperty(x, window, atoms._COMPTON_SHADOW, Cardinal, [0]);
  setProperty(x, window, atoms._GTK_FRAME_EXTENTS, Cardinal, [0, 0, 0, 0]);
  setProperty(x, window, atoms._NET_WM_BYPASS_COMPOSITOR, Cardinal, [NEVER_UNREDIRECT]);
  return window;
}

/**
 * Our windows go just when a screenshot tool or a locker has shown its own, and is asking about each
 * window on the screen. Some die if one of those is gone, so ours are destroyed only when we next
 * make one.
 */
export function retireToyWindow({ x, retiredWindows }: Server, window: number): void {
  unmapWindow(x, window);
  retiredWindows.push(window);
}

// What the toons and their GNOME Shell extension agree on. `Read` gives a ShellReport as JSON, and
// its caller then gets one `Changed` when that no longer holds. So a client that is stopped costs
// nothing, and one that leaves the bus has said goodbye. `Changed` holds the new report, as a busy
// Shell answers the next `Read` a frame later; an older extension's holds nothing.
//
// Likewise `WatchPointer` brings one `PointerMoved(x, y)`, as soon as the pointer is not where its
// caller was last told. `UnwatchPointer` takes that back, and forgets what was told. Neither call needs
// a reply, so an extension that lacks them just tells nothing.
//
// `OfferToggle(isOn)` puts a toggle in Quick Settings for as long as its caller is on the bus. What the
// user does with that comes as `Chosen(choice)`. An older extension shows none.

import type { Rect } from './geometry.ts';

export const EXTENSION_UUID = 'toons@xpenguins';
/** Under a data folder such as /usr/share. */
export const EXTENSION_FOLDER = `gnome-shell/extensions/${EXTENSION_UUID}`;
/** Raise it with any change here that the other side would misread. */
export const PROTOCOL = 1;
/** On the session bus, and of the interface too. */
export const SERVICE_NAME = 'org.xpenguins.GnomeShell';
export const SERVICE_PATH = '/org/xpenguins/GnomeShell';
/** The second part of WM_CLASS on the X11 windows that clicks are to pass through. */
export const CLICK_THROUGH_CLASS = 'XpenguinsClickThrough';

export type ToggleChoice = 'hide' | 'show' | 'menu';

export const SHELL_ROLES = ['normal', 'panel', 'popup', 'desktop'] as const;

export interface ShellMonitor {
  readonly rect: Rect;
  readonly workArea: Rect;
  readonly scale: number;
}

export interface ShellWindow {
  readonly id: number;
  readonly role: (typeof SHELL_ROLES)[number];
  readonly frame: Rect;
  readonly isMaximised: boolean;
  /** At full height, against the left or right edge. */
  readonly isTiled: boolean;
  readonly isFullscreen: boolean;
  /** A dialog, or always on top. An older extension does not tell. */
  readonly isKeptInFront?: boolean;
}

/** A bar or dock that Shell draws itself. */
export interface ShellPanel {
  /** Its visible edges, or the room that is kept for it while it is hidden. */
  readonly frame: Rect;
  readonly isShown: boolean;
}

export interface ShellReport {
  readonly protocol: number;
  readonly monitors: readonly ShellMonitor[];
  /** Those that show on this workspace, bottom to top. */
  readonly windows: readonly ShellWindow[];
  /** An older extension does not tell. */
  readonly panels?: readonly ShellPanel[];
  /** The notification that Shell shows, which our window would be in front of. An older extension does not tell. */
  readonly banners?: readonly Rect[];
  /** A count, as a workspace's index shifts whenever an empty one goes. */
  readonly workspaceSwitches: number;
  /** Whether the overview or the lock screen covers the windows. */
  readonly isCovered: boolean;
}

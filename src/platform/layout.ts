// Windows and monitors as any window system can describe them.

import type { Rect } from '../common/geometry.ts';

export interface Monitor {
  readonly name: string;
  readonly rect: Rect;
  readonly isPrimary?: boolean;
}

export type WindowRole = 'normal' | 'panel' | 'popup' | 'desktop';

export interface DesktopWindow {
  readonly id: number;
  /** The application's name, for `--verbose`. */
  readonly label: string;
  readonly role: WindowRole;
  /** The visible edges: with the title bar, without shadows. */
  readonly frame: Rect;
  /** `null` for a plain rectangle. */
  readonly shape: readonly Rect[] | null;
  /** The shape does more than round the corners. */
  readonly hasHoles: boolean;
  /** The old mark of a popup, which even a panel or a dialog may bear. */
  readonly saveUnder: boolean;
  /** Maximised, or placed by a tiling window manager. */
  readonly fillsItsPlace: boolean;
  readonly fullscreen: boolean;
  /** Why there is nothing to be seen of this window, or `null`. */
  readonly unseen: string | null;
}

export function plainWindow(
  id: number,
  label: string,
  role: WindowRole,
  frame: Rect,
): DesktopWindow {
  const flags = { hasHoles: false, saveUnder: false, fillsItsPlace: false, fullscreen: false };
  return { id, label, role, frame, shape: null, unseen: null, ...flags };
}

export interface Layout {
  readonly monitors: readonly Monitor[];
  /** Bottom to top. */
  readonly windows: readonly DesktopWindow[];
  /** The part of the screen that panels leave to windows, if the window manager tells. */
  readonly workArea: Rect | null;
}

/** A Wayland compositor that tells where its windows are, which X cannot see. */
export interface NativeWindows {
  readonly isConnected: boolean;
  /** Bottom to top, in X's coordinates. */
  readonly windows: readonly DesktopWindow[];
  /** Called every frame, for compositors that have to be asked about moves. */
  refresh(): void;
  close(): void;
}

export interface NativeWindowsListener {
  windowsChanged(): void;
  workspaceSwitched(): void;
  failed(reason: string): void;
}

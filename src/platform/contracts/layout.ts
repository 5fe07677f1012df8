// Windows and monitors as any window system can describe them.

import type { Rect } from '../../common/geometry.ts';

export interface Monitor {
  readonly name: string;
  readonly rect: Rect;
  /** The part of it that panels leave to windows. */
  readonly workArea: Rect;
  /** How much the user has asked for things on it to be enlarged: 2 on a HiDPI screen. */
  readonly scale: number;
  readonly isPrimary?: boolean;
  /** In hertz, where that is known. */
  readonly refreshRate?: number;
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
  /** A dialog, or always on top: it can be in front though the user never turned to it. */
  readonly isKeptInFront?: boolean;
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
  /** The toons live in one window, which stands for the only monitor. */
  readonly isEmbedded?: boolean;
  /** How many of these pixels make one of the compositor's logical ones, where that is known. */
  readonly zoom?: number;
  /** The largest scale of any monitor, from a compositor that may round it up for Xwayland. */
  readonly sharpestScale?: number;
  /** How many of these pixels make a real one, where they are finer than those of any monitor. */
  readonly oversampling?: number;
  /** A lock screen or an overview hides every window, so no toon may show. */
  readonly isCovered?: boolean;
  /** The desktop may have windows that are not listed, and any of those may be maximised. */
  readonly hasUntoldWindows?: boolean;
  /** The compositor vouches that clicks pass through a large X11 window of ours. */
  readonly passesClicks?: boolean;
}

// Tells where the monitors and windows are. Coordinates are the window system's own, y downwards:
// pixels on X11, and logical pixels, which may be fractions, on a Wayland compositor. Inside a window
// they start at its corner.

import type { Layout } from './layout.ts';
import type { PointerLocator } from './pointer.ts';

export interface WindowSource {
  /** A compositor may also tell where the pointer is, in this source's coordinates. */
  readonly pointer?: PointerLocator;
  /** A source that hears of some changes only by asking must be polled within so many milliseconds. */
  readonly pollWithin?: number;
  /**
   * Called before every step. Gives the layout if it is new, and otherwise costs next to nothing.
   * Nobody drags a window while the user is away, so then a source need not ask for changes.
   */
  poll(isUserAway?: boolean): Layout | null;
  /** While no toon may show whatever the windows do, it may stop following them. */
  setWanted?(isWanted: boolean): void;
  close(): void;
}

export interface SourceListener {
  /** `poll` may have a new layout. */
  changed(): void;
  /** The windows that turn up next were there all along, and squash nobody. */
  workspaceSwitched(): void;
  /**
   * The last layout no longer holds. A compositor's source may recover, by giving a new one. One that
   * is lost for good, as when its connection has ended, is closed and opened anew after a while.
   */
  lost(reason: string, isForGood?: boolean): void;
}

export type OpenWindowSource = (listener: SourceListener, env: NodeJS.ProcessEnv) => WindowSource;

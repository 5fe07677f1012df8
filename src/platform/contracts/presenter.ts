// Puts draw lists on the screen. Coordinates are the layout's.

import type { Sheet } from '../../assets/theme.ts';
import type { DrawList } from '../../common/draw-list.ts';
import type { Rect } from '../../common/geometry.ts';
import type { X11PresenterName } from '../../common/presenter-names.ts';

export interface PresenterOptions {
  /** `null` leaves the choice to the presenter. Only X11 has one to make. */
  readonly name: X11PresenterName | null;
  readonly doubleBuffer: boolean;
  /** Clicks on the toons are ours. All others always pass through. */
  readonly takesClicks: boolean;
  /** Toons can be carried over solid windows, and must show there. */
  readonly drawsOverWindows: boolean;
}

/** A large window that toons pass in front of. */
export interface Backdrop {
  readonly id: number;
  readonly frame: Rect;
  readonly kind: 'desktop' | 'fullscreen' | 'window';
}

export interface View {
  /** Nothing may be drawn outside these. */
  readonly monitors: readonly Rect[];
  readonly backdrops: readonly Backdrop[];
  /** This repeats the layout's field of the same name. */
  readonly passesClicks: boolean;
}

export interface Presenter {
  /** How it draws now. */
  readonly name: string;
  /** Why it does, for `--verbose`; `null` while that is being settled. */
  readonly reason: string | null;
  /** More would overload the desktop. */
  readonly mostToons: number;
  /** Whether it can take a frame. If not, it tells its listener once it can. */
  readonly isReady: boolean;
  /** Takes effect in `update`. */
  configure(options: PresenterOptions, view: View): void;
  /** Called before every step, to follow the desktop. With no change it costs next to nothing. */
  update(): void;
  /** Sets what the draw list's `sheet` entries index. Those that it had before are not made ready again. */
  setSheets(sheets: readonly Sheet[]): void;
  /** Replaces the last frame, and draws nothing if that is the same and still whole. Never waits for the window system. */
  present(list: DrawList): void;
  /** Leaves the screen as it was found. */
  close(): void;
}

export interface PresenterListener {
  /** It needs an `update` and a frame, even if the toons are paused. */
  changed(): void;
  /** It can take the picture that it had to let go by, and should not wait a step for it. */
  ready(): void;
  /** A fault that not even `--quiet` hides. */
  alarmed(message: string): void;
}

// The contract between the frame loop and a window system. Coordinates are the scene's: screen
// pixels, or the window's own when the toons live in one window.

import type { ActivityDefinition } from '../assets/theme.ts';
import type { DrawList } from '../common/draw-list.ts';
import type { PointerInput, Scene } from '../common/scene.ts';
import type { Settings } from '../settings/settings.ts';

export interface DesktopListener {
  /** `Desktop.update` has something to tell. */
  newsArrived(): void;
  warned(message: string): void;
  /** A fault that not even `--quiet` hides. */
  alarmed(message: string): void;
  /** What `--verbose` prints. */
  explained(message: string): void;
}

export interface DesktopNews {
  /** `null` if it is as it was. */
  readonly scene: Scene | null;
  readonly pointer: readonly PointerInput[];
  /** The window that the toons live in is gone. */
  readonly closed: boolean;
}

export interface Presenter {
  readonly name: string;
  /** Where more would overload the desktop. */
  readonly mostToons?: number;
  /** The last frame is not through yet: drop this one rather than queue it. */
  isBusy(): boolean;
  /** Sets what the draw list's `clip` entries index. */
  setClips(clips: readonly ActivityDefinition[]): void;
  /** Replaces the last frame. Never waits for the window system. */
  present(list: DrawList): void;
}

export interface Desktop {
  readonly presenter: Presenter;
  /** The scale that the desktop's own settings ask for. */
  readonly scale: number;
  /** Fullscreen windows or a locker hide every place where toons could be seen. */
  readonly hidden: boolean;
  /** `toonSize` is the gap, in pixels, that a toon needs to pass. */
  configure(settings: Settings, toonSize: number): void;
  /**
   * Catches up with the window system; `null` if nothing has changed. After any news, present a
   * frame. Throws a UserError once the connection is lost.
   */
  update(): DesktopNews | null;
  /** While frames come often, news may wait for one, which spares the process a wake-up. */
  expectFrames(often: boolean): void;
  /** Leaves the screen as it was found. */
  close(): void;
}

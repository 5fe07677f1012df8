// How the command line and the control socket drive the running toons.

import type { ActivityName } from '../assets/theme.ts';
import type { Point, Rect } from '../common/geometry.ts';
import type { Settings } from '../settings/settings.ts';
import type { ThemeChoice } from '../settings/theme-choice.ts';

export interface ToonStatus extends Rect {
  readonly theme: string;
  readonly toon: string;
  readonly activity: ActivityName;
}

export interface AppStatus {
  readonly presenter: string;
  /** What the toons cannot see on this desktop, and any mend for that. */
  readonly notice: string | null;
  readonly paused: boolean;
  /** Drawn since the start. */
  readonly frames: number;
  /** The values in force, whether the user, the theme or the desktop chose them. */
  readonly effective: {
    readonly themes: readonly string[];
    readonly penguins: number;
    readonly delay: number;
    readonly scale: number;
  };
  /** Where the toons last saw the pointer. */
  readonly pointer: Point | null;
  readonly obstacles: readonly (Rect & { readonly id: number })[];
  readonly toons: readonly ToonStatus[];
}

export interface App {
  /** Takes effect at once, or throws a UserError and changes nothing. */
  configure(settings: Settings, themes: ThemeChoice): void;
  setPaused(paused: boolean): void;
  /** The first call plays the exit animation; a second ends at once. */
  stop(): void;
  status(): AppStatus;
  /** Called when the status has another notice. */
  onNotice: () => void;
  /** Resolves once the screen is clean; rejects with a UserError if the display is lost. */
  readonly finished: Promise<void>;
}

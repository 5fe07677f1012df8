// How the command line and the control socket drive the running toons.

import type { Point, Rect } from '../common/geometry.ts';
import type { Cue, UserState } from '../common/scene.ts';
import type { PresenceState } from '../platform/contracts/presence.ts';
import type { Settings } from '../settings/settings.ts';
import type { ThemeChoice } from '../settings/theme-choice.ts';
import type { FlockStatus, ToonStatus } from '../systems/simulation.ts';

export interface AppStatus extends FlockStatus {
  readonly presenter: string;
  /** What the toons cannot see on this desktop, and any mend for that. */
  readonly notice: string | null;
  /** The names of the monitors, as the `monitor` setting takes them. */
  readonly monitors: readonly string[];
  readonly paused: boolean;
  /** Whether the user has hidden the toons. */
  readonly hidden: boolean;
  /** What the desktop tells of the user, and what the toons make of that. */
  readonly presence: PresenceState;
  readonly user: UserState;
  /** How many moments have been shown since the start. */
  readonly frames: number;
  /** The values in force, whether the user, the theme or the desktop chose them. */
  readonly effective: {
    readonly themes: readonly string[];
    /** How many toons each of those themes has. */
    readonly counts: readonly number[];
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
  /** Loads the themes that `configure` will need, a few at a time, while the toons go on. */
  preload(settings: Settings, themes: ThemeChoice): Promise<void>;
  /** Takes effect at once, or throws a UserError and changes nothing. */
  configure(settings: Settings, themes: ThemeChoice): void;
  setPaused(paused: boolean): void;
  /** Hidden toons keep their places, and cost nothing. */
  setHidden(hidden: boolean): void;
  /** A cue with no themes is for all. Throws a UserError if no toon could answer it. */
  play(cue: Cue): void;
  /** The first call plays the exit animation; a second ends at once. */
  stop(): void;
  status(): AppStatus;
  /** Called when the status has another notice or other monitors. */
  onDesktopChange: () => void;
  /** Resolves once the screen is clean; rejects with a UserError if the display is lost. */
  readonly finished: Promise<void>;
}

// A loaded theme, as plain data.

export const CLASSIC_ACTIVITY_NAMES = [
  'walker',
  'runner',
  'faller',
  'tumbler',
  'climber',
  'floater',
  'action0',
  'action1',
  'action2',
  'action3',
  'action4',
  'action5',
  'action6',
  'squashed',
  'zapped',
  'splatted',
  'explosion',
  'exit',
  'angel',
] as const;

/** Classic XPenguins knows none of these. Each has a fallback. */
export const NEW_ACTIVITY_NAMES = [
  'jumper',
  'sitter',
  'greeter',
  'watcher',
  'startled',
  'held',
] as const;

export const ACTIVITY_NAMES = [...CLASSIC_ACTIVITY_NAMES, ...NEW_ACTIVITY_NAMES] as const;

export type ActivityName = (typeof ACTIVITY_NAMES)[number];

export const isNewActivity = (name: string): boolean =>
  (NEW_ACTIVITY_NAMES as readonly string[]).includes(name);

/** Whether it may have an intro and an outro. */
export const hasWayInAndOut = (name: ActivityName): boolean =>
  name.startsWith('action') || (isNewActivity(name) && name !== 'held');

/** How a toon takes a near pointer. */
export const TEMPERS = ['calm', 'playful', 'shy', 'jumpy', 'aloof'] as const;

export type Temper = (typeof TEMPERS)[number];

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row, not premultiplied. */
  readonly pixels: Uint8Array;
  /** Makes the pixels in a `target` of zeros. Only while `pixels` has yet to be read. */
  readonly paint?: (target: Uint8Array) => void;
}

/** Sizes and speeds are whole screen pixels: the loader has already applied the scale. */
export interface ActivityDefinition {
  /** Frames run across; row 0 faces left, row 1 right. Activities may share one object. */
  readonly sheet: Bitmap;
  readonly width: number;
  readonly height: number;
  /** All that a row holds: those that repeat, then the intro's, then the outro's. */
  readonly frames: number;
  readonly intro?: number;
  /** With none, the intro plays backwards. */
  readonly outro?: number;
  readonly directions: number;
  /** Of a scaled sheet, whose rows of frames wrap as text does if they are too long. */
  readonly columns?: number;
  /** How many frames in a row show one picture: above 1 only where all would not fit in memory. */
  readonly hold?: number;
  readonly speed: number;
  readonly acceleration: number;
  readonly terminalVelocity: number;
  readonly loop: number;
}

export type Activities = Partial<Record<ActivityName, ActivityDefinition>> &
  Record<'walker' | 'faller', ActivityDefinition>;

export interface ToonDefinition {
  readonly name: string;
  readonly number: number;
  readonly temper?: Temper;
  readonly activities: Readonly<Activities>;
}

export interface Theme {
  /** The folder's name, with spaces for underscores. */
  readonly name: string;
  readonly folder: string;
  readonly delay: number;
  readonly toons: readonly ToonDefinition[];
}

// A loaded theme, as plain data.

export const ACTIVITY_NAMES = [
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

export type ActivityName = (typeof ACTIVITY_NAMES)[number];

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
  readonly frames: number;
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
  readonly activities: Readonly<Activities>;
}

export interface Theme {
  /** The folder's name, with spaces for underscores. */
  readonly name: string;
  readonly folder: string;
  readonly delay: number;
  readonly toons: readonly ToonDefinition[];
}

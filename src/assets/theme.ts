// A loaded theme, as plain data. Lengths are screen pixels: the loader has already applied the scale.

import type { Point, Rect, Size } from '../common/geometry.ts';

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

/**
 * An activity's pictures, each stored once, in cells of this size. The cells run in reading order:
 * all that face left, then all that face right. Activities may share one sheet.
 */
export interface Sheet extends Size {
  readonly image: Bitmap;
  readonly columns: number;
  /** How many there are of each direction. */
  readonly pictures: number;
  /** With 1, the toon looks the same whichever way it goes. */
  readonly directions: number;
  /** Neighbouring pictures share a cell only where all of them would not fit in memory. */
  readonly picturesPerCell: number;
}

type Cells = Pick<Sheet, 'pictures' | 'directions' | 'picturesPerCell'>;

export const cellCount = ({ pictures, picturesPerCell, directions }: Cells): number =>
  Math.ceil(pictures / picturesPerCell) * directions;

/** Direction 0 faces left, and 1 right. */
export function cellOf(sheet: Cells, picture: number, direction: number): number {
  const { pictures, picturesPerCell } = sheet;
  if (picturesPerCell === 1) return direction * pictures + picture;
  return direction * Math.ceil(pictures / picturesPerCell) + Math.floor(picture / picturesPerCell);
}

/** Where a cell starts in its sheet's image. */
export const cornerOf = (
  { width, height, columns }: Omit<Sheet, 'image'>,
  cell: number,
): Point => ({
  x: (cell % columns) * width,
  y: Math.floor(cell / columns) * height,
});

export interface Frame {
  /** Counts from 0. */
  readonly picture: number;
  /** In whole milliseconds. */
  readonly duration: number;
  /** How far the toon goes while the frame shows; `null` leaves that to the activity's speed. */
  readonly move: number | null;
  /** How far the picture is drawn from its usual place, as the toon faces left. */
  readonly shift: Point;
}

export const durationOf = (frames: readonly Pick<Frame, 'duration'>[]): number =>
  frames.reduce((sum, { duration }) => sum + duration, 0);

export const TIMELINE_PARTS = ['cycle', 'intro', 'outro'] as const;
export type TimelinePart = (typeof TIMELINE_PARTS)[number];

/** The intro plays once, the cycle repeats, and the outro ends it. With no outro, the intro plays backwards. */
export type Timeline = Readonly<Record<TimelinePart, readonly Frame[]>>;

export const wayOutOf = ({ intro, outro }: Timeline): readonly Frame[] =>
  outro.length > 0 ? outro : intro.toReversed();

export const framesOf = ({ cycle, intro, outro }: Timeline): Frame[] => cycle.concat(intro, outro);

/** Speeds are pixels in a step of the theme's own `delay`, and may be fractions. */
export interface ActivityDefinition {
  /** What people call it. It is the activity's id unless the theme says otherwise. */
  readonly name: string;
  /** How often it is chosen, against the toon's others of its kind. */
  readonly weight: number;
  /** A surprise comes about once in this many minutes. */
  readonly every?: number;
  readonly sheet: Sheet;
  /** The box that collides, from the picture's corner, as the toon faces left. */
  readonly body: Rect;
  readonly timeline: Timeline;
  readonly speed: number;
  readonly acceleration: number;
  readonly terminalVelocity: number;
  readonly loop: number;
}

export interface ToonDefinition {
  readonly name: string;
  readonly number: number;
  readonly temper?: Temper;
  /** The key is the activity's id. Every toon has a `walker` and a `faller`. */
  readonly activities: Readonly<Record<string, ActivityDefinition>>;
}

export interface Theme {
  /** The folder's name, with spaces for underscores. */
  readonly name: string;
  readonly folder: string;
  readonly delay: number;
  /** The scale that the user wants it at. The distances in the toons' rules grow with this. */
  readonly scale: number;
  readonly toons: readonly ToonDefinition[];
}

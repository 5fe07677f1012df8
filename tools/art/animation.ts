// What the poses hand to the renderer.
import type { Temper } from '../../src/assets/theme.ts';
import type { Drawing } from './drawing/shapes.ts';

/**
 * What the frame is fitted to. The program keeps the same point still when an activity begins.
 * - floor: y = 0 is the bottom edge and x = 0 the middle.
 * - air: the drawing alone.
 * - wall: x = 0 is the right edge.
 * - ceiling: y = 0 is the top edge and x = 0 the middle.
 * - ledge: as floor, but the ledge ends `LEDGE_INSET` behind x = 0, and the drawing hangs down its side.
 * - centre: the middle of the toon's walking frame is the middle.
 * - scruff: the origin is where the pointer holds it, mid-way across and an eighth of the way down.
 */
type Anchor = 'floor' | 'air' | 'wall' | 'ceiling' | 'ledge' | 'centre' | 'scruff';

export const LEDGE_INSET = 10;

export interface Animation {
  /** The sheet's file name, after the toon's. */
  readonly name: string;
  /** A comment for the config file. */
  readonly note: string;
  readonly anchor: Anchor;
  readonly frames: readonly Drawing[];
  /** The order in which to show the frames, which count from 1, and the milliseconds for each. */
  readonly holds?: readonly (readonly [frame: number, duration: number])[];
  /** The way from standing to the first of the frames. */
  readonly intro?: readonly Drawing[];
  /** The way back, for when the intro would look wrong backwards. */
  readonly outro?: readonly Drawing[];
  /** One row serves both directions, as when the toon faces the viewer. */
  readonly frontal?: boolean;
  /** Leaves the floor between its first and last frames. */
  readonly leaps?: boolean;
  /** Goes through the floor on purpose, and is cut off there. */
  readonly sinks?: boolean;
  readonly speed?: number;
  readonly acceleration?: number;
  readonly terminalVelocity?: number;
  readonly loop?: number;
  /** A surprise comes about once in this many minutes. */
  readonly every?: number;
}

/** Every frame, in the order of a sheet's row. */
export function rowOf({ frames, intro = [], outro = [] }: Animation): Drawing[] {
  return [...frames, ...intro, ...outro];
}

/** How a toon meets gaps, edges, other toons and the pointer. */
export type Reactions = Record<
  'jumper' | 'sitter' | 'greeter' | 'watcher' | 'startled' | 'held',
  Animation
>;

/** How a toon keeps out of the user's way, and sleeps. */
export type Manners = Record<'huddler' | 'yawner' | 'sleeper', Animation>;

/** What scripts ask for with `xpenguins ctl play`. */
export type Signals = Record<'busy' | 'cheer' | 'droop', Animation>;

/** How a toon rests, turns, gets over a wall's top, hangs, and stands in a scene. */
export type Habits = Record<
  'idler' | 'idler1' | 'turner' | 'clamberer' | 'hanger' | 'stander',
  Animation
>;

/** How a toon takes a stroke and a treat, and the treat itself. */
export type Comforts = Record<'petted' | 'eater' | 'treat', Animation>;

export interface ToonArt {
  readonly name: string;
  readonly number: number;
  readonly temper: Temper;
  /** By id. Each toon has a `walker`. */
  readonly activities: Readonly<Record<string, Animation>>;
}

export interface ThemeArt {
  readonly folder: string;
  readonly comment: string;
  /** Pixels to a drawing unit. Speeds grow with it; a gait's must still come out whole. */
  readonly zoom: number;
  readonly icon: Drawing;
  readonly toons: readonly ToonArt[];
}

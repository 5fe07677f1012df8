// What the simulation knows of a desktop. All coordinates are screen pixels, y downwards.

import type { Rect } from './geometry.ts';

export interface Obstacle {
  /** Stays the same while the window moves, so that toons can ride it. */
  readonly id: number;
  /** The window's visible edges. */
  readonly frame: Rect;
  /** The solid parts: the frame, unless the window is shaped or partly hidden. */
  readonly rects: readonly Rect[];
  /** It is a menu, a panel or the like, which pushes toons aside and is no place to live on. */
  readonly isGentle?: boolean;
}

export interface Scene {
  /** Where toons may be: one rectangle a monitor. */
  readonly areas: readonly Rect[];
  readonly obstacles: readonly Obstacle[];
  /** The maximised and tiled windows, which toons pass in front of. */
  readonly workWindows?: readonly Rect[];
  /** The panels along the top of the screen, which toons pass through, and may hang from. */
  readonly topPanels?: readonly Rect[];
  /** The desktop as a whole changed (say, another workspace): no window "came over" a toon. */
  readonly rearranged: boolean;
}

/** The user types or scrolls (`working`), has been idle for long (`away`), or neither (`around`). */
export type UserState = 'working' | 'around' | 'away';

/** A request from outside that the toons of some themes play an activity. */
export interface Cue {
  /** The activity's id or name, or else one of `FLOCK_CUES`, in any letter case. */
  readonly activity: string;
  /** The names of the themes whose toons are meant. */
  readonly themes: readonly string[];
  /** It goes on until the next cue for those themes. */
  readonly repeats: boolean;
}

export interface PointerInput {
  readonly type: 'pressed' | 'moved' | 'released';
  readonly x: number;
  readonly y: number;
}

export function plainObstacle(id: number, frame: Rect): Obstacle {
  return { id, frame, rects: [frame] };
}

// What the simulation knows of a desktop. All coordinates are screen pixels, y downwards.

import type { Rect } from './geometry.ts';

export interface Obstacle {
  /** Stays the same while the window moves, so that toons can ride it. */
  readonly id: number;
  /** The window's visible edges. */
  readonly frame: Rect;
  /** The solid parts: the frame, unless the window is shaped or partly hidden. */
  readonly rects: readonly Rect[];
}

export interface Scene {
  /** Where toons may be: one rectangle a monitor. */
  readonly areas: readonly Rect[];
  readonly obstacles: readonly Obstacle[];
  /** The desktop as a whole changed (say, another workspace): no window "came over" a toon. */
  readonly rearranged: boolean;
}

export interface PointerInput {
  readonly type: 'pressed' | 'moved' | 'released';
  readonly x: number;
  readonly y: number;
}

export function plainObstacle(id: number, frame: Rect): Obstacle {
  return { id, frame, rects: [frame] };
}

// Tells where the pointer is, and what it does on the toons. Coordinates are the layout's.

import type { Point } from '../../common/geometry.ts';
import type { PointerInput } from '../../common/scene.ts';

export interface PointerLocator {
  /** Whether `locate` is wanted. While it is not, the pointer's moves cost nothing. */
  setTracked(isTracked: boolean): void;
  /** Where it was last seen, or `null`. Called before every step: it never waits for an answer. */
  locate(): Point | null;
}

export interface Pointer extends Partial<PointerLocator> {
  /** The presses, moves and releases since the last call, oldest first. */
  take(): readonly PointerInput[];
}

// Tells what the pointer does on the toons. Coordinates are the layout's.

import type { PointerInput } from '../../common/scene.ts';

export interface Pointer {
  /** The presses, moves and releases since the last call, oldest first. */
  take(): readonly PointerInput[];
}

// The pointer's place, from our extension. Each request brings one move, so we set the pace.

import type { Point } from '../../../common/geometry.ts';
import type { PointerLocator } from '../../contracts/pointer.ts';
import { readPlace } from '../../scene/read-place.ts';

type PointerRequest = 'WatchPointer' | 'UnwatchPointer';

/** Just under the usual step, so that each of those has a new place. */
const SHORTEST_GAP_MS = 50;

export class GnomePointer implements PointerLocator {
  private isTracked = false;
  private isWatching = false;
  private askedAt = -Infinity;
  private place: Point | null = null;

  constructor(private readonly send: (request: PointerRequest) => void) {}

  setTracked(isTracked: boolean): void {
    if (this.isTracked && !isTracked) this.startOver();
    this.isTracked = isTracked;
  }

  locate(): Point | null {
    if (this.isTracked && !this.isWatching && performance.now() - this.askedAt >= SHORTEST_GAP_MS) {
      this.isWatching = true;
      this.askedAt = performance.now();
      this.send('WatchPointer');
    }
    return this.place;
  }

  /** The body of a `PointerMoved`. */
  receive([x, y]: unknown[]): void {
    if (!this.isTracked) return;
    this.isWatching = false;
    this.place = readPlace({ x, y });
  }

  /** Also for an extension that has come or gone, and knows nothing of our request. */
  startOver(): void {
    if (this.isWatching || this.place !== null) this.send('UnwatchPointer');
    this.isWatching = false;
    this.place = null;
  }
}

// The pointer's place. Hyprland has no event for it, so it is asked: the longer it rests, the less.

import { clamp, type Point } from '../../../common/geometry.ts';
import { parseJson } from '../../../common/json-shape.ts';
import type { PointerLocator } from '../../contracts/pointer.ts';
import { readPlace } from '../../scene/read-place.ts';

type Ask = (question: string, signal: AbortSignal) => Promise<string>;

/** Just under the usual step, so that each of those has a new place. */
const SHORTEST_GAP_MS = 50;
const LONGEST_GAP_MS = 1000;
/** Between those, the gap is this part of the time that the pointer has rested. */
const GAP_PER_REST = 1 / 4;

export class HyprlandPointer implements PointerLocator {
  private isTracked = false;
  private question: AbortController | null = null;
  private place: Point | null = null;
  private movedAt = -Infinity;
  private askAt = 0;

  constructor(private readonly ask: Ask) {}

  setTracked(isTracked: boolean): void {
    this.isTracked = isTracked;
    if (isTracked) return;
    this.question?.abort();
    this.question = this.place = null;
    this.askAt = 0;
  }

  locate(): Point | null {
    if (this.isTracked && this.question === null && performance.now() >= this.askAt) {
      void this.update();
    }
    return this.place;
  }

  private async update(): Promise<void> {
    const { signal } = (this.question = new AbortController());
    const askedAt = performance.now();
    // A fault of the socket is told for the windows.
    const reply = await this.ask('j/cursorpos', signal).catch(() => '');
    if (signal.aborted) return;
    this.question = null;
    const place = readPlace(parseJson(reply));
    if (place?.x !== this.place?.x || place?.y !== this.place?.y) {
      this.place = place;
      this.movedAt = askedAt;
    }
    const gap = (askedAt - this.movedAt) * GAP_PER_REST;
    this.askAt = askedAt + clamp(gap, SHORTEST_GAP_MS, LONGEST_GAP_MS);
  }
}

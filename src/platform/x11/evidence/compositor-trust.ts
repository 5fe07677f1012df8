// Learns by trial which windows a compositor shows harmlessly: first with a test card alone, then
// again with the card under the real, monitor-sized window, which a rule may treat differently.

import type { Rect } from '../../../common/geometry.ts';
import type { PresenterName } from '../../../common/presenter-names.ts';
import type { Sight } from './test-card.ts';

/**
 * `blends`: a clear window changes nothing. `keepsToShapes`: only what lies outside a window's
 * shape is safe. `spills`: not even that. `unseen`: the screen does not show our windows.
 */
export type Trust = 'untried' | 'blends' | 'keepsToShapes' | 'spills' | 'unseen';

const FIRST_RETRY_MS = 2000;
const SLOWEST_RETRY_MS = 60_000;
/**
 * Heights on the left edge, which few toons pass. Each try takes the next, as a toon may be in the
 * way, or the last card still on the screen.
 */
const PLACES = [0.3, 0.7, 0.1, 0.9];

/** Starts a trial at a point on the screen, and gives the function that cancels it. */
export type Tester = (x: number, y: number, ended: (sight: Sight | null) => void) => () => void;

export class CompositorTrust {
  trust: Trust = 'untried';
  areOurWindowsDimmed = false;
  private confirmed: PresenterName | null = null;
  private cancel: (() => void) | null = null;
  private tries = 0;
  private misses = 0;
  private retryAt = Infinity;

  constructor(
    private readonly test: Tester,
    private readonly onVerdict: () => void,
  ) {}

  get isRetryDue(): boolean {
    return this.retryAt !== Infinity && performance.now() >= this.retryAt;
  }

  forget(): void {
    this.trust = 'untried';
    this.areOurWindowsDimmed = false;
    this.misses = 0;
    this.reconfirm();
  }

  /** The real windows are about to be others. */
  reconfirm(): void {
    this.cancel?.();
    this.cancel = this.confirmed = null;
    this.retryAt = Infinity;
  }

  /**
   * Starts the trial that is due, if any. `inUse` is the presenter whose windows are mapped, and
   * `needsBlending` says whether those are plain rectangles with no outline of their own.
   */
  gather(place: Rect, inUse: PresenterName, needsBlending: boolean): void {
    if (this.cancel !== null || (this.retryAt !== Infinity && !this.isRetryDue)) return;
    this.retryAt = Infinity;
    const isFirst = this.trust === 'untried' || this.trust === 'unseen';
    if (!isFirst && (this.trust === 'spills' || this.confirmed === inUse)) return;
    const y = place.y + Math.floor(place.height * PLACES[this.tries++ % PLACES.length]);
    this.cancel = this.test(place.x, y, (sight) => {
      this.cancel = null;
      if (isFirst) this.areOurWindowsDimmed = sight?.isDimmed ?? false;
      if (sight === null) this.miss();
      else if (isFirst) this.trust = trustFrom(sight);
      else if (sight.clearBeside) this.confirmed = inUse;
      else this.trust = needsBlending ? 'keepsToShapes' : 'spills';
      this.onVerdict();
    });
  }

  private miss(): void {
    if (this.trust === 'untried') this.trust = 'unseen';
    const wait = Math.min(SLOWEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.misses++);
    this.retryAt = performance.now() + wait;
  }
}

function trustFrom({ clearThrough, clearBeside }: Sight): Trust {
  if (!clearBeside) return 'spills';
  return clearThrough ? 'blends' : 'keepsToShapes';
}

// Puts the test card for a compositor where it can be seen: under our surfaces, and clear of popups.

import { area, grown, subtract, type Rect } from '../../../common/geometry.ts';
import type { XDisplay } from '../display/display.ts';
import type { StackedWindow } from '../display/window-tree.ts';
import type { Tester } from '../evidence/compositor-trust.ts';
import { TestCard } from '../evidence/test-card.ts';
import { startTrial } from '../evidence/trial.ts';
import { tuckUnder, tuckUnderPopups } from './stacking.ts';
import type { SurfaceSet } from './surface-set.ts';

/** A popup's shadow may reach this far. */
const POPUP_MARGIN = 40;

export function createTester({ server, tree, events }: XDisplay, surfaces: SurfaceSet): Tester {
  const placeGlass = (window: number): void => tuckUnderPopups(server.x, window, tree.stack);
  const placeCard = (window: number): void => {
    placeGlass(window);
    tuckUnder(server.x, window, surfaces.windows);
  };
  return (left, top, ended) =>
    startTrial(new TestCard(server, left, top, { placeCard, placeGlass }), {
      isBehindToon: (rect) => surfaces.covers(rect),
      talked: () => events.takeQueued(),
      ended,
    });
}

/** Our windows stay under popups, where a test card would not be seen. */
export function clearOfPopups(monitors: readonly Rect[], stack: readonly StackedWindow[]): Rect {
  const popups = stack
    .filter(({ window, liesLow }) => !liesLow && window.role === 'popup' && window.unseen === null)
    .map(({ window }) => grown(window.frame, POPUP_MARGIN));
  return subtract(monitors, popups).toSorted((a, b) => area(b) - area(a))[0] ?? monitors[0];
}

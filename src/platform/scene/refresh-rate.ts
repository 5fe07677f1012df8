// Virtual screens tell of rates that no display has, such as 0.

import { overlaps, type Rect } from '../../common/geometry.ts';
import type { Monitor } from '../contracts/layout.ts';

const SLOWEST_HERTZ = 20;
const FASTEST_HERTZ = 1000;

/** To be spread into a monitor. */
export function knownRefreshRate(hertz = 0): Pick<Monitor, 'refreshRate'> {
  return hertz >= SLOWEST_HERTZ && hertz <= FASTEST_HERTZ ? { refreshRate: hertz } : {};
}

/** Of the fastest that `rect` shows on, as mirrored displays may differ. */
export function refreshRateAt(
  rect: Rect,
  displays: readonly Pick<Monitor, 'rect' | 'refreshRate'>[],
): Pick<Monitor, 'refreshRate'> {
  const rates = displays
    .filter((display) => overlaps(display.rect, rect))
    .map(({ refreshRate }) => knownRefreshRate(refreshRate).refreshRate ?? 0);
  return knownRefreshRate(Math.max(...rates));
}

// When mutter changes Xwayland's scale, it tells a monitor's place anew only if that has changed in
// its own logical pixels, and likewise the size. So RandR may give either at any earlier scale. The
// work areas are always current, and show which.

import { area, contains, formatRect, isEmpty, type Rect } from '../../../common/geometry.ts';
import type { RandRMonitor } from '../protocol/randr.ts';

/** Xwayland's scale is a whole number, and GNOME's largest is 4. */
const SCALES = [1, 2, 3, 4];
/** These are the ratios between any two scales. */
const RATIOS = [...new Set(SCALES.flatMap((before) => SCALES.map((now) => now / before)))];
/** A size that is left over from a larger scale is at least this many times the area. */
const LEAST_STALE_SLACK = (4 / 3) ** 2;

/** One way to take what RandR says of a monitor, and a work area that then fits on it. */
interface Reading {
  readonly monitor: RandRMonitor;
  readonly rect: Rect;
  readonly workArea: Rect;
  /** The monitor's area, in work areas. */
  readonly slack: number;
  /** None if RandR is right, and most if its place and size are from different times. */
  readonly doubt: number;
}

/** Gives each monitor the tightest reading that no other has. One with none stays as it is listed. */
export function rescaleMonitors(
  monitors: readonly RandRMonitor[],
  workAreas: readonly Rect[],
): readonly RandRMonitor[] {
  const readings = monitors
    .flatMap((monitor) => readingsOf(monitor, workAreas))
    .toSorted((a, b) => a.slack - b.slack || a.doubt - b.doubt);
  const plain = readings.filter(({ doubt, slack }) => doubt === 0 && slack < LEAST_STALE_SLACK);
  if (oneForEach(plain).length === workAreas.length) return monitors;
  const chosen = oneForEach(readings);
  return monitors.map((monitor) => {
    // Monitors that mirror each other have one work area between them.
    const reading =
      chosen.find((each) => each.monitor === monitor) ??
      chosen.find((each) => formatRect(each.monitor.rect) === formatRect(monitor.rect));
    return { ...monitor, rect: reading?.rect ?? monitor.rect };
  });
}

/** The first for each monitor, and for each work area. */
function oneForEach(readings: readonly Reading[]): Reading[] {
  const chosen: Reading[] = [];
  for (const reading of readings) {
    const isRival = ({ monitor, workArea }: Reading): boolean =>
      monitor === reading.monitor || workArea === reading.workArea;
    if (!chosen.some(isRival)) chosen.push(reading);
  }
  return chosen;
}

function readingsOf(monitor: RandRMonitor, workAreas: readonly Rect[]): Reading[] {
  const { x, y, width, height } = monitor.rect;
  return RATIOS.flatMap((ofPlace) =>
    RATIOS.flatMap((ofSize) => {
      const rect = {
        x: Math.round(x * ofPlace),
        y: Math.round(y * ofPlace),
        width: Math.round(width * ofSize),
        height: Math.round(height * ofSize),
      };
      const doubt = Number(ofPlace !== 1 || ofSize !== 1) + Number(ofPlace !== ofSize);
      return workAreas
        .filter((workArea) => !isEmpty(workArea) && contains(rect, workArea))
        .map((workArea) => ({
          monitor,
          rect,
          workArea,
          slack: area(rect) / area(workArea),
          doubt,
        }));
    }),
  );
}

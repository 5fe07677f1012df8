// Puts the windows that one source tells of on the monitors of the server that draws the toons.

import {
  boundsOf,
  contains,
  grown,
  overlaps,
  type Point,
  type Rect,
} from '../../common/geometry.ts';
import type { Layout, Monitor } from '../contracts/layout.ts';
import { scaleBetween, zoomLayout } from './scaling.ts';

/** How far two sources may differ on an edge, by rounding at a scale. */
const SLACK = 4;

/** Coordinates are multiplied by `zoom`, and then moved. */
interface Fit {
  readonly zoom: number;
  readonly dx: number;
  readonly dy: number;
}

/** Gives the base layout with the windows and work areas that the compositor told of. */
export function withNativeWindows(base: Layout, told: Layout): Layout {
  const fit = nativeFit(base, told);
  const native = fitted(told, fit);
  const { sharpestScale = fit.zoom } = told;
  const oversampling = fit.zoom === Math.ceil(sharpestScale) ? fit.zoom / sharpestScale : 1;
  // The scale stays the server's: the compositor enlarges whatever that draws.
  const monitors = base.monitors.map((monitor) => ({
    ...monitor,
    workArea: twinOf(monitor, native)?.workArea ?? monitor.rect,
  }));
  // The compositor lists the server's managed windows with its own, and knows their frames better.
  const popups = base.windows.filter(({ role }) => role === 'popup');
  return { ...native, monitors, oversampling, windows: [...native.windows, ...popups] };
}

/** Where a place of the compositor's is among the windows that `withNativeWindows` gives. */
export function placeAmongNativeWindows(base: Layout, told: Layout, { x, y }: Point): Point {
  const { zoom, dx, dy } = nativeFit(base, told);
  return { x: Math.round(x * zoom) + dx, y: Math.round(y * zoom) + dy };
}

/**
 * For outputs whose work areas have a size but no known place. Each monitor shrinks to its work
 * area, which the compositor then places. X11's windows count only where we know that place.
 */
export function betweenPanels(outputs: Layout, told: Layout | null): Layout {
  const x11 = told && fitted(told, fitOnto(outputs, told));
  const placed = outputs.monitors.map((monitor) => {
    const candidates = [monitor.rect, x11 && twinOf(monitor, x11)?.workArea];
    const { width, height } = monitor.workArea;
    return candidates.find((rect) => rect && isNearly(rect, { ...rect, width, height }));
  });
  const monitors = outputs.monitors.map((monitor, index) => {
    const { x, y } = placed[index] ?? monitor.rect;
    const rect = { ...monitor.workArea, x, y };
    return { ...monitor, rect, workArea: rect };
  });
  const unplaced = outputs.monitors.filter((_, index) => !placed[index]);
  const windows = (x11?.windows ?? []).filter(
    ({ frame }) => !unplaced.some(({ rect }) => overlaps(rect, frame)),
  );
  return { monitors, windows, hasUntoldWindows: true };
}

function fitted(layout: Layout, { zoom, dx, dy }: Fit): Layout {
  return zoomLayout(layout, zoom, dx, dy);
}

function nativeFit(base: Layout, told: Layout): Fit {
  return base.zoom === undefined ? fitOnto(base, told) : { zoom: base.zoom, dx: 0, dy: 0 };
}

/** Xwayland and its compositor see the same monitors, at one scale for all of them. */
function fitOnto(base: Layout, other: Layout): Fit {
  const [to, from] = [base, other].map(({ monitors }) =>
    boundsOf(monitors.map(({ rect }) => rect)),
  );
  const zoom = to.width > 0 && from.width > 0 ? scaleBetween(from.width, to.width) : 1;
  return { zoom, dx: to.x - Math.round(from.x * zoom), dy: to.y - Math.round(from.y * zoom) };
}

function twinOf({ rect }: Monitor, other: Layout): Monitor | undefined {
  return other.monitors.find((monitor) => isNearly(monitor.rect, rect));
}

function isNearly(a: Rect, b: Rect): boolean {
  return contains(grown(a, SLACK), b) && contains(grown(b, SLACK), a);
}

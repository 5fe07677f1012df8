// Cinnamon and GNOME Shell draw their panels and docks themselves, and X lists no window for them.
// But they take clicks through the compositor's overlay window, whose input shape tells where they
// are, even those that hide or reserve no room.

import {
  area,
  boundsOf,
  contains,
  grown,
  intersection,
  overlaps,
  type Rect,
} from '../../../common/geometry.ts';
import { plainWindow, type DesktopWindow, type Monitor } from '../../contracts/layout.ts';
import { marginsOf } from '../../scene/reserved-edges.ts';
import type { XDisplay } from '../display/display.ts';
import { EventCode } from '../protocol/core.ts';
import { getProperty } from '../protocol/queries.ts';
import { ShapeKind } from '../protocol/shape.ts';

/** A panel reaches this far in from its edge, which a hot corner or a hidden panel does not. */
const THINNEST_PANEL = 12;
/** This is a share of the monitor's shorter side. */
const THICKEST_PANEL = 0.25;

export class ShellPanels {
  isStale = true;
  private overlay: number | null = null;
  private reactive: readonly Rect[] = [];

  constructor(private readonly display: XDisplay) {
    display.events.subscribe((code, event) => this.handle(code, event));
    display.compositor?.onChange(() => {
      this.overlay = null;
      this.reactive = [];
      this.isStale = true;
    });
  }

  list(monitors: readonly Monitor[], firstId: number): DesktopWindow[] {
    this.refresh(monitors);
    return monitors
      .flatMap(({ rect }) => partsAlongEdges(rect, this.reactive))
      .flatMap((parts, index) => {
        const panel = plainWindow(firstId + index, "the shell's own", 'panel', boundsOf(parts));
        return parts.length > 0 ? { ...panel, shape: parts } : [];
      });
  }

  private handle(code: number, event: Buffer): boolean {
    const { shape, atoms } = this.display.server;
    const isNews =
      code === EventCode.PropertyNotify
        ? event.readUInt32LE(8) === atoms._GTK_WORKAREAS_D0
        : code === shape.extension.firstEvent && event.readUInt32LE(4) === this.overlay;
    this.isStale ||= isNews;
    return isNews;
  }

  private refresh(monitors: readonly Monitor[]): void {
    if (!this.isStale) return;
    this.isStale = false;
    this.overlay ??= this.watchOverlay();
    if (this.overlay === null) return;
    const { shape } = this.display.server;
    const rects = shape.getRectangles(this.overlay, ShapeKind.Input)() ?? [];
    // While a menu is open the shell takes every click, and its panels stay where they were.
    const isModal = monitors.some(({ rect }) => rects.some((each) => contains(each, rect)));
    if (!isModal) this.reactive = rects;
  }

  /** Asking for the overlay window makes one if there is none, so only mutter and its kin are asked. */
  private watchOverlay(): number | null {
    const { x, root, atoms, composite, shape } = this.display.server;
    if (!this.display.isComposited || !getProperty(x, root, atoms._GTK_WORKAREAS_D0)()) return null;
    const overlay = composite!.findOverlayWindow();
    if (overlay !== null) shape.selectChanges(overlay);
    return overlay;
  }
}

/** One list for each of the monitor's four edges. */
function partsAlongEdges(monitor: Rect, rects: readonly Rect[]): Rect[][] {
  const inset = (depth: number): Rect => grown(monitor, -depth);
  const deepest = Math.round(THICKEST_PANEL * Math.min(monitor.width, monitor.height));
  const rims = marginsOf(monitor, inset(THINNEST_PANEL));
  const parts = rects.map((rect) => intersection(rect, monitor));
  return marginsOf(monitor, inset(deepest)).map((band, edge) =>
    parts.filter(
      (part) =>
        area(part) > 0 &&
        contains(band, part) &&
        overlaps(part, rims[edge]) &&
        !contains(rims[edge], part),
    ),
  );
}

import type { Rect } from '../../../common/geometry.ts';
import { createToyWindow, retireToyWindow, type ToyWindowPlan } from '../display/toy-window.ts';
import { mapWindow } from '../protocol/core.ts';
import type { PlacedSprites } from './placed-sprites.ts';
import type { SurfacePlan } from './surface.ts';

/** A Wayland compositor may see this many of our rows as one. */
const LARGEST_XWAYLAND_SCALE = 4;

/**
 * A window of a monitor's exact size is taken for a game or for the desktop: GNOME hides its panel,
 * picom stops compositing, and conky tries to draw on it.
 */
export function withoutTopRow(monitor: Rect, isRootless: boolean): Rect {
  const rows = isRootless ? LARGEST_XWAYLAND_SCALE : 1;
  return monitor.height <= rows
    ? monitor
    : { ...monitor, y: monitor.y + rows, height: monitor.height - rows };
}

/** A window over a surface's whole area that lets every click through, unless it is meant for a toon. */
export class Cover {
  readonly window: number;

  constructor(
    private readonly plan: SurfacePlan,
    values: Omit<ToyWindowPlan, 'parent' | 'rect'>,
  ) {
    const { server, host, area, place } = plan;
    this.window = createToyWindow(server, { ...values, parent: host.window, rect: area });
    place(this.window);
  }

  map(): void {
    mapWindow(this.plan.server.x, this.window);
  }

  catchClicksOn(sprites: PlacedSprites): void {
    const { clickZones, area, takesClicks } = this.plan;
    if (takesClicks) clickZones.coverToons(this.window, area, sprites);
  }

  close(): void {
    retireToyWindow(this.plan.server, this.window);
  }
}

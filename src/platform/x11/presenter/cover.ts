import type { Rect } from '../../../common/geometry.ts';
import { createToyWindow, retireToyWindow, type ToyWindowPlan } from '../display/toy-window.ts';
import { ANY_BUTTON, EventCode, EventMask, mapWindow, moveWindow } from '../protocol/core.ts';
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
  private hasZones = false;

  constructor(
    private readonly plan: SurfacePlan,
    values: Omit<ToyWindowPlan, 'parent' | 'rect'>,
  ) {
    const { server, host, area, place } = plan;
    const eventMask = server.isRootless ? EventMask.LeaveWindow : 0;
    this.window = createToyWindow(server, {
      ...values,
      parent: host.window,
      rect: area,
      eventMask,
    });
    place(this.window);
  }

  map(): void {
    mapWindow(this.plan.server.x, this.window);
  }

  catchClicksOn(sprites: PlacedSprites): void {
    const { clickZones, area, takesClicks } = this.plan;
    if (!takesClicks) return;
    const hadZones = this.hasZones;
    this.hasZones = clickZones.coverToons(this.window, area, sprites);
    if (this.hasZones && !hadZones) this.refreshCompositorsAim();
  }

  handle(code: number, event: Buffer): void {
    const hasLeft = code === EventCode.LeaveNotify && event.readUInt32LE(12) === this.window;
    if (hasLeft && (event.readUInt16LE(28) & ANY_BUTTON) === 0) this.refreshCompositorsAim();
  }

  close(): void {
    retireToyWindow(this.plan.server, this.window);
  }

  /**
   * GNOME remembers which window is under the pointer until some window moves, whatever becomes of
   * their input shapes. It would miss our first toons, and keep sending us the clicks where a toon
   * has been. So we move by a pixel and back, too fast to be seen.
   */
  private refreshCompositorsAim(): void {
    const { server, area } = this.plan;
    if (!server.isRootless) return;
    for (const y of [area.y - 1, area.y]) moveWindow(server.x, this.window, area.x, y);
    server.x.flush();
  }
}

import type { Sheet } from '../../../assets/theme.ts';
import type { DrawList } from '../../../common/draw-list.ts';
import { formatRect, overlaps, type Rect } from '../../../common/geometry.ts';
import type { X11PresenterName } from '../../../common/presenter-names.ts';
import { DirtyRects } from '../../drawing/dirty-rects.ts';
import type { OffscreenWindow } from '../display/offscreen-window.ts';
import type { Server } from '../display/server.ts';
import { EventCode } from '../protocol/core.ts';
import { RectList } from '../protocol/rect-list.ts';
import type { ClickZones } from './click-zones.ts';
import { withoutTopRow } from './cover.ts';
import { PlacedSprites } from './placed-sprites.ts';
import { SpriteStore } from './sprite-store.ts';
import type { Host, Surface, SurfaceOptions } from './surface.ts';
import { SURFACE_KINDS, type SurfaceKind } from './surface-kinds.ts';

interface Arrangement extends SurfaceOptions {
  readonly name: X11PresenterName;
  readonly monitors: readonly Rect[];
}

interface OpenSurface {
  readonly surface: Surface;
  readonly dirty: DirtyRects;
}

const NO_SPRITES = new PlacedSprites(0);
/**
 * A busy mutter can miss a frame that follows another this closely, and then shows the older one for as
 * long as nothing moves. So the last frame of such a burst is painted once more, at the next chance.
 */
const BURST_MS = 100;

/** Keeps one surface on each monitor that shows toons, and paints them all from a draw list. */
export class SurfaceSet {
  name: X11PresenterName = 'root';
  private readonly store: SpriteStore;
  private readonly surfacesByKey = new Map<string, OpenSurface>();
  private surfaces: readonly OpenSurface[] = [];
  private readonly rects = new RectList();
  private shown = NO_SPRITES;
  private spare = NO_SPRITES;
  /** Whether the screen still shows the last frame just as it was painted. */
  private isIntact = false;
  private paintedAt = -Infinity;
  private repeatAt = Infinity;

  constructor(
    private readonly server: Server,
    private readonly host: Host,
    private readonly offscreen: OffscreenWindow | null,
    private readonly clickZones: ClickZones,
    private readonly askForFrame: () => void,
  ) {
    this.store = new SpriteStore(server);
  }

  get kind(): SurfaceKind {
    return SURFACE_KINDS[this.name];
  }

  get windows(): number[] {
    return this.surfaces.flatMap(({ surface }) => surface.windows);
  }

  /** Where the last frame's sprites are. */
  spriteRects(): Rect[] {
    const { count, x, y, width, height } = this.shown;
    return Array.from({ length: this.surfaces.length > 0 ? count : 0 }, (_, at) => ({
      x: x[at],
      y: y[at],
      width: width[at],
      height: height[at],
    }));
  }

  covers(rect: Rect): boolean {
    return this.spriteRects().some((sprite) => overlaps(sprite, rect));
  }

  handle(code: number, event: Buffer): void {
    if (code === EventCode.Expose) this.isIntact = false;
    for (const { surface } of this.surfaces) surface.handle?.(code, event);
  }

  /** `place` stacks a new window before it is mapped. Tells whether any surface is new. */
  arrange({ name, monitors, ...options }: Arrangement, place: (window: number) => void): boolean {
    const { server, store, host, offscreen, clickZones } = this;
    const paintAgain = (): void => {
      this.isIntact = false;
      this.askForFrame();
    };
    this.isIntact = false;
    clickZones.setWanted(options.takesClicks);
    const keyOf = (area: Rect): string => [name, JSON.stringify(options), formatRect(area)].join();
    const coversMonitor = host.window === server.root && SURFACE_KINDS[name].coversMonitor;
    const areas = coversMonitor
      ? monitors.map((each) => withoutTopRow(each, server.isRootless))
      : monitors;
    this.close(areas.map(keyOf));
    this.name = name;
    const newAreas = areas.filter((area) => !this.surfacesByKey.has(keyOf(area)));
    for (const area of newAreas) {
      const plan = {
        ...options,
        server,
        store,
        host,
        offscreen,
        clickZones,
        area,
        place,
        paintAgain,
      };
      const surface = SURFACE_KINDS[name].create(plan);
      this.surfacesByKey.set(keyOf(area), { surface, dirty: new DirtyRects(area) });
    }
    this.surfaces = [...this.surfacesByKey.values()];
    return newAreas.length > 0;
  }

  close(except: readonly string[] = []): void {
    for (const [key, { surface, dirty }] of this.surfacesByKey) {
      if (except.includes(key)) continue;
      surface.paint(this.changesOn(dirty, NO_SPRITES), NO_SPRITES);
      surface.close();
      this.surfacesByKey.delete(key);
    }
    this.surfaces = [...this.surfacesByKey.values()];
  }

  setSheets(sheets: readonly Sheet[]): void {
    this.store.replace(sheets);
  }

  paint(list: DrawList): void {
    const now = this.spare.capacity < list.count ? new PlacedSprites(2 * list.count) : this.spare;
    now.place(list, this.store);
    const haveZonesChanged = this.clickZones.follow(this.shown);
    this.spare = now;
    const time = performance.now();
    const isSame = this.isIntact && !haveZonesChanged && now.equals(this.shown);
    if (isSame && time < this.repeatAt) return;
    this.repeatAt = !isSame && time - this.paintedAt < BURST_MS ? time + BURST_MS : Infinity;
    this.paintedAt = time;
    this.isIntact = true;
    for (let index = 0; index < this.surfaces.length; index++) {
      const { surface, dirty } = this.surfaces[index];
      const rects = this.changesOn(dirty, now);
      if (rects.count > 0) surface.paint(rects, now);
    }
    this.spare = this.shown;
    this.shown = now;
  }

  private changesOn(dirty: DirtyRects, now: PlacedSprites): RectList {
    this.rects.count = 0;
    dirty.collect(this.shown, now, this.rects);
    return this.rects;
  }
}

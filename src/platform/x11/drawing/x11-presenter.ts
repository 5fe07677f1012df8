import type { ActivityDefinition } from '../../../assets/theme.ts';
import type { DrawList } from '../../../common/draw-list.ts';
import { formatRect, overlaps, type Rect } from '../../../common/geometry.ts';
import type { PresenterName } from '../../../settings/settings.ts';
import type { Presenter } from '../../desktop.ts';
import type { Backstage } from '../backstage.ts';
import type { Server } from '../server.ts';
import { withoutTopRow } from './cover.ts';
import { DirtyRects } from './dirty-rects.ts';
import { createOverlayPane } from './overlay-pane.ts';
import type { Host, Pane, PaneManner, PanePlan } from './pane.ts';
import { PlacedSprites } from './placed-sprites.ts';
import { createRootPane } from './root-pane.ts';
import { createShapedPane } from './shaped-pane.ts';
import { SpriteStore } from './sprite-store.ts';
import { MOST_TOON_OVERLAYS, ToonOverlaysPane } from './toon-overlays-pane.ts';

export interface Arrangement extends PaneManner {
  readonly name: PresenterName;
  readonly monitors: readonly Rect[];
}

export interface PresenterListener {
  /** Talking to the server queues events without making the socket readable. */
  readonly talked: () => void;
  readonly paintAgain: () => void;
}

interface OpenPane {
  readonly pane: Pane;
  readonly dirty: DirtyRects;
}

const PANE_MAKERS: Readonly<Record<PresenterName, (plan: PanePlan) => Pane>> = {
  overlay: createOverlayPane,
  root: createRootPane,
  shaped: createShapedPane,
  'toon-overlays': (plan) => new ToonOverlaysPane(plan),
};
const NO_SPRITES = new PlacedSprites(0);

/** Keeps one pane on each monitor that shows toons, and paints them all from a draw list. */
export class X11Presenter implements Presenter {
  name: PresenterName = 'root';
  private readonly store: SpriteStore;
  private readonly panesByKey = new Map<string, OpenPane>();
  private panes: readonly OpenPane[] = [];
  private shown = NO_SPRITES;
  private spare = NO_SPRITES;

  constructor(
    private readonly server: Server,
    private readonly host: Host,
    private readonly backstage: Backstage | null,
    private readonly listener: PresenterListener,
  ) {
    this.store = new SpriteStore(server);
  }

  get windows(): number[] {
    return this.panes.flatMap(({ pane }) => pane.windows);
  }

  get mostToons(): number {
    return this.name === 'toon-overlays' ? MOST_TOON_OVERLAYS : Infinity;
  }

  /** Where the last frame's sprites are. */
  spriteRects(): Rect[] {
    const { count, x, y, width, height } = this.shown;
    return Array.from({ length: this.panes.length > 0 ? count : 0 }, (_, at) => ({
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
    for (const { pane } of this.panes) pane.handle?.(code, event);
  }

  /** `place` stacks a new window before it is mapped. Tells whether any pane is new. */
  arrange({ name, monitors, ...manner }: Arrangement, place: (window: number) => void): boolean {
    const { server, store, host, backstage } = this;
    const keyOf = (area: Rect): string => [name, JSON.stringify(manner), formatRect(area)].join();
    const coversMonitor = host.window === server.root && (name === 'overlay' || name === 'shaped');
    const areas = coversMonitor ? monitors.map(withoutTopRow) : monitors;
    this.closePanes(areas.map(keyOf));
    this.name = name;
    const { paintAgain } = this.listener;
    const newAreas = areas.filter((area) => !this.panesByKey.has(keyOf(area)));
    for (const area of newAreas) {
      const plan = { ...manner, server, store, host, backstage, area, place, paintAgain };
      const pane = PANE_MAKERS[name](plan);
      this.panesByKey.set(keyOf(area), { pane, dirty: new DirtyRects(area) });
    }
    this.panes = [...this.panesByKey.values()];
    return newAreas.length > 0;
  }

  closePanes(except: readonly string[] = []): void {
    for (const [key, { pane, dirty }] of this.panesByKey) {
      if (except.includes(key)) continue;
      pane.paint(dirty.collect(this.shown, NO_SPRITES), NO_SPRITES);
      pane.close();
      this.panesByKey.delete(key);
    }
    this.panes = [...this.panesByKey.values()];
  }

  isBusy(): boolean {
    const busy = !this.server.x.hasPassedFence();
    if (busy) this.listener.talked();
    return busy;
  }

  setClips(clips: readonly ActivityDefinition[]): void {
    this.store.replace(clips);
  }

  present(list: DrawList): void {
    const before = this.shown;
    const now = this.spare.capacity < list.count ? new PlacedSprites(2 * list.count) : this.spare;
    now.place(list, this.store);
    for (let index = 0; index < this.panes.length; index++) {
      const { pane, dirty } = this.panes[index];
      const rects = dirty.collect(before, now);
      if (rects.count > 0) pane.paint(rects, now);
    }
    this.shown = now;
    this.spare = before;
    this.server.x.flushWithFence();
    this.listener.talked();
  }
}

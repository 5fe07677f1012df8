import type { ActivityDefinition } from '../../../assets/theme.ts';
import type { DrawList } from '../../../common/draw-list.ts';
import { formatRect, type Rect } from '../../../common/geometry.ts';
import type { PresenterName } from '../../../settings/settings.ts';
import type { Presenter } from '../../desktop.ts';
import { EventCode } from '../protocol/core.ts';
import type { Server } from '../server.ts';
import { DirtyRects } from './dirty-rects.ts';
import { createOverlayPane } from './overlay-pane.ts';
import type { Host, Pane, PanePlan } from './pane.ts';
import { PlacedSprites } from './placed-sprites.ts';
import { createRootPane } from './root-pane.ts';
import { createShapedPane } from './shaped-pane.ts';
import { SpriteStore } from './sprite-store.ts';
import { ToonOverlaysPane } from './toon-overlays-pane.ts';

export interface Arrangement {
  readonly name: PresenterName;
  readonly monitors: readonly Rect[];
  readonly doubleBuffer: boolean;
  readonly takesClicks: boolean;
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
    private readonly afterTalking: () => void,
  ) {
    this.store = new SpriteStore(server);
  }

  get windows(): number[] {
    return this.panes.flatMap(({ pane }) => pane.windows);
  }

  handle(code: number, event: Buffer): void {
    if (code !== EventCode.EnterNotify) return;
    for (const { pane } of this.panes) pane.pointerEntered?.(event.readUInt32LE(12));
  }

  /** `place` stacks a new window before it is mapped. */
  arrange(arrangement: Arrangement, place: (window: number) => void): void {
    const { name, doubleBuffer, takesClicks } = arrangement;
    const keyOf = (area: Rect): string =>
      [name, doubleBuffer, takesClicks, formatRect(area)].join();
    const areas = arrangement.monitors.map((monitor) => paneArea(name, monitor));
    this.closePanesExcept(areas.map(keyOf));
    this.name = name;
    const { server, store, host } = this;
    for (const area of areas.filter((each) => !this.panesByKey.has(keyOf(each)))) {
      const pane = PANE_MAKERS[name]({
        server,
        store,
        host,
        area,
        doubleBuffer,
        takesClicks,
        place,
      });
      this.panesByKey.set(keyOf(area), { pane, dirty: new DirtyRects(area) });
    }
    this.panes = [...this.panesByKey.values()];
  }

  closePanesExcept(keys: readonly string[]): void {
    for (const [key, { pane, dirty }] of this.panesByKey) {
      if (keys.includes(key)) continue;
      pane.paint(dirty.collect(this.shown, NO_SPRITES), NO_SPRITES);
      pane.close();
      this.panesByKey.delete(key);
    }
    this.panes = [...this.panesByKey.values()];
  }

  isBusy(): boolean {
    const busy = !this.server.x.hasPassedFence();
    if (busy) this.afterTalking();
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
    this.afterTalking();
  }
}

/** GNOME takes an unmanaged window of a monitor's exact size for a game, and hides its panel. */
function paneArea(name: PresenterName, monitor: Rect): Rect {
  if (name !== 'overlay' || monitor.height < 2) return monitor;
  return { ...monitor, y: monitor.y + 1, height: monitor.height - 1 };
}

// One output's surface, paced by that output's own frame callbacks.

import type { DrawList } from '../../common/draw-list.ts';
import { fromEdges, zoomed, type Size } from '../../common/geometry.ts';
import { DirtyRects, type RectSink } from '../drawing/dirty-rects.ts';
import type { LayerSurface } from '../wayland/layer-shell.ts';
import type { Proxy } from '../wayland/proxy.ts';
import { Buffers } from './buffers.ts';
import type { LayerDisplay } from './display.ts';
import { openSurface, type PanePlan } from './open-surface.ts';
import { Placement } from './placement.ts';
import type { TrimmedCells } from './trimmed-cells.ts';

interface Picturing {
  readonly logicalSize: Size;
  readonly buffers: Buffers;
  readonly dirty: DirtyRects;
  isNew: boolean;
}

interface PaneListener {
  /** The pane may have become ready. */
  progressed(needsFrame: boolean): void;
  dismissed(): void;
}

export class Pane {
  /** The compositor has closed its surface, so it will never be ready again. */
  isDismissed = false;
  private readonly layer: LayerSurface;
  private readonly viewport: Proxy<'wp_viewport'> | undefined;
  private readonly damage: RectSink;
  private picturing: Picturing | null = null;
  /** Still on the screen, until a buffer of the new size replaces them. */
  private outgrown: Buffers | null = null;
  private callback: Proxy<'wl_callback'> | null = null;
  private shown = new Placement(0);
  private spare = new Placement(0);
  private tookClicks = false;

  constructor(
    private readonly display: LayerDisplay,
    readonly plan: PanePlan,
    private readonly listener: PaneListener,
  ) {
    this.layer = openSurface(display, plan, {
      configured: (size) => this.resize(size),
      closed: () => {
        this.isDismissed = true;
        this.dropBuffers();
        listener.dismissed();
      },
    });
    const { surface } = this.layer;
    if (!Number.isInteger(plan.output.scale)) {
      this.viewport = display.viewporter!.create('getViewport', 'wp_viewport', [surface]);
    }
    this.damage = {
      add: (x, y, width, height) => surface.send('damageBuffer', x, y, width, height),
    };
  }

  get isReady(): boolean {
    return this.callback === null && this.picturing !== null && this.picturing.buffers.hasFree;
  }

  paint(list: DrawList, pictures: TrimmedCells, takesClicks: boolean): void {
    const picturing = this.picturing!;
    const { surface } = this.layer;
    const now = this.spare.capacity < list.count ? new Placement(2 * list.count) : this.spare;
    now.place(list, pictures, this.plan.area, picturing.buffers.size);
    this.spare = now;
    if (now.equals(this.shown) && takesClicks === this.tookClicks && !picturing.isNew) return;

    const { proxy, canvas } = picturing.buffers.take();
    canvas.paint(now);
    surface.send('attach', proxy, 0, 0);
    if (picturing.isNew) this.introduce(picturing);
    else picturing.dirty.collect(this.shown, now, this.damage);
    if (takesClicks || this.tookClicks) {
      this.display.shell.setInput(surface, (region) => takesClicks && this.addToons(region, now));
    }
    this.callback = surface.create('frame', 'wl_callback').on({ done: this.onFrame });
    surface.send('commit');
    this.outgrown?.close();
    this.outgrown = null;
    this.tookClicks = takesClicks;
    this.spare = this.shown;
    this.shown = now;
  }

  close(): void {
    this.callback?.forget();
    this.viewport?.end('destroy');
    this.layer.close();
    this.dropBuffers();
  }

  private readonly onFrame = (): void => {
    this.callback?.forget();
    this.callback = null;
    this.listener.progressed(false);
  };

  private resize({ width, height }: Size): void {
    const { rect, scale } = this.plan.output;
    // 0 leaves the size to us. No compositor's word makes us allocate more than the output holds.
    const logical = fromEdges(
      0,
      0,
      Math.min(width || Infinity, rect.width),
      Math.min(height || Infinity, rect.height),
    );
    const old = this.picturing;
    if (old?.logicalSize.width === logical.width && old.logicalSize.height === logical.height)
      return;
    if (old?.isNew === false) this.outgrown = old.buffers;
    const pixels = zoomed(logical, scale);
    const buffers = new Buffers(this.display.shm, pixels, () => this.listener.progressed(false));
    this.picturing = { logicalSize: logical, buffers, dirty: new DirtyRects(pixels), isNew: true };
    this.listener.progressed(true);
  }

  /** Goes with the first buffer of a size, so that each of its pixels lands on a real one. */
  private introduce(picturing: Picturing): void {
    const { logicalSize, buffers } = picturing;
    if (this.viewport) this.viewport.send('setDestination', logicalSize.width, logicalSize.height);
    else this.layer.surface.send('setBufferScale', this.plan.output.scale);
    this.damage.add(0, 0, buffers.size.width, buffers.size.height);
    picturing.isNew = false;
  }

  /** A region is in logical pixels. Rounding inwards leaves all beside a toon to what is beneath. */
  private addToons(
    region: Proxy<'wl_region'>,
    { count, clickable, x, y, width, height }: Placement,
  ): void {
    const { scale } = this.plan.output;
    for (let at = 0; at < count; at++) {
      const left = Math.ceil(x[at] / scale);
      const top = Math.ceil(y[at] / scale);
      const across = Math.floor((x[at] + width[at]) / scale) - left;
      const down = Math.floor((y[at] + height[at]) / scale) - top;
      if (clickable[at] && across > 0 && down > 0) region.send('add', left, top, across, down);
    }
  }

  private dropBuffers(): void {
    this.outgrown?.close();
    this.picturing?.buffers.close();
    this.outgrown = this.picturing = null;
  }
}

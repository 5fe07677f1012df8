// Surfaces that the compositor stretches over an output. They never take the keyboard.

import type { Size } from '../../common/geometry.ts';
import type { WaylandConnection } from './connection.ts';
import type { Proxy } from './proxy.ts';

/** Above windows, and below fullscreen ones, lockers and notifications. */
const TOP_LAYER = 2;
const ALL_EDGES = 0xf;
const BOTTOM_AND_RIGHT = 0xa;
const CLEAR_OF_PANELS = 0;
const OVER_PANELS = -1;

export interface LayerListener {
  /** In logical pixels. */
  configured(size: Size): void;
  /** The compositor will not show it again. Its output may be going, or may take a new one. */
  closed(): void;
}

export interface LayerSurface {
  readonly surface: Proxy<'wl_surface'>;
  close(): void;
}

export class LayerShell {
  readonly compositor: Proxy<'wl_compositor'>;
  private readonly shell: Proxy<'zwlr_layer_shell_v1'>;
  readonly isKWin: boolean;
  private readonly namespace: string;

  constructor(connection: WaylandConnection) {
    this.compositor = connection.require('wl_compositor');
    this.shell = connection.require('zwlr_layer_shell_v1');
    this.isKWin = connection.offers.has('org_kde_plasma_shell');
    // KWin takes this for a window type, and would animate a normal one and list it in its overview.
    this.namespace = this.isKWin ? 'dock' : 'xpenguins';
  }

  /** It shows nothing until it gets a buffer, and takes no clicks until it gets an input region. */
  open(
    output: Proxy<'wl_output'>,
    coversPanels: boolean,
    listener: LayerListener,
    extent: 'whole' | 'last pixel' = 'whole',
  ): LayerSurface {
    const surface = this.compositor.create('createSurface', 'wl_surface');
    const place = [surface, output, TOP_LAYER, this.namespace];
    const layer = this.shell.create('getLayerSurface', 'zwlr_layer_surface_v1', place).on({
      configure: (serial, width, height) => {
        layer.send('ackConfigure', serial);
        listener.configured({ width, height });
      },
      closed: () => listener.closed(),
    });
    layer.send('setAnchor', extent === 'whole' ? ALL_EDGES : BOTTOM_AND_RIGHT);
    if (extent !== 'whole') layer.send('setSize', 1, 1);
    layer.send('setExclusiveZone', coversPanels ? OVER_PANELS : CLEAR_OF_PANELS);
    this.setInput(surface, () => {});
    surface.send('commit');
    const close = (): void => {
      layer.end('destroy');
      surface.end('destroy');
    };
    return { surface, close };
  }

  /** From the next commit, the surface takes the pointer only where `fill` adds to the region. */
  setInput(surface: Proxy<'wl_surface'>, fill: (region: Proxy<'wl_region'>) => void): void {
    const region = this.compositor.create('createRegion', 'wl_region');
    fill(region);
    surface.send('setInputRegion', region);
    region.end('destroy');
  }
}

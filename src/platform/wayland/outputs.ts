// The compositor's outputs, as they come, change and go.

import { BackOff } from '../../common/back-off.ts';
import { isEmpty, type Rect, type Size } from '../../common/geometry.ts';
import { scaleBetween } from '../scene/scaling.ts';
import type { WaylandConnection } from './connection.ts';
import type { LayerShell, LayerSurface } from './layer-shell.ts';
import type { Proxy } from './proxy.ts';

export interface Output {
  readonly proxy: Proxy<'wl_output'>;
  readonly name: string;
  /** In logical pixels. */
  readonly rect: Rect;
  /** What panels leave of it. Wayland does not tell on which sides they are. */
  readonly usable: Size;
  /** Real pixels to a logical one. */
  readonly scale: number;
  /** In hertz; a virtual output may say 0. */
  readonly refreshRate: number;
}

interface Told {
  name: string;
  x: number;
  y: number;
  mode: Size;
  millihertz?: number;
  isSideways: boolean;
  wholeScale: number;
  logical?: Size;
  usable?: Size;
  readonly probeRetries: BackOff;
}

const CURRENT_MODE = 1;
const FIRST_VERSION_WITH_RELEASE = 3;

export class Outputs {
  private readonly told = new Map<Proxy<'wl_output'>, Told>();
  private readonly manager: Proxy<'zxdg_output_manager_v1'> | null;

  constructor(
    private readonly connection: WaylandConnection,
    private readonly shell: LayerShell,
    private readonly onChange: () => void,
  ) {
    this.manager = connection.bind('zxdg_output_manager_v1');
    connection.follow('wl_output', (proxy) => this.track(proxy));
    connection.beforeClosing(() => this.told.forEach(({ probeRetries }) => probeRetries.cancel()));
  }

  /** Those that the compositor has described. */
  list(): Output[] {
    return [...this.told]
      .map(([proxy, told]) => summarise(proxy, told))
      .filter(({ rect }) => !isEmpty(rect));
  }

  private track(proxy: Proxy<'wl_output'>): () => void {
    const mode = { width: 0, height: 0 };
    const probeRetries = new BackOff();
    const told: Told = {
      name: '',
      x: 0,
      y: 0,
      mode,
      isSideways: false,
      wholeScale: 1,
      probeRetries,
    };
    const tell = (news: Partial<Told>): void => {
      Object.assign(told, news);
      this.onChange();
    };
    this.told.set(proxy, told);
    proxy.on({
      geometry: (x, y, _width, _height, _subpixel, _make, _model, transform) =>
        tell({ isSideways: transform % 2 === 1, ...(this.manager ? {} : { x, y }) }),
      mode: (flags, width, height, millihertz) =>
        flags & CURRENT_MODE && tell({ mode: { width, height }, millihertz }),
      scale: (factor) => tell({ wholeScale: Math.max(1, factor) }),
      name: (name) => tell({ name }),
    });
    const logical = this.manager?.create('getXdgOutput', 'zxdg_output_v1', [proxy]).on({
      logicalPosition: (x, y) => tell({ x, y }),
      logicalSize: (width, height) => tell({ logical: { width, height } }),
      name: (name) => tell({ name }),
    });
    // It never gets a buffer: it is only there to be told how much room the panels leave.
    const openProbe = (): LayerSurface =>
      this.shell.open(proxy, false, {
        configured: (usable) => tell({ usable }),
        closed: () => probeRetries.schedule(replaceProbe),
      });
    const replaceProbe = (): void => {
      probe.close();
      probe = openProbe();
      this.connection.flush();
    };
    let probe = openProbe();
    return () => {
      probeRetries.cancel();
      probe.close();
      logical?.end('destroy');
      if (proxy.version >= FIRST_VERSION_WITH_RELEASE) proxy.end('release');
      else proxy.forget();
      this.told.delete(proxy);
      this.onChange();
    };
  }
}

function summarise(proxy: Proxy<'wl_output'>, told: Told): Output {
  const { name, x, y, mode, millihertz = 0, isSideways, wholeScale } = told;
  const [across, down] = isSideways ? [mode.height, mode.width] : [mode.width, mode.height];
  const size = told.logical ?? {
    width: Math.round(across / wholeScale),
    height: Math.round(down / wholeScale),
  };
  const usable = {
    width: Math.min(size.width, told.usable?.width || Infinity),
    height: Math.min(size.height, told.usable?.height || Infinity),
  };
  // wl_output rounds a scale up, and the fractional-scale protocol tells only a surface that shows.
  const scale = scaleBetween(size.width, across) || wholeScale;
  return { proxy, name, rect: { x, y, ...size }, usable, scale, refreshRate: millihertz / 1000 };
}

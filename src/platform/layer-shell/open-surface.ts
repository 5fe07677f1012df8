// The surface that a pane draws on. KWin 6 stops cascading new windows under any surface as large
// as the screen, but counts no subsurface. So there the layer surface is one clear pixel, in the
// corner where windows are placed last, and a subsurface of it covers the output.

import { translated, type Rect } from '../../common/geometry.ts';
import type { LayerListener, LayerSurface } from '../wayland/layer-shell.ts';
import type { Output } from '../wayland/outputs.ts';
import { Buffers } from './buffers.ts';
import type { LayerDisplay } from './display.ts';

export interface PanePlan {
  readonly output: Output;
  /** In the layout's coordinates. */
  readonly area: Rect;
  readonly coversPanels: boolean;
}

export function openSurface(
  display: LayerDisplay,
  plan: PanePlan,
  listener: LayerListener,
): LayerSurface {
  const { shell } = display;
  const opened = shell.isKWin
    ? openFromLastPixel(display, plan, listener)
    : shell.open(plan.output.proxy, plan.coversPanels, listener);
  return locate(display, opened, plan.area);
}

function openFromLastPixel(
  display: LayerDisplay,
  { output, area, coversPanels }: PanePlan,
  listener: LayerListener,
): LayerSurface {
  const { shell, shm, connection, zoom } = display;
  const size = coversPanels ? output.rect : output.usable;
  const [dx, dy] = [size.width - 1, size.height - 1];
  const pixel = new Buffers(shm, { width: 1, height: 1 }, () => {});
  const { proxy: clear } = pixel.take();
  const configured = (): void => {
    parent.surface.send('attach', clear, 0, 0);
    parent.surface.send('commit');
    listener.configured(size);
  };
  // A drag that gets ahead of its toon is told from the parent.
  const parent = locate(
    display,
    shell.open(output.proxy, coversPanels, { ...listener, configured }, 'last pixel'),
    translated(area, dx * zoom, dy * zoom),
  );

  const surface = shell.compositor.create('createSurface', 'wl_surface');
  shell.setInput(surface, () => {});
  const subcompositor = connection.require('wl_subcompositor');
  const child = subcompositor.create('getSubsurface', 'wl_subsurface', [surface, parent.surface]);
  subcompositor.end('destroy');
  child.send('setPosition', -dx, -dy);
  child.send('setDesync');
  const close = (): void => {
    child.end('destroy');
    surface.end('destroy');
    parent.close();
    pixel.close();
  };
  return { surface, close };
}

/** Tells the pointer where the surface is, until it is closed. */
function locate(
  { areas }: LayerDisplay,
  { surface, close }: LayerSurface,
  area: Rect,
): LayerSurface {
  areas.set(surface.address, area);
  return {
    surface,
    close: () => {
      areas.delete(surface.address);
      close();
    },
  };
}

// The surface that a pane draws on. KWin 6 stops cascading new windows under any surface as large
// as the screen, but counts no subsurface. So there the layer surface is one clear pixel, in the
// corner where windows are placed last, and a subsurface of it covers the output.

import type { LayerListener, LayerSurface } from '../wayland/layer-shell.ts';
import type { Output } from '../wayland/outputs.ts';
import { Buffers } from './buffers.ts';
import type { Display } from './display.ts';

export function openSurface(
  { shell, shm, connection }: Display,
  {
    output,
    coversPanels,
    takesClicks,
  }: { output: Output; coversPanels: boolean; takesClicks: boolean },
  listener: LayerListener,
): LayerSurface {
  // On a subsurface, a drag was seen to lose its toon.
  if (!shell.isKWin || takesClicks) return shell.open(output.proxy, coversPanels, listener);

  const size = coversPanels ? output.rect : output.usable;
  const pixel = new Buffers(shm, { width: 1, height: 1 }, () => {});
  const { proxy: clear } = pixel.take();
  const configured = (): void => {
    parent.surface.send('attach', clear, 0, 0);
    parent.surface.send('commit');
    listener.configured(size);
  };
  const parent = shell.open(output.proxy, coversPanels, { ...listener, configured }, 'last pixel');

  const surface = shell.compositor.create('createSurface', 'wl_surface');
  shell.setInput(surface, () => {});
  const subcompositor = connection.require('wl_subcompositor');
  const child = subcompositor.create('getSubsurface', 'wl_subsurface', [surface, parent.surface]);
  subcompositor.end('destroy');
  child.send('setPosition', 1 - size.width, 1 - size.height);
  child.send('setDesync');
  const close = (): void => {
    child.end('destroy');
    surface.end('destroy');
    parent.close();
    pixel.close();
  };
  return { surface, close };
}

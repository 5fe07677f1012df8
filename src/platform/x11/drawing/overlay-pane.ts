// A transparent window over the monitor, which a compositor blends with the desktop.

import {
  createColormap,
  createGc,
  createPixmap,
  destroyWindow,
  freeColormap,
  freeGc,
  freePixmap,
} from '../protocol/core.ts';
import { blendSprites, copyRects, type Pane, type PanePlan } from './pane.ts';
import { createToyWindow } from './toy-window.ts';

export function createOverlayPane({ server, host, area, doubleBuffer }: PanePlan): Pane {
  const { x, render } = server;
  const colormap = createColormap(x, render.argbVisual);
  const window = createToyWindow(server, {
    parent: host.window,
    rect: area,
    depth: 32,
    visual: render.argbVisual,
    colormap,
    backgroundPixel: 0,
    borderPixel: 0,
  });
  const canvas = doubleBuffer ? createPixmap(x, 32, area.width, area.height) : window;
  const picture = render.createPicture(canvas, render.argbFormat);
  const gc = createGc(x, window);
  return {
    window,
    paint(dirty, sprites): void {
      render.wipe(picture, dirty);
      blendSprites(render, sprites, area, picture, area.x, area.y);
      if (doubleBuffer) copyRects(x, dirty, canvas, window, gc, 0);
    },
    close(): void {
      freeGc(x, gc);
      render.freePicture(picture);
      if (doubleBuffer) freePixmap(x, canvas);
      destroyWindow(x, window);
      freeColormap(x, colormap);
    },
  };
}

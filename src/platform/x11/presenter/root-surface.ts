// Drawing straight on the root window, behind everything: the cheapest way, with no compositor.

import type { OffscreenWindow } from '../display/offscreen-window.ts';
import { pair, type XConnection } from '../protocol/connection.ts';
import { clearArea, createGc, destroyWindow, freeGc, lowerWindow } from '../protocol/core.ts';
import type { RectList } from '../protocol/rect-list.ts';
import { Cover, withoutTopRow } from './cover.ts';
import { blendSprites, copyRects, type Surface, type SurfacePlan } from './surface.ts';

type Painter = Pick<Surface, 'paint' | 'close'>;

export function createRootSurface(plan: SurfacePlan): Surface {
  const { server, offscreen } = plan;
  // At the very bottom, like the toons: one that is behind a window must not take its clicks.
  const place = (window: number): void => lowerWindow(server.x, window);
  const cover = new Cover(
    { ...plan, area: withoutTopRow(plan.area, plan.server.isRootless), place },
    { inputOnly: true },
  );
  cover.map();
  const painter =
    plan.doubleBuffer && offscreen ? paintBuffered(plan, offscreen) : paintDirect(plan);
  return {
    windows: [],
    paint(dirty, sprites): void {
      painter.paint(dirty, sprites);
      cover.catchClicksOn(sprites);
    },
    close(): void {
      painter.close();
      cover.close();
    },
  };
}

function clearRects(x: XConnection, window: number, rects: RectList, shift: number): void {
  for (let word = 0; word < 2 * rects.count; word += 2) {
    clearArea(x, window, rects.words[word] + shift, rects.words[word + 1]);
  }
}

function paintDirect({ server: { x, render }, host, area }: SurfacePlan): Painter {
  const picture = render.createPicture(host.window, render.formatOfVisual.get(host.visual)!);
  render.clipPicture(picture, area);
  return {
    paint(dirty, sprites): void {
      clearRects(x, host.window, dirty, pair(area.x, area.y));
      blendSprites(render, sprites, area, picture, 0, 0);
    },
    close: () => render.freePicture(picture),
  };
}

function paintBuffered({ server, host, area }: SurfacePlan, offscreen: OffscreenWindow): Painter {
  const { x, render } = server;
  const canvas = offscreen.mirrorWallpaper(area);
  const picture = render.createPicture(canvas, render.formatOfVisual.get(host.visual)!);
  const gc = createGc(x, host.window);
  return {
    paint(dirty, sprites): void {
      clearRects(x, canvas, dirty, 0);
      blendSprites(render, sprites, area, picture, area.x, area.y);
      copyRects(x, dirty, canvas, host.window, gc, pair(area.x, area.y));
    },
    close(): void {
      freeGc(x, gc);
      render.freePicture(picture);
      destroyWindow(x, canvas);
    },
  };
}

// A transparent window over the monitor, which a compositor blends with the desktop.

import { createGc, createPixmap, freeGc, freePixmap } from '../protocol/core.ts';
import { Cover } from './cover.ts';
import { RecentChanges } from './recent-changes.ts';
import { blendSprites, copyRects, type Surface, type SurfacePlan } from './surface.ts';

export function createOverlaySurface(plan: SurfacePlan): Surface {
  const { server, area, doubleBuffer, isClickThrough } = plan;
  const { x, render } = server;
  const cover = new Cover(plan, { hasAlpha: true, backgroundPixel: 0, isClickThrough });
  cover.map();
  const { window } = cover;
  const canvas = doubleBuffer ? createPixmap(x, 32, area.width, area.height) : window;
  const picture = render.createPicture(canvas, render.argbFormat);
  const gc = createGc(x, window);
  // Xwayland passes every change on to its compositor, so none is lost there.
  const recent = server.isRootless ? null : new RecentChanges();
  return {
    windows: [window],
    paint(dirty, sprites): void {
      if (dirty.count > 0) recent?.addCornersTo(dirty, performance.now());
      render.wipe(picture, dirty);
      blendSprites(render, sprites, area, picture, area.x, area.y);
      if (doubleBuffer) copyRects(x, dirty, canvas, window, gc, 0);
      cover.catchClicksOn(sprites);
    },
    handle: (code, event) => cover.handle(code, event),
    close(): void {
      freeGc(x, gc);
      render.freePicture(picture);
      if (doubleBuffer) freePixmap(x, canvas);
      cover.close();
    },
  };
}

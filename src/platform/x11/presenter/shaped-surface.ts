// A window cut to the toons' outlines, which puts them in front of others with no compositor.

import { bottom, right } from '../../../common/geometry.ts';
import { pair } from '../protocol/connection.ts';
import {
  copyArea,
  createGc,
  createPixmap,
  freeGc,
  freePixmap,
  RasterOp,
} from '../protocol/core.ts';
import { RectList } from '../protocol/rect-list.ts';
import { ShapeKind } from '../protocol/shape.ts';
import { Cover } from './cover.ts';
import { createInkSaver } from './ink-saver.ts';
import type { PlacedSprites } from './placed-sprites.ts';
import { blendSprites, type Surface, type SurfacePlan } from './surface.ts';

/** Always buffered: drawing each toon through the outlines of all would swamp the server. */
export function createShapedSurface(plan: SurfacePlan): Surface {
  const { server, store, host, area, hasAlpha, offscreen } = plan;
  const { x, render, shape } = server;
  const size = pair(area.width, area.height);
  const canvas = createPixmap(x, hasAlpha ? 32 : host.depth, area.width, area.height);
  const format = hasAlpha ? render.argbFormat : render.formatOfVisual.get(host.visual)!;
  const picture = render.createPicture(canvas, format);
  const mask = createPixmap(x, 1, area.width, area.height);
  const maskPicture = render.createPicture(mask, render.bitFormat);
  // No background: painting one costs the server the square of the outline's length, every frame.
  const cover = new Cover(plan, { hasAlpha });
  const { window } = cover;
  const gc = createGc(x, window);
  const maskGc = createGc(x, mask, RasterOp.Or);
  const ink = plan.savesInk && offscreen ? createInkSaver(plan, offscreen) : null;

  const everything = new RectList();
  shape.setRectangles(window, ShapeKind.Bounding, everything);
  cover.map();
  everything.add(0, 0, area.width, area.height);
  render.wipe(maskPicture, everything);

  const stampOutlines = (sprites: PlacedSprites): void => {
    for (let index = 0; index < sprites.count; index++) {
      if (!sprites.shows(index, area.x, area.y, right(area), bottom(area))) continue;
      copyArea(
        x,
        store.maskOf(sprites.sheet[index]!.image),
        mask,
        maskGc,
        sprites.sheetCorner[index],
        pair(sprites.x[index] - area.x, sprites.y[index] - area.y),
        pair(sprites.width[index], sprites.height[index]),
      );
    }
  };
  return {
    windows: [window],
    paint(dirty, sprites): void {
      render.wipe(picture, dirty);
      blendSprites(render, sprites, area, picture, area.x, area.y);
      render.wipe(maskPicture, dirty);
      stampOutlines(sprites);
      ink?.save(dirty);
      shape.setBoundingMask(window, mask);
      copyArea(x, canvas, window, gc, 0, 0, size);
      ink?.restore();
      cover.catchClicksOn(sprites);
    },
    handle: (code, event) => cover.handle(code, event),
    close(): void {
      cover.close();
      ink?.close();
      for (const each of [gc, maskGc]) freeGc(x, each);
      for (const each of [picture, maskPicture]) render.freePicture(each);
      for (const each of [canvas, mask]) freePixmap(x, each);
    },
  };
}

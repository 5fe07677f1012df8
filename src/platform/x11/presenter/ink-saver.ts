// Puts back what other programs drew on the root window, once a shaped surface has passed over it.
// It keeps the difference from the wallpaper, so a wallpaper that changes under a toon stays whole.

import type { OffscreenWindow } from '../display/offscreen-window.ts';
import { pair } from '../protocol/connection.ts';
import {
  clearArea,
  copyArea,
  createGc,
  createPixmap,
  destroyWindow,
  freeGc,
  freePixmap,
  RasterOp,
} from '../protocol/core.ts';
import type { RectList } from '../protocol/rect-list.ts';
import type { SurfacePlan } from './surface.ts';

interface InkSaver {
  /** Call this before the shape changes. What lies under toons stays as it was last seen. */
  save(dirty: RectList): void;
  /** Call this after the shape has changed. */
  restore(): void;
  close(): void;
}

export function createInkSaver(
  { server, area }: SurfacePlan,
  offscreen: OffscreenWindow,
): InkSaver {
  const { x, root } = server;
  const wallpaper = offscreen.mirrorWallpaper(area);
  const newSheet = (): number => createPixmap(x, x.setup.rootDepth, area.width, area.height);
  const [ink, snapshot] = [newSheet(), newSheet()];
  const gcs = [RasterOp.Copy, RasterOp.Xor, RasterOp.Clear].map((op) => createGc(x, ink, op));
  const [copy, xor, clear] = gcs;
  const shift = pair(area.x, area.y);
  copyArea(x, wallpaper, ink, clear, 0, 0, pair(area.width, area.height));
  let allCorner = 0;
  let allSize = 0;

  /** Rectangles may overlap, so each is finished before the next. */
  const saveUnderToons = (corner: number, size: number): void => {
    clearArea(x, wallpaper, corner, size);
    copyArea(x, wallpaper, ink, xor, corner, corner, size);
    copyArea(x, root, ink, copy, corner + shift, corner, size);
    copyArea(x, ink, snapshot, copy, corner, corner, size);
    copyArea(x, wallpaper, ink, xor, corner, corner, size);
  };
  return {
    save(dirty): void {
      // Rather than expose many small rectangles, the server erases their whole bounding box.
      const all = dirty.bounds();
      allCorner = pair(all.x, all.y);
      allSize = pair(all.width, all.height);
      copyArea(x, root, snapshot, copy, allCorner + shift, allCorner, allSize);
      for (let word = 0; word < 2 * dirty.count; word += 2) {
        saveUnderToons(dirty.words[word], dirty.words[word + 1]);
      }
    },
    restore: () => copyArea(x, snapshot, root, copy, allCorner, allCorner + shift, allSize),
    close(): void {
      for (const gc of gcs) freeGc(x, gc);
      for (const sheet of [ink, snapshot]) freePixmap(x, sheet);
      destroyWindow(x, wallpaper);
    },
  };
}

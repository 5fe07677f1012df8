// Puts back what other programs drew on the root window, once a shaped pane has passed over it.
// It keeps the difference from the wallpaper, so a wallpaper that changes under a toon stays whole.

import type { Backstage } from '../backstage.ts';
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
import type { PanePlan } from './pane.ts';

export interface InkSaver {
  /** Before the shape changes. What lies under toons or windows stays as last seen. */
  save(dirty: RectList): void;
  /** After it has changed. */
  restore(dirty: RectList): void;
  close(): void;
}

export function createInkSaver({ server, area }: PanePlan, backstage: Backstage): InkSaver {
  const { x, root } = server;
  const wallpaper = backstage.mirrorWallpaper(area);
  const ink = createPixmap(x, x.setup.rootDepth, area.width, area.height);
  const gcs = [RasterOp.Copy, RasterOp.Xor, RasterOp.Clear].map((op) => createGc(x, ink, op));
  const [copy, xor, clear] = gcs;
  const shift = pair(area.x, area.y);
  copyArea(x, wallpaper, ink, clear, 0, 0, pair(area.width, area.height));

  // The rectangles may overlap, so each is finished before the next.
  const forEach = (dirty: RectList, work: (corner: number, size: number) => void): void => {
    for (let word = 0; word < 2 * dirty.count; word += 2) {
      clearArea(x, wallpaper, dirty.words[word], dirty.words[word + 1]);
      work(dirty.words[word], dirty.words[word + 1]);
    }
  };
  const saveRect = (corner: number, size: number): void => {
    copyArea(x, wallpaper, ink, xor, corner, corner, size);
    copyArea(x, root, ink, copy, corner + shift, corner, size);
    copyArea(x, wallpaper, ink, xor, corner, corner, size);
  };
  const restoreRect = (corner: number, size: number): void => {
    copyArea(x, ink, wallpaper, xor, corner, corner, size);
    copyArea(x, wallpaper, root, copy, corner, corner + shift, size);
  };
  return {
    save: (dirty) => forEach(dirty, saveRect),
    restore: (dirty) => forEach(dirty, restoreRect),
    close(): void {
      for (const gc of gcs) freeGc(x, gc);
      freePixmap(x, ink);
      destroyWindow(x, wallpaper);
    },
  };
}

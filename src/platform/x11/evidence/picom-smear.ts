// From version 12, picom's xrender back end paints the wallpaper by a copy that is clipped only at
// its source. X servers that draw in software ignore such a clip, so the wallpaper lands on the whole
// box round all that changed in a frame. With toons far apart that box holds most windows. With
// --vsync the spoilt parts are never shown, but nothing tells another program of picom's options.

import type { Server } from '../display/server.ts';
import { pair } from '../protocol/connection.ts';
import { createPixmap, freePixmap, putImage } from '../protocol/core.ts';
import { getImage, getProperty, getSelectionOwner, internAtom } from '../protocol/queries.ts';
import { BlendOp } from '../protocol/render.ts';

const FIRST_SMEARING_VERSION = 12;
const WHITE = -1;

export function maySmearWallpaper(server: Server): boolean {
  return picomVersion(server) >= FIRST_SMEARING_VERSION && ignoresSourceClips(server);
}

/** NaN under any other compositor. */
function picomVersion({ x, atoms }: Server): number {
  const owner = getSelectionOwner(x, internAtom(x, `_NET_WM_CM_S${x.screenNumber}`)()!)();
  const version = owner ? getProperty(x, owner, atoms.COMPTON_VERSION)() : null;
  return Number(/^v?(\d+)\b/.exec(version?.toString('latin1') ?? '')?.[1]);
}

/** Copies a white pixel onto a clear one, off the screen, through a clip that should hide it. */
function ignoresSourceClips({ x, render }: Server): boolean {
  const pixmaps = [WHITE, 0].map((colour) => {
    const pixmap = createPixmap(x, 32, 2, 1);
    putImage(x, pixmap, 2, Int32Array.of(colour, colour));
    return pixmap;
  });
  const [from, to] = pixmaps.map((pixmap) => render.createPicture(pixmap, render.argbFormat));
  render.clipPicture(from, { x: 0, y: 0, width: 1, height: 1 });
  render.blend(BlendOp.Source, from, to, 0, 0, pair(2, 1));
  const clippedPixel = getImage(x, pixmaps[1], { x: 1, y: 0, width: 1, height: 1 });
  for (const picture of [from, to]) render.freePicture(picture);
  for (const pixmap of pixmaps) freePixmap(x, pixmap);
  return clippedPixel()?.some((byte) => byte !== 0) ?? false;
}

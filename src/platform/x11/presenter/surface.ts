// A surface is one monitor's worth of a presenter. This is what the kinds have in common.

import { bottom, right, type Rect } from '../../../common/geometry.ts';
import type { OffscreenWindow } from '../display/offscreen-window.ts';
import type { Server } from '../display/server.ts';
import { pair, type XConnection } from '../protocol/connection.ts';
import { copyArea } from '../protocol/core.ts';
import type { RectList } from '../protocol/rect-list.ts';
import { BlendOp, type Render } from '../protocol/render.ts';
import type { ClickZones } from './click-zones.ts';
import type { PlacedSprites } from './placed-sprites.ts';
import type { SpriteStore } from './sprite-store.ts';

/** The root window, or the one that --id names. */
export interface Host {
  readonly window: number;
  readonly depth: number;
  readonly visual: number;
}

export interface SurfaceOptions {
  /** A compositor shows our windows, and they may be partly clear. */
  readonly hasAlpha: boolean;
  /** Other programs draw on the root window. */
  readonly savesInk: boolean;
  readonly doubleBuffer: boolean;
  readonly takesClicks: boolean;
  /** The compositor is to let clicks through, as Xwayland may not. */
  readonly isClickThrough: boolean;
}

export interface SurfacePlan extends SurfaceOptions {
  readonly offscreen: OffscreenWindow | null;
  readonly server: Server;
  readonly store: SpriteStore;
  readonly clickZones: ClickZones;
  readonly host: Host;
  /** In the host's coordinates. */
  readonly area: Rect;
  /** Puts a new window at its place in the stack. */
  readonly place: (window: number) => void;
  /** Asks to be painted again shortly, even if the toons are paused. */
  readonly paintAgain: () => void;
}

export interface Surface {
  /** Those to keep above other programs' windows. */
  readonly windows: readonly number[];
  /** `dirty` is from the area's corner and holds every sprite; sprites are in host coordinates. */
  paint(dirty: RectList, sprites: PlacedSprites): void;
  handle?(code: number, event: Buffer): void;
  close(): void;
}

/** Draws the sprites that lie in `area`, on a picture whose corner is at (originX, originY). */
export function blendSprites(
  render: Render,
  sprites: PlacedSprites,
  area: Rect,
  picture: number,
  originX: number,
  originY: number,
): void {
  const past = right(area);
  const below = bottom(area);
  for (let index = 0; index < sprites.count; index++) {
    if (!sprites.shows(index, area.x, area.y, past, below)) continue;
    render.blend(
      BlendOp.Over,
      sprites.sheet[index]!.image.picture,
      picture,
      sprites.sheetCorner[index],
      pair(sprites.x[index] - originX, sprites.y[index] - originY),
      pair(sprites.width[index], sprites.height[index]),
    );
  }
}

/**
 * Shows the finished parts of a back buffer, moved by the pair `shift`. One clipped copy would do,
 * but the server would report its whole bounding box to the compositor as damaged.
 */
export function copyRects(
  x: XConnection,
  rects: RectList,
  from: number,
  to: number,
  gc: number,
  shift: number,
): void {
  for (let word = 0; word < 2 * rects.count; word += 2) {
    const corner = rects.words[word];
    copyArea(x, from, to, gc, corner, corner + shift, rects.words[word + 1]);
  }
}

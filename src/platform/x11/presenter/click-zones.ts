// Where toons take clicks. X tells a window that the pointer has left it and come back even if it was
// only a toon that passed, and a window manager whose focus follows the pointer then moves the
// keyboard there. So a toon that comes to the pointer leaves the one pixel under it to the window
// beneath. The pointer's least move takes it onto the toon.

import { subtract, type Rect } from '../../../common/geometry.ts';
import type { XDisplay } from '../display/display.ts';
import { pair } from '../protocol/connection.ts';
import { moveAndResize } from '../protocol/core.ts';
import { RectList } from '../protocol/rect-list.ts';
import { ShapeKind } from '../protocol/shape.ts';
import type { PlacedSprites } from './placed-sprites.ts';

export class ClickZones {
  private pointer: Rect | null = null;
  /** The pixel that no toon takes in this frame. */
  private spared: Rect | null = null;
  private readonly rects = new RectList();

  constructor(private readonly display: XDisplay) {}

  /** Xwayland does not know where the pointer rests, and its compositor acts only on real moves. */
  setWanted(isWanted: boolean): void {
    const { x, isRootless } = this.display.server;
    x.askForPointerAtFences(this.seePointer, isWanted && !isRootless);
    if (!isWanted) this.pointer = null;
  }

  /** Call it before each frame, with the sprites of the last. Tells whether the zones have changed. */
  follow(shown: PlacedSprites): boolean {
    const { pointer, spared } = this;
    if (pointer === spared) return false;
    this.spared = pointer !== null && isOnAnyToon(pointer, shown) ? null : pointer;
    return spared !== null && isOnAnyToon(spared, shown);
  }

  /** Gives a window that lies at `place` the clicks on its toons, and tells whether there are any. */
  coverToons(window: number, place: Rect, sprites: PlacedSprites): boolean {
    const { x, y, width, height, clickable } = sprites;
    for (let index = 0; index < sprites.count; index++) {
      const shows = sprites.shows(
        index,
        place.x,
        place.y,
        place.x + place.width,
        place.y + place.height,
      );
      if (clickable[index] && shows) {
        this.add({ x: x[index], y: y[index], width: width[index], height: height[index] }, place);
      }
    }
    const hasZones = this.rects.count > 0;
    this.send(window);
    return hasZones;
  }

  /** Moves a window that is one toon. It takes nothing on the way, where the spared pixel shifts. */
  moveToonWindow(window: number, place: Rect): void {
    if (this.spared !== null) this.send(window);
    moveAndResize(this.display.server.x, window, place.x, place.y, pair(place.width, place.height));
    this.add(place, place);
    this.send(window);
  }

  private add(zone: Rect, place: Rect): void {
    for (const { x, y, width, height } of this.spared ? subtract([zone], [this.spared]) : [zone]) {
      this.rects.add(x - place.x, y - place.y, width, height);
    }
  }

  private send(window: number): void {
    this.display.server.shape.setRectangles(window, ShapeKind.Input, this.rects);
    this.rects.count = 0;
  }

  private readonly seePointer = (reply: DataView): void => {
    const origin = this.display.host?.origin;
    const x = reply.getInt16(16, true) - (origin?.x ?? 0);
    const y = reply.getInt16(18, true) - (origin?.y ?? 0);
    if (x !== this.pointer?.x || y !== this.pointer.y) this.pointer = { x, y, width: 1, height: 1 };
  };
}

function isOnAnyToon({ x, y }: Rect, sprites: PlacedSprites): boolean {
  for (let index = 0; index < sprites.count; index++) {
    if (sprites.clickable[index] && sprites.shows(index, x, y, x + 1, y + 1)) return true;
  }
  return false;
}

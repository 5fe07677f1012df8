// Finds out whether another program draws on the root window, as conky can. Toons drawn there wipe
// their tracks with the wallpaper, which would rub that "ink" out.

import { bottom, fromEdges, intersection, right, type Rect } from '../../../common/geometry.ts';
import type { OffscreenWindow } from '../display/offscreen-window.ts';
import type { Server } from '../display/server.ts';
import { pair } from '../protocol/connection.ts';
import {
  copyArea,
  createGc,
  createPixmap,
  destroyWindow,
  freeGc,
  freePixmap,
  RasterOp,
} from '../protocol/core.ts';
import { getImage } from '../protocol/queries.ts';

const LOOK_EVERY_MS = 1000;
/** One band is looked at each time, as the whole screen would hold the server up. */
const BAND_HEIGHT = 64;

export class RootInk {
  private hasListener = false;
  private readonly inkedBands = new Set<number>();
  private bands: readonly Rect[] = [];
  private nextBand = 0;
  private lookAt = 0;
  private collect: (() => void) | null = null;

  /** `toonRects` tells where our own ink is. */
  constructor(
    private readonly server: Server,
    private readonly offscreen: OffscreenWindow | null,
    private readonly toonRects: () => readonly Rect[],
  ) {}

  get isPresent(): boolean {
    return this.hasListener || this.inkedBands.size > 0;
  }

  /** Looks at all of a screen that is new to it. With `null` it stops looking. */
  watch(screen: Rect | null): void {
    const bands = screen === null ? [] : cutIntoBands(screen);
    if (JSON.stringify(bands) === JSON.stringify(this.bands)) return;
    this.collect?.();
    this.collect = null;
    this.bands = bands;
    this.hasListener = false;
    this.inkedBands.clear();
    if (bands.length > 0) this.ask([...bands.keys()])();
  }

  /** Called every frame. It never waits: answers are taken once a later frame is through. */
  keepLooking(): void {
    if (this.bands.length === 0) return;
    if (this.collect === null && performance.now() >= this.lookAt) {
      this.collect = this.ask([this.nextBand++ % this.bands.length]);
    } else if (this.collect !== null && this.server.x.hasPassedFence()) {
      this.collect();
      this.collect = null;
    }
  }

  private ask(bands: readonly number[]): () => void {
    this.lookAt = performance.now() + LOOK_EVERY_MS;
    // A program that means its drawing to last asks to hear of exposures.
    const hasListener = this.server.rootEvents.askForListener();
    const answers = bands.map((band) => ({ band, isInked: this.askForInk(this.bands[band]) }));
    return () => {
      this.hasListener = hasListener();
      for (const { band, isInked } of answers) {
        if (isInked()) this.inkedBands.add(band);
        else this.inkedBands.delete(band);
      }
    };
  }

  /** The server compares the band with the wallpaper, and folds the differences into one pixel. */
  private askForInk(band: Rect): () => boolean {
    if (this.offscreen === null) return () => false;
    const { x, root } = this.server;
    const wallpaper = this.offscreen.mirrorWallpaper(band);
    const sheet = createPixmap(x, x.setup.rootDepth, band.width, band.height);
    const gcs = [RasterOp.Copy, RasterOp.Xor, RasterOp.Or].map((op) => createGc(x, sheet, op));
    const [copy, xor, or] = gcs;
    const size = pair(band.width, band.height);
    // A copy from the root leaves out what windows cover.
    copyArea(x, wallpaper, sheet, copy, 0, 0, size);
    copyArea(x, root, sheet, copy, pair(band.x, band.y), 0, size);
    for (const toon of this.toonRects()) {
      const part = intersection(toon, band);
      if (part.width === 0 || part.height === 0) continue;
      const corner = pair(part.x - band.x, part.y - band.y);
      copyArea(x, wallpaper, sheet, copy, corner, corner, pair(part.width, part.height));
    }
    copyArea(x, wallpaper, sheet, xor, 0, 0, size);
    for (let rows = band.height; rows > 1; rows = Math.ceil(rows / 2)) {
      copyArea(x, sheet, sheet, or, pair(0, Math.ceil(rows / 2)), 0, pair(band.width, rows >> 1));
    }
    for (let columns = band.width; columns > 1; columns = Math.ceil(columns / 2)) {
      copyArea(x, sheet, sheet, or, Math.ceil(columns / 2), 0, pair(columns >> 1, 1));
    }
    const folded = getImage(x, sheet, { x: 0, y: 0, width: 1, height: 1 });
    for (const gc of gcs) freeGc(x, gc);
    freePixmap(x, sheet);
    destroyWindow(x, wallpaper);
    return () => folded()?.some((byte) => byte !== 0) ?? false;
  }
}

function cutIntoBands(screen: Rect): Rect[] {
  return Array.from({ length: Math.ceil(screen.height / BAND_HEIGHT) }, (_, index) => {
    const top = screen.y + index * BAND_HEIGHT;
    return fromEdges(screen.x, top, right(screen), Math.min(bottom(screen), top + BAND_HEIGHT));
  });
}

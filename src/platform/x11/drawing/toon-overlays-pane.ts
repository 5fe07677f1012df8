// One small transparent window for each toon, where a screen-wide one would swallow every click.

import { bottom, right } from '../../../common/geometry.ts';
import { pair } from '../protocol/connection.ts';
import {
  createColormap,
  destroyWindow,
  freeColormap,
  mapWindow,
  moveAndResize,
  unmapWindow,
} from '../protocol/core.ts';
import { BlendOp } from '../protocol/render.ts';
import type { Pane, PanePlan } from './pane.ts';
import type { PlacedSprites } from './placed-sprites.ts';
import { createToyWindow } from './toy-window.ts';

/** X cannot see the pointer leave a window that is gone, so a toon that hid looks again. */
const FRAMES_TO_HIDE = 30;

interface Patch {
  readonly window: number;
  readonly picture: number;
  isWanted: boolean;
  isMapped: boolean;
  hidesFor: number;
}

export class ToonOverlaysPane implements Pane {
  readonly windows: number[] = [];
  /** By the sprite's id. */
  private readonly patches: (Patch | undefined)[] = [];
  private readonly colormap: number;

  constructor(private readonly plan: PanePlan) {
    this.colormap = createColormap(plan.server.x, plan.server.render.argbVisual);
  }

  paint(_dirty: unknown, sprites: PlacedSprites): void {
    const { area } = this.plan;
    for (let index = 0; index < sprites.count; index++) {
      if (!sprites.shows(index, area.x, area.y, right(area), bottom(area))) continue;
      const patch = this.patches[sprites.id[index]] ?? this.addPatch(sprites.id[index]);
      patch.isWanted = patch.hidesFor === 0;
      if (patch.isWanted) this.show(patch, sprites, index);
      else patch.hidesFor--;
    }
    for (const patch of this.patches) {
      if (patch === undefined) continue;
      if (!patch.isWanted) this.hide(patch);
      patch.isWanted = false;
    }
  }

  /** Even these windows would catch a click, so a toon that is not to be clicked gets out of the way. */
  pointerEntered(window: number): void {
    const patch = this.patches.find((each) => each?.window === window);
    if (patch === undefined || this.plan.takesClicks) return;
    patch.hidesFor = FRAMES_TO_HIDE;
    this.hide(patch);
    this.plan.server.x.flush();
  }

  close(): void {
    const { x, render } = this.plan.server;
    for (const patch of this.patches.filter((each) => each !== undefined)) {
      render.freePicture(patch.picture);
      destroyWindow(x, patch.window);
    }
    freeColormap(x, this.colormap);
  }

  private addPatch(id: number): Patch {
    const { server, host, place } = this.plan;
    const window = createToyWindow(server, {
      parent: host.window,
      rect: { x: 0, y: 0, width: 1, height: 1 },
      depth: 32,
      visual: server.render.argbVisual,
      colormap: this.colormap,
      borderPixel: 0,
      catchesPointer: true,
    });
    place(window);
    this.windows.push(window);
    const picture = server.render.createPicture(window, server.render.argbFormat);
    return (this.patches[id] = { window, picture, isWanted: false, isMapped: false, hidesFor: 0 });
  }

  /** The window is the untrimmed frame: a new size every frame would make it jitter. */
  private show(patch: Patch, sprites: PlacedSprites, index: number): void {
    const { server, area } = this.plan;
    const { sheet, width, height } = sprites.clip[index]!;
    const frameX = sprites.x[index] - sprites.marginLeft[index];
    const frameY = sprites.y[index] - sprites.marginTop[index];
    const left = Math.max(area.x, frameX);
    const top = Math.max(area.y, frameY);
    const size = pair(
      Math.min(right(area), frameX + width) - left,
      Math.min(bottom(area), frameY + height) - top,
    );
    moveAndResize(server.x, patch.window, left, top, size);
    if (!patch.isMapped) mapWindow(server.x, patch.window);
    patch.isMapped = true;
    const trimmed = sprites.sheetCorner[index];
    const corner = pair(
      (trimmed & 0xffff) + left - sprites.x[index],
      (trimmed >> 16) + top - sprites.y[index],
    );
    server.render.blend(BlendOp.Source, sheet.picture, patch.picture, corner, 0, size);
  }

  private hide(patch: Patch): void {
    if (patch.isMapped) unmapWindow(this.plan.server.x, patch.window);
    patch.isMapped = false;
  }
}

// One small window for each toon, where a monitor-sized one might spoil the screen or take clicks.

import { bottom, right } from '../../../common/geometry.ts';
import { createToyWindow, retireToyWindow } from '../display/toy-window.ts';
import { pair } from '../protocol/connection.ts';
import {
  createPixmap,
  EventCode,
  freePixmap,
  mapWindow,
  moveAndResize,
  unmapWindow,
} from '../protocol/core.ts';
import { RectList } from '../protocol/rect-list.ts';
import { BlendOp } from '../protocol/render.ts';
import { ManagerPace } from './manager-pace.ts';
import type { PlacedSprites } from './placed-sprites.ts';
import type { Surface, SurfacePlan } from './surface.ts';

/** X cannot see the pointer leave a window that is gone, so a toon that hid looks again. */
const HIDE_MS = 1800;
/** With more, a compositor falls behind; 256 have frozen KWin and ended GNOME Shell. */
export const MOST_TOON_OVERLAYS = 64;
/** Dozens at once fill Xwayland's socket, which freezes the compositor for seconds. */
const MOST_MAPPED_AT_ONCE = 4;

interface Patch {
  readonly window: number;
  readonly picture: number;
  isWanted: boolean;
  isMapped: boolean;
  hiddenUntil: number;
}

export class ToonOverlaysSurface implements Surface {
  readonly windows: number[] = [];
  /** Each stands at the id of its sprite. */
  private readonly patches: (Patch | undefined)[] = [];
  private readonly pace: ManagerPace;
  private press: { readonly window: number; readonly button: number } | null = null;
  private anchor: Patch | null = null;

  constructor(private readonly plan: SurfacePlan) {
    this.pace = new ManagerPace(plan.server.x);
  }

  paint(_dirty: unknown, sprites: PlacedSprites): void {
    const { area } = this.plan;
    const { isBehind } = this.pace;
    const now = performance.now();
    let newlyMapped = 0;
    let isAnyHiding = false;
    for (let index = 0; index < sprites.count; index++) {
      if (!sprites.shows(index, area.x, area.y, right(area), bottom(area))) continue;
      if (this.press !== null && !isBehind) this.anchorIfPressed(sprites.id[index]);
      const patch = this.patches[sprites.id[index]];
      if (patch !== undefined && now < patch.hiddenUntil) {
        isAnyHiding = true;
      } else if (isBehind) {
        if (patch !== undefined) patch.isWanted = true;
      } else if (patch?.isMapped || ++newlyMapped <= MOST_MAPPED_AT_ONCE) {
        this.show(patch ?? this.addPatch(sprites.id[index]), sprites, index);
      }
    }
    if (!isBehind) this.pace.mark();
    if (isBehind || isAnyHiding || newlyMapped > MOST_MAPPED_AT_ONCE) this.plan.paintAgain();
    for (const patch of this.patches) {
      if (patch === undefined) continue;
      if (!patch.isWanted) this.hide(patch);
      patch.isWanted = false;
    }
  }

  handle(code: number, event: Buffer): void {
    this.pace.handle(code, event);
    if (code === EventCode.EnterNotify) this.pointerEntered(event.readUInt32LE(12));
    else if (code === EventCode.ButtonPress && this.plan.server.isRootless) {
      this.press ??= { window: event.readUInt32LE(12), button: event[1] };
      this.plan.paintAgain();
    } else if (code === EventCode.ButtonRelease && event[1] === this.press?.button) this.letGo();
  }

  /**
   * Xwayland works out where the pointer is from the pressed window's place, and errs while that
   * moves. So the window stays behind, clear, until the release, and its toon gets another.
   */
  private anchorIfPressed(id: number): void {
    const patch = this.patches[id];
    if (patch === undefined || patch.window !== this.press?.window) return;
    this.anchor = patch;
    this.patches[id] = undefined;
    const whole = new RectList();
    whole.add(0, 0, this.plan.area.width, this.plan.area.height);
    this.plan.server.render.wipe(patch.picture, whole);
  }

  private letGo(): void {
    if (this.anchor !== null) this.destroy(this.anchor);
    this.press = this.anchor = null;
    this.plan.server.x.flush();
  }

  /** Xwayland may ignore shapes, so there a toon that is not to be clicked gets out of the way. */
  private pointerEntered(window: number): void {
    const patch = this.patches.find((each) => each?.window === window);
    if (patch === undefined || this.plan.takesClicks) return;
    patch.hiddenUntil = performance.now() + HIDE_MS;
    this.hide(patch);
    this.plan.server.x.flush();
    this.plan.paintAgain();
  }

  close(): void {
    this.pace.close();
    for (const patch of [...this.patches, this.anchor]) if (patch) this.destroy(patch);
  }

  private destroy({ window, picture }: Patch): void {
    const { server } = this.plan;
    server.render.freePicture(picture);
    retireToyWindow(server, window);
    this.windows.splice(this.windows.indexOf(window), 1);
  }

  private addPatch(id: number): Patch {
    const { server, host, place, takesClicks } = this.plan;
    const window = createToyWindow(server, {
      parent: host.window,
      rect: { x: 0, y: 0, width: 1, height: 1 },
      hasAlpha: true,
      catchesPointer: server.isRootless || takesClicks,
      posesAsDesktop: !server.isRootless,
    });
    place(window);
    this.windows.push(window);
    const picture = server.render.createPicture(window, server.render.argbFormat);
    return (this.patches[id] = {
      window,
      picture,
      isWanted: false,
      isMapped: false,
      hiddenUntil: 0,
    });
  }

  /** The window is the untrimmed frame: a new size every frame would make it jitter. */
  private show(patch: Patch, sprites: PlacedSprites, index: number): void {
    const { server, area, takesClicks, clickZones } = this.plan;
    const { image, width, height } = sprites.sheet[index]!;
    const frameX = sprites.x[index] - sprites.marginLeft[index];
    const frameY = sprites.y[index] - sprites.marginTop[index];
    const left = Math.max(area.x, frameX);
    const top = Math.max(area.y, frameY);
    const size = pair(
      Math.min(right(area), frameX + width) - left,
      Math.min(bottom(area), frameY + height) - top,
    );
    const trimmed = sprites.sheetCorner[index];
    const corner = pair(
      (trimmed & 0xffff) + left - sprites.x[index],
      (trimmed >> 16) + top - sprites.y[index],
    );
    if (takesClicks && !server.isRootless) {
      const place = { x: left, y: top, width: size & 0xffff, height: size >>> 16 };
      clickZones.moveToonWindow(patch.window, place);
    } else moveAndResize(server.x, patch.window, left, top, size);
    if (!server.isRootless) this.cutOut(patch.window, image.picture, corner, size);
    if (!patch.isMapped) mapWindow(server.x, patch.window);
    patch.isMapped = patch.isWanted = true;
    server.render.blend(BlendOp.Source, image.picture, patch.picture, corner, 0, size);
  }

  /** On X11 these windows are the last resort, where clear pixels may be black or blurred. */
  private cutOut(window: number, sheet: number, corner: number, size: number): void {
    const { x, render, shape } = this.plan.server;
    const outline = createPixmap(x, 1, size & 0xffff, size >>> 16);
    const picture = render.createPicture(outline, render.bitFormat);
    render.blend(BlendOp.Source, sheet, picture, corner, 0, size);
    shape.setBoundingMask(window, outline);
    render.freePicture(picture);
    freePixmap(x, outline);
  }

  private hide(patch: Patch): void {
    if (patch.isMapped) unmapWindow(this.plan.server.x, patch.window);
    patch.isMapped = false;
  }
}

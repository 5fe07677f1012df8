// Finds the part of a frame that should collide. Tails, scarves, balloons and thoughts are left out.
import {
  bottom,
  boundsOf,
  fromEdges,
  intersection,
  isEmpty,
  right,
  type Rect,
} from '../../../src/common/geometry.ts';
import { LEDGE_INSET, type Animation } from '../animation.ts';
import type { Bounds } from '../drawing/placement.ts';
import type { Sheet } from './sheet.ts';

/** What comes within this many drawing units of the floor or the wall rests on it. */
const CONTACT_DEPTH = 3;
/** As a share of the walker's frame. With less, a toon on small feet would walk far into a wall. */
const NARROWEST = 0.6;

/** A sheet, and its frame's edges as measured from the origin of the drawing, which faces right. */
export interface Drawn {
  readonly sheet: Sheet;
  readonly view: Bounds;
}

/** For each frame of the top row that paints anything within `strip`, the bounds of that. */
function paintedIn({ classic, width }: Sheet, strip: Rect): Rect[] {
  const frames = Array.from({ length: classic.width / width }, (_, frame) => {
    const dots: Rect[] = [];
    for (let y = strip.y; y < bottom(strip); y++) {
      for (let x = strip.x; x < right(strip); x++) {
        const alpha = classic.pixels[4 * (y * classic.width + frame * width + x) + 3];
        if (alpha > 0) dots.push({ x, y, width: 1, height: 1 });
      }
    }
    return boundsOf(dots);
  });
  return frames.filter((bounds) => !isEmpty(bounds));
}

function restingOnFloor(sheet: Sheet, zoom: number): Rect[] {
  const { width, height } = sheet;
  return paintedIn(sheet, fromEdges(0, height - Math.round(CONTACT_DEPTH * zoom), width, height));
}

/** Half of how far apart the walker's feet are, on average. */
function stanceOf(walker: Sheet, zoom: number): number {
  const feet = restingOnFloor(walker, zoom);
  const apart = feet.reduce((sum, { width }) => sum + width, 0) / feet.length;
  return Math.round(Math.max(apart, NARROWEST * walker.width) / 2);
}

/** How far from the frame's middle anything rests on the floor, such as a box or a fishing hole. */
function reachOf(sheet: Sheet, zoom: number): number {
  const all = boundsOf(restingOnFloor(sheet, zoom));
  return Math.max(sheet.width / 2 - all.x, right(all) - sheet.width / 2);
}

/**
 * As the top row has it, or null for the whole frame. Off the wall it is centred on the drawing's
 * origin, so that a toon stays in place when it turns or starts something else.
 */
export function findBody(
  { anchor, loop, speed }: Animation,
  { sheet, view }: Drawn,
  walker: Sheet,
  zoom: number,
): Rect | null {
  const { width, height, directions } = sheet;
  const frame = { x: 0, y: 0, width, height };
  const origin = directions === 1 ? -view.left : view.right;
  const around = (reach: number, top: number): Rect =>
    fromEdges(origin - reach, top, origin + reach, height);
  let body = frame;
  if (anchor === 'floor') {
    const settles = loop !== undefined && !speed;
    body = around(
      Math.max(settles ? reachOf(sheet, zoom) : 0, stanceOf(walker, zoom)),
      height - walker.height,
    );
  } else if (anchor === 'ledge') {
    const floor = 1 - view.top;
    const inset = Math.round(LEDGE_INSET * zoom);
    body = fromEdges(origin - inset, floor - walker.height, origin + inset, floor);
  } else if (anchor === 'air' || anchor === 'ceiling') {
    body = around(stanceOf(walker, zoom), 0);
  } else if (anchor === 'wall') {
    const grip = boundsOf(paintedIn(sheet, { ...frame, width: Math.round(CONTACT_DEPTH * zoom) }));
    body = { ...frame, height: bottom(grip) };
  }
  body = intersection(body, frame);
  return body.width < width || body.height < height ? body : null;
}

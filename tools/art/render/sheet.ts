// Fits the tightest frame round an animation, and lays its frames out as a sheet.
import type { Bitmap } from '../../../src/assets/theme.ts';
import { rowOf, type Animation } from '../animation.ts';
import { boundsOf, inPixels, place, type Bounds } from '../drawing/placement.ts';
import type { Shape } from '../drawing/shapes.ts';
import { XPM_COLOURS } from './encode.ts';
import { limitColours } from './palette.ts';
import { OVERSAMPLING, toPixelArt } from './pixel-art.ts';
import { rasterise } from './rasterise.ts';

/** The outline's width in pixels. It is the outline that touches the floor or wall. */
const RIM = 1;
/** How far a drawing may press into the floor or wall before it counts as cut off. */
const GIVE = 0.75;
const SMOOTH_COLOURS = 64;
/** The part of a held frame's height that is above the pointer. */
const SCRUFF = 1 / 8;

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly directions: number;
  readonly classic: Bitmap;
  /** Twice the size, with soft edges. */
  readonly double: Bitmap;
}

/** The frame's edges in pixels. `middle` is the y of the middle of the toon's walking frame. */
export function fitFrame(animation: Animation, zoom: number, middle = 0): Bounds {
  const drawn = boundsOf(inPixels(rowOf(animation), zoom));
  const outer = (extent: number): number => Math.ceil(extent + RIM - 0.3);
  const [left, right] = [-outer(-drawn.left), outer(drawn.right)];
  const [top, bottom] = [-outer(-drawn.top), outer(drawn.bottom)];
  const half = Math.max(-left, right);
  const refuseOverlap = (depth: number): void => {
    if (depth <= GIVE * zoom || animation.sinks) return;
    throw new Error(`${animation.name} goes ${depth.toFixed(1)} px into the ${animation.anchor}`);
  };
  switch (animation.anchor) {
    case 'floor':
      refuseOverlap(drawn.bottom);
      return { left: -half, right: half, top, bottom: RIM };
    case 'wall':
      refuseOverlap(drawn.right);
      return { left, right: RIM, top, bottom };
    case 'ceiling':
      refuseOverlap(-drawn.top);
      return { left: -half, right: half, top: -RIM, bottom };
    case 'ledge':
    case 'air':
      return { left, right, top, bottom };
    case 'scruff': {
      const height = Math.ceil(Math.max(-top / SCRUFF, bottom / (1 - SCRUFF)));
      const above = Math.floor(height * SCRUFF);
      return { left: -half, right: half, top: -above, bottom: height - above };
    }
    case 'centre': {
      const reach = Math.max(middle - top, bottom - middle);
      return { left: -half, right: half, top: middle - reach, bottom: middle + reach };
    }
  }
}

/** Frames are drawn facing right; of two rows, the first is laid out as its mirror image. */
function layOut(rows: readonly (readonly Bitmap[])[]): Bitmap {
  const { width, height } = rows[0][0];
  const stride = width * rows[0].length;
  const pixels = new Uint8Array(4 * stride * height * rows.length);
  rows.forEach((frames, row) => {
    const mirrored = row < rows.length - 1;
    frames.forEach((frame, index) => {
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const from = 4 * (y * width + (mirrored ? width - 1 - x : x));
          const to = 4 * ((row * height + y) * stride + index * width + x);
          for (let c = 0; c < 4; c++) pixels[to + c] = frame.pixels[from + c];
        }
      }
    });
  });
  return { width: stride, height: height * rows.length, pixels };
}

/** Reverses each letter where it stands, so that the mirror puts it right. */
function withLettersReversed(frame: readonly Shape[]): Shape[] {
  return frame.flatMap((shape) => {
    if (!shape.isLetter) return shape;
    const { left, right } = boundsOf(shape);
    return place({ scaleX: -1, about: [(left + right) / 2, 0] }, shape);
  });
}

export function renderSheet(animation: Animation, zoom: number, view: Bounds): Sheet {
  const frames = rowOf(animation).map((frame) => inPixels(frame, zoom));
  const paintSheet = (paint: (frame: readonly Shape[]) => Bitmap): Bitmap => {
    const facingRight = frames.map(paint);
    if (animation.frontal) return layOut([facingRight]);
    const toMirror = frames.map((frame, index) =>
      frame.some(({ isLetter }) => isLetter)
        ? paint(withLettersReversed(frame))
        : facingRight[index],
    );
    return layOut([toMirror, facingRight]);
  };
  const classic = paintSheet((frame) => toPixelArt(rasterise(frame, view, OVERSAMPLING, RIM)));
  const double = paintSheet((frame) => rasterise(frame, view, 2, RIM));
  return {
    width: view.right - view.left,
    height: view.bottom - view.top,
    directions: animation.frontal ? 1 : 2,
    classic: limitColours(classic, XPM_COLOURS),
    double: limitColours(double, SMOOTH_COLOURS),
  };
}

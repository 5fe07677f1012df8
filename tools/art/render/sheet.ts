// Fits the tightest frame round an animation, and lays its frames out as a sheet.
import type { Bitmap } from '../../../src/assets/theme.ts';
import type { Animation } from '../animation.ts';
import { boundsOf, inPixels, type Bounds } from '../drawing/placement.ts';
import { XPM_COLOURS } from './encode.ts';
import { limitColours } from './palette.ts';
import { OVERSAMPLING, toPixelArt } from './pixel-art.ts';
import { rasterise } from './rasterise.ts';

/** The outline's width in pixels. It is the outline that touches the floor or wall. */
const RIM = 1;
/** How far a drawing may press into the floor or wall before it counts as cut off. */
const GIVE = 0.75;
const SMOOTH_COLOURS = 64;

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
  const drawn = boundsOf(inPixels(animation.frames, zoom));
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
    case 'air':
      return { left, right, top, bottom };
    case 'centre': {
      const reach = Math.max(middle - top, bottom - middle);
      return { left: -half, right: half, top: middle - reach, bottom: middle + reach };
    }
  }
}

/** Frames are drawn facing right; with two directions, the first row is their mirror image. */
function layOut(frames: readonly Bitmap[], directions: number): Bitmap {
  const { width, height } = frames[0];
  const stride = width * frames.length;
  const pixels = new Uint8Array(4 * stride * height * directions);
  frames.forEach((frame, index) => {
    for (let row = 0; row < directions; row++) {
      const mirrored = row < directions - 1;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const from = 4 * (y * width + (mirrored ? width - 1 - x : x));
          const to = 4 * ((row * height + y) * stride + index * width + x);
          for (let c = 0; c < 4; c++) pixels[to + c] = frame.pixels[from + c];
        }
      }
    }
  });
  return { width: stride, height: height * directions, pixels };
}

export function renderSheet(animation: Animation, zoom: number, view: Bounds): Sheet {
  const frames = animation.frames.map((frame) => inPixels(frame, zoom));
  const directions = animation.frontal ? 1 : 2;
  const classic = frames.map((frame) => toPixelArt(rasterise(frame, view, OVERSAMPLING, RIM)));
  const double = frames.map((frame) => rasterise(frame, view, 2, RIM));
  return {
    width: view.right - view.left,
    height: view.bottom - view.top,
    directions,
    classic: limitColours(layOut(classic, directions), XPM_COLOURS),
    double: limitColours(layOut(double, directions), SMOOTH_COLOURS),
  };
}

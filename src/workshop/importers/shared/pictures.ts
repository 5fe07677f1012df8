// A character's images: each read once, and measured.

import { basename } from 'node:path';
import { LEAST_VISIBLE_ALPHA } from '../../../assets/bitmaps.ts';
import { FileFault } from '../../../assets/file-fault.ts';
import type { StoredFile } from '../../../assets/file-source.ts';
import { decodeImage, openImage } from '../../../assets/image.ts';
import type { SizeCheck } from '../../../assets/image-size.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import type { Point, Rect } from '../../../common/geometry.ts';
import { UserError } from '../../../common/user-error.ts';

export interface Picture extends Bitmap {
  /** What is left without the clear margins. */
  readonly visible: Rect;
  /** For each row that shows anything, from the top: its first visible column, and the one past its last. */
  readonly rowStarts: readonly number[];
  readonly rowEnds: readonly number[];
}

/** One frame of an animation. Both pictures face left; `right` is mirrored when it is drawn. */
export interface Figure {
  readonly left: Picture;
  readonly right: Picture;
  /** The point of the pictures that is on the floor or the wall. */
  readonly anchor: Point;
  /** In milliseconds. */
  readonly duration: number;
  /** How far the toon goes meanwhile, in the pictures' pixels, where its frames differ in that. */
  readonly move?: number;
}

const CHARACTER_PIXELS = 50_000_000;

/** Gives the check that counts all the images of one character against its limit. */
export function startPixelCount(): SizeCheck {
  let pixels = 0;
  return (width, height) => {
    pixels += width * height;
    if (pixels <= CHARACTER_PIXELS) return;
    throw new UserError(`its images pass the limit of ${CHARACTER_PIXELS} pixels; shrink them`);
  };
}

export class Pictures {
  /** Why images could not be used, by their names. */
  readonly faults = new Map<string, string>();
  private readonly read = new Map<StoredFile, Picture | null>();
  private readonly sides = new Map<StoredFile, number>();
  private readonly mirrors = new Map<Picture, Picture>();
  private readonly count = startPixelCount();

  constructor(private readonly find: (image: string) => StoredFile | undefined) {}

  /** Null once the reason is among the faults. */
  picture(image: string): Picture | null {
    const file = this.find(image);
    if (!file) this.faults.set(basename(image), 'missing');
    if (file && !this.read.has(file)) this.read.set(file, this.decode(file));
    return file ? this.read.get(file)! : null;
  }

  /** The longer side of an image, told without decoding a PNG. It is 0 for one that cannot be used. */
  sideOf(image: string): number {
    const file = this.find(image);
    if (!file) return 0;
    if (!this.sides.has(file)) this.sides.set(file, sideOf(file));
    return this.sides.get(file)!;
  }

  private decode(file: StoredFile): Picture | null {
    const name = basename(file.path);
    try {
      const picture = measured(decodeImage(file.read(), name, this.count));
      if (picture.visible.width > 0) return picture;
      this.faults.set(name, 'blank');
    } catch (error) {
      if (!(error instanceof FileFault) || error.kind === 'refused') throw error;
      this.faults.set(name, 'damaged, or no PNG or GIF');
    }
    return null;
  }

  mirrorOf(picture: Picture): Picture {
    if (!this.mirrors.has(picture)) this.mirrors.set(picture, measured(mirrored(picture)));
    return this.mirrors.get(picture)!;
  }
}

function sideOf(file: StoredFile): number {
  try {
    const { width, height } = openImage(file.read(), file.path);
    return Math.max(width, height);
  } catch (error) {
    if (error instanceof FileFault) return error.kind === 'refused' ? Infinity : 0;
    throw error;
  }
}

/** An action that is more than this many times the size of the walk is a scene, and no pose. */
export const LARGEST_POSE = 3;

/** The longest side of what any of the figures shows. */
export const extentOf = (figures: readonly Figure[]): number =>
  figures.reduce((most, { left: { visible } }) => Math.max(most, visible.width, visible.height), 0);

export function mirrored({ width, height, pixels }: Bitmap): Bitmap {
  const dots = new Uint32Array(Uint8Array.from(pixels).buffer);
  for (let y = 0; y < height; y++) dots.subarray(y * width, (y + 1) * width).reverse();
  return { width, height, pixels: new Uint8Array(dots.buffer) };
}

/** Nothing is `visible` of a blank one: that rectangle is then empty. */
export function measured({ width, height, pixels }: Bitmap): Picture {
  let [top, bottom] = [height, 0];
  const rowStarts: number[] = [];
  const rowEnds: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (pixels[4 * (y * width + x) + 3] < LEAST_VISIBLE_ALPHA) continue;
      if (bottom <= y) rowStarts.push(x);
      rowEnds[rowStarts.length - 1] = x + 1;
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  const left = rowStarts.reduce((least, x) => Math.min(least, x), width);
  const right = rowEnds.reduce((most, x) => Math.max(most, x), 0);
  const visible = { x: left, y: top, width: right - left, height: bottom - top };
  return { width, height, pixels, visible, rowStarts, rowEnds };
}

// A character's images: each read once, and measured.

import { basename } from 'node:path';
import type { StoredFile } from '../../archives/file-tree.ts';
import { FileFault } from '../../../assets/file-fault.ts';
import { decodeImage } from '../../../assets/image.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import type { Point, Rect } from '../../../common/geometry.ts';
import { UserError } from '../../../common/user-error.ts';
import type { Action, Pose } from '../shimeji/actions.ts';

export interface Picture extends Bitmap {
  /** What is left without the clear margins. */
  readonly visible: Rect;
  /** The first visible column of each row that has one. */
  readonly rowStarts: readonly number[];
}

/** A pose with its pictures. Both face left; `right` is mirrored when it is drawn. */
export interface Figure extends Pick<Pose, 'velocity' | 'ticks'> {
  readonly left: Picture;
  readonly right: Picture;
  readonly anchor: Point;
}

export const CHARACTER_PIXELS = 50_000_000;
/** Erasers leave fainter specks than this, which would keep feet off the ground. */
const LEAST_VISIBLE_ALPHA = 32;

export class Pictures {
  /** Why images could not be used, by their names. */
  readonly faults = new Map<string, string>();
  private readonly read = new Map<StoredFile, Picture | null>();
  private readonly mirrors = new Map<Picture, Picture>();
  private pixels = 0;

  constructor(private readonly find: (image: string) => StoredFile | undefined) {}

  /** Without the poses whose image cannot be used. */
  figuresOf({ poses }: Action): Figure[] {
    return poses.flatMap(({ image, rightImage, anchor, velocity, ticks }): Figure[] => {
      const left = this.picture(image);
      if (!left) return [];
      const drawnRight = rightImage ? this.picture(rightImage) : null;
      const right = drawnRight ? this.mirrorOf(drawnRight) : left;
      const { x, y } = anchor ?? { x: left.width / 2, y: left.height };
      return [{ left, right, anchor: { x: Math.round(x), y: Math.round(y) }, velocity, ticks }];
    });
  }

  private picture(image: string): Picture | null {
    const file = this.find(image);
    if (!file) this.faults.set(basename(image), 'missing');
    if (file && !this.read.has(file)) this.read.set(file, this.decode(file));
    return file ? this.read.get(file)! : null;
  }

  private decode(file: StoredFile): Picture | null {
    const name = basename(file.path);
    try {
      const picture = measured(
        decodeImage(file.read(), name, (width, height) => this.count(width * height)),
      );
      if (picture.visible.width > 0) return picture;
      this.faults.set(name, 'blank');
    } catch (error) {
      if (!(error instanceof FileFault) || error.kind === 'refused') throw error;
      this.faults.set(name, 'damaged, or no PNG');
    }
    return null;
  }

  private count(pixels: number): void {
    this.pixels += pixels;
    if (this.pixels <= CHARACTER_PIXELS) return;
    throw new UserError(`its images pass the limit of ${CHARACTER_PIXELS} pixels; shrink them`);
  }

  private mirrorOf(picture: Picture): Picture {
    if (!this.mirrors.has(picture)) this.mirrors.set(picture, measured(mirrored(picture)));
    return this.mirrors.get(picture)!;
  }
}

export function mirrored({ width, height, pixels }: Bitmap): Bitmap {
  const dots = new Uint32Array(Uint8Array.from(pixels).buffer);
  for (let y = 0; y < height; y++) dots.subarray(y * width, (y + 1) * width).reverse();
  return { width, height, pixels: new Uint8Array(dots.buffer) };
}

function measured({ width, height, pixels }: Bitmap): Picture {
  let [top, right, bottom] = [height, 0, 0];
  const rowStarts: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (pixels[4 * (y * width + x) + 3] < LEAST_VISIBLE_ALPHA) continue;
      if (bottom <= y) rowStarts.push(x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  const left = rowStarts.reduce((least, x) => Math.min(least, x), width);
  const visible = { x: left, y: top, width: right - left, height: bottom - top };
  return { width, height, pixels, visible, rowStarts };
}

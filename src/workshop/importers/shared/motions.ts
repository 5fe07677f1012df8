// A character's named animations, turned to face left and stood on their feet.

import { createHash } from 'node:crypto';
import type { Reel } from '../../../assets/reels/reel.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import { bottom, boundsOf, isEmpty } from '../../../common/geometry.ts';
import { measured, mirrored, type Figure, type Picture } from './pictures.ts';

/** An animation of a format that tells nothing but its name: no anchor, no speed and no purpose. */
export interface Motion {
  readonly name: string;
  readonly reel: Reel;
  readonly faces: 'left' | 'right' | 'front';
  /** The same drawn facing left, for one that faces right. */
  readonly leftwards?: Reel;
}

export interface MotionFigure extends Figure {
  /** Which of the reel's pictures it is. */
  readonly index: number;
}

/** For files that have no timing of their own. */
export const USUAL_FRAME_MS = 100;

/** Its figures, less the blank ones. They stand on the lowest row that any of them reaches. */
export function figuresOfMotion({ reel, faces, leftwards }: Motion): MotionFigure[] {
  const known = new Map<string, Picture>();
  /** Pictures that are alike become the same one, so that a sheet holds it once. */
  const pictureOf = (bitmap: Bitmap): Picture => {
    const key = createHash('sha1').update(bitmap.pixels).digest('base64');
    if (!known.has(key)) known.set(key, measured(bitmap));
    return known.get(key)!;
  };
  const [{ width, height }] = reel.pictures;
  const isPair =
    leftwards?.pictures.length === reel.pictures.length &&
    leftwards.pictures[0].width === width &&
    leftwards.pictures[0].height === height;
  const shown = reel.pictures.flatMap((bitmap, index) => {
    const right = pictureOf(faces === 'right' ? mirrored(bitmap) : bitmap);
    const left = isPair ? pictureOf(leftwards.pictures[index]) : right;
    if (isEmpty(right.visible)) return [];
    const duration = reel.durations[index] ?? USUAL_FRAME_MS;
    return [{ left: isEmpty(left.visible) ? right : left, right, duration, index }];
  });
  const y = bottom(boundsOf(shown.flatMap(({ left, right }) => [left.visible, right.visible])));
  return shown.map((figure) => ({ ...figure, anchor: { x: width >> 1, y } }));
}

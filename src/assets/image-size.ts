import { FileFault } from './file-fault.ts';
import { LIMITS } from './limits.ts';

/** Sees an image's size before its pixels are allocated, and throws to refuse it. */
export type SizeCheck = (width: number, height: number) => void;

export function checkImageSize(file: string, width: number, height: number): void {
  const refuse = (why: string): never => {
    throw new FileFault('refused', file, `is ${width}x${height} pixels; ${why}`);
  };
  if (width === 0 || height === 0) refuse('an image must be at least 1x1');
  if (Math.max(width, height) > LIMITS.imageSide) refuse(`the limit is ${LIMITS.imageSide} a side`);
  if (width * height > LIMITS.imagePixels) refuse(`the limit is ${LIMITS.imagePixels} in all`);
}

// A sheet that stays on the disk until it is drawn. Only the two ends of its file are read before that,
// so a theme's start-up and memory do not grow with sheets that are seldom shown.

import { statSync } from 'node:fs';
import type { Size } from '../common/geometry.ts';
import { FileFault } from './file-fault.ts';
import { peekImage } from './image.ts';
import { checkImageSize, type SizeCheck } from './image-size.ts';
import { copyPixels, lazyBitmap } from './lazy-bitmap.ts';
import { LIMITS } from './limits.ts';
import { isPng } from './png.ts';
import { readPart, withOpenFile } from './read-file.ts';
import type { Bitmap } from './theme.ts';

/** How many bytes are read at each end. */
const END_LENGTH = 256;
/** A smaller file costs no more to read whole, and then all its faults are found at once. */
const LARGEST_READ_AT_ONCE = 4096;
const PNG_SIZE_OFFSET = 16;
const XPM_START = /^\/\* XPM \*\/[^"]*\{\s*(?:\/\*[^"*]*\*\/\s*)?"(\d{1,5}) (\d{1,5}) /;
const XPM_END = /\};?\s*$/;

/** As `peekImage`, but reading `pixels` may throw any FileFault, as the file may have changed by then. */
export function leaveOnDisk(path: string, checkSize: SizeCheck): Bitmap {
  const size = sizeFromEnds(path);
  if (size === null) return peekImage(path, checkSize);
  const { width, height } = size;
  checkImageSize(path, width, height);
  checkSize(width, height);
  return lazyBitmap(width, height, (target) => {
    const image = peekImage(path, (newWidth, newHeight) => {
      if (newWidth !== width || newHeight !== height) {
        throw new FileFault('unreadable', path, 'has changed its size since the theme was read');
      }
    });
    copyPixels(image, target);
  });
}

/** It is `null` for a file that is small, cut short or unusual in any way. Reading that whole tells what is wrong. */
function sizeFromEnds(path: string): Size | null {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size <= LARGEST_READ_AT_ONCE || stats.size > LIMITS.imageBytes)
      return null;
    const [head, tail] = withOpenFile(path, (descriptor) =>
      [0, stats.size - END_LENGTH].map((start) => readPart(descriptor, start, END_LENGTH)),
    );
    if (isPng(head) && tail.includes('IEND')) {
      return {
        width: head.readUInt32BE(PNG_SIZE_OFFSET),
        height: head.readUInt32BE(PNG_SIZE_OFFSET + 4),
      };
    }
    const header = XPM_START.exec(head.toString('latin1'));
    const isWhole = header !== null && XPM_END.test(tail.toString('latin1'));
    return isWhole ? { width: Number(header[1]), height: Number(header[2]) } : null;
  } catch {
    return null;
  }
}

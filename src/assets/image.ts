import { FileFault } from './file-fault.ts';
import { checkImageSize, type SizeCheck } from './image-size.ts';
import { LIMITS } from './limits.ts';
import { isPng, openPng } from './png.ts';
import { readFileBounded } from './read-file.ts';
import { decodeGif, isGif } from './reels/gif.ts';
import { decodeText, isWideText } from './text.ts';
import type { Bitmap } from './theme.ts';
import { decodeXpm } from './xpm.ts';

const XPM3_MARK = /\/\*\s*XPM\s*\*\/|\bchar\s*(const\s*)?\*/;
const SNIFFED_BYTES = 4096;

/** Reads an XPM, a PNG or the first frame of a GIF, told apart by content, or throws a FileFault. */
export function readImage(path: string, checkSize?: SizeCheck): Bitmap {
  return decodeImage(readFileBounded(path, LIMITS.imageBytes), path, checkSize);
}

/** As `readImage`, but quicker for a PNG, whose `pixels` may then throw the FileFault. */
export function peekImage(path: string, checkSize?: SizeCheck): Bitmap {
  return openImage(readFileBounded(path, LIMITS.imageBytes), path, checkSize);
}

export function decodeImage(bytes: Buffer, file: string, checkSize?: SizeCheck): Bitmap {
  const image = openImage(bytes, file, checkSize);
  return isPng(bytes) ? { width: image.width, height: image.height, pixels: image.pixels } : image;
}

/** As `decodeImage`, but a PNG is decoded only when its `pixels` are read. */
export function openImage(bytes: Buffer, file: string, checkSize?: SizeCheck): Bitmap {
  const check: SizeCheck = (width, height) => {
    checkImageSize(file, width, height);
    checkSize?.(width, height);
  };
  if (bytes.length === 0) throw new FileFault('unreadable', file, 'is empty');
  if (isPng(bytes)) return openPng(bytes, file, check);
  if (isGif(bytes)) return decodeGif(bytes, file, checkSize ?? (() => {})).pictures[0];
  if (!isXpm(bytes)) {
    throw new FileFault('unreadable', file, 'is no PNG, GIF or XPM3; export it as one of those');
  }
  return decodeXpm(
    isWideText(bytes) ? Buffer.from(decodeText(bytes), 'latin1') : bytes,
    file,
    check,
  );
}

function isXpm(bytes: Buffer): boolean {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  return XPM3_MARK.test(isWideText(start) ? decodeText(start) : start.toString('latin1'));
}

export const looksLikeImage = (bytes: Buffer): boolean =>
  isPng(bytes) || isGif(bytes) || isXpm(bytes);

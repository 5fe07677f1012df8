// A reel is an animation as its own files hold it, with their sizes and timing.

import { basename } from 'node:path';
import { quoted } from '../../common/wording.ts';
import { FileFault } from '../file-fault.ts';
import type { StoredFile } from '../file-source.ts';
import type { SizeCheck } from '../image-size.ts';
import { LIMITS } from '../limits.ts';
import type { Bitmap } from '../theme.ts';

export interface Reel {
  /** At least one, and all of one size. */
  readonly pictures: readonly Bitmap[];
  /** For each picture, in whole milliseconds. It is empty if the files do not say. */
  readonly durations: readonly number[];
}

export interface ReelSource {
  readonly files: readonly StoredFile[];
  /** Throws a FileFault. */
  read(checkSize: SizeCheck): Reel;
}

/** Call it before the pictures are allocated. */
export function checkReelSize(
  file: string,
  { width, height, frames }: { width: number; height: number; frames: number },
  checkSize: SizeCheck,
): void {
  const refuse = (why: string): never => {
    throw new FileFault('refused', file, `has ${frames} frames of ${width}x${height}; ${why}`);
  };
  if (frames > LIMITS.frames) refuse(`the limit is ${LIMITS.frames} frames`);
  if (width * height * frames > LIMITS.imagePixels) {
    refuse(`the limit is ${LIMITS.imagePixels} pixels in all`);
  }
  checkSize(width * frames, height);
}

/** Rewords a fault of one of a reel's files as a fault of the whole, which is what a config names. */
export function blamingPart<T>(part: StoredFile, whole: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FileFault) || error.file === whole) throw error;
    const reason = `needs ${quoted(basename(part.path))}, which ${error.reason}`;
    throw new FileFault(error.kind === 'refused' ? 'refused' : 'unreadable', whole, reason);
  }
}

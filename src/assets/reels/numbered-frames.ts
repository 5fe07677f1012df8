// Frames that are files of their own, such as walk_1.png, walk_2.png and so on.

import { basename, dirname } from 'node:path';
import { blankBitmap, paste } from '../bitmaps.ts';
import { FileFault } from '../file-fault.ts';
import type { FileSource, StoredFile } from '../file-source.ts';
import { openImage } from '../image.ts';
import { foldName } from '../locate-file.ts';
import { blamingPart, checkReelSize, type ReelSource } from './reel.ts';

export const NUMBER_MARK = '*';
/** An `@2x` in a name is no frame's number. */
const LAST_NUMBER = /(?<![\d@])\d+(?=\D*(@2x\.png)?$)/;

/** The name with a mark for its frame's number. It is the name itself if that has none. */
export const patternOf = (name: string): string => name.replace(LAST_NUMBER, NUMBER_MARK);

const numberOf = ({ path }: StoredFile): number => Number(LAST_NUMBER.exec(basename(path))![0]);

/** `path` has a mark for the number. Throws a FileFault if no file fits it. */
export function findNumberedFrames(source: FileSource, path: string): ReelSource {
  const pattern = foldName(basename(path));
  const numbered = source
    .filesIn(dirname(path))
    .filter((file) => LAST_NUMBER.test(basename(file.path)));
  const patterns = numbered.map((file) => patternOf(basename(file.path)));
  const files = numbered.filter((_, index) => foldName(patterns[index]) === pattern);
  if (files.length > 0) return numberedFrames(files, path);
  const [start] = pattern.split(NUMBER_MARK);
  const near = patterns.find((each) => foldName(each).startsWith(start));
  const advice = near
    ? `did you mean "${near}"?`
    : `the ${NUMBER_MARK} stands for a frame's number`;
  throw new FileFault('unreadable', path, `fits no file (${advice})`);
}

/** Frames of different sizes stand on the middle of their bottom edges. */
export function numberedFrames(unsorted: readonly StoredFile[], path: string): ReelSource {
  const files = unsorted.toSorted((a, b) => numberOf(a) - numberOf(b));
  const read: ReelSource['read'] = (checkSize) => {
    const size = { width: 0, height: 0, frames: files.length };
    const images = files.map((file) =>
      blamingPart(file, path, () =>
        openImage(file.read(), file.path, (width, height) => {
          size.width = Math.max(size.width, width);
          size.height = Math.max(size.height, height);
          checkReelSize(path, size, () => {});
        }),
      ),
    );
    checkReelSize(path, size, checkSize);
    const pictures = images.map((image, index) => {
      const picture = blankBitmap(size);
      const corner = { x: (size.width - image.width) >> 1, y: size.height - image.height };
      blamingPart(files[index], path, () => paste(image, picture, corner));
      return picture;
    });
    return { pictures, durations: [] };
  };
  return { files, read };
}

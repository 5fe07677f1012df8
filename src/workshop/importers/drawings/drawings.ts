// The animations that lie in one folder: GIFs, numbered frames, strips, and Aseprite exports.

import { basename, join } from 'node:path';
import { cellsOf } from '../../../assets/bitmaps.ts';
import { FileFault } from '../../../assets/file-fault.ts';
import type { FileSource, StoredFile } from '../../../assets/file-source.ts';
import { guessGrid, type Grid } from '../../../assets/guess-grid.ts';
import { decodeImage } from '../../../assets/image.ts';
import type { SizeCheck } from '../../../assets/image-size.ts';
import { LIMITS } from '../../../assets/limits.ts';
import { stemOf } from '../../../assets/locate-file.ts';
import { asepriteReel, readAsepriteExport } from '../../../assets/reels/aseprite.ts';
import { gifReel, TAG_MARK } from '../../../assets/reels/find-reel.ts';
import { numberedFrames, patternOf } from '../../../assets/reels/numbered-frames.ts';
import type { Reel } from '../../../assets/reels/reel.ts';
import { decodeText } from '../../../assets/text.ts';

export interface Drawing {
  /** That of its file or its tag. */
  readonly name: string;
  /** What a config would call it, as an absolute path. */
  readonly pixmap: string;
  readonly files: readonly StoredFile[];
  readonly kind: 'gif' | 'frames' | 'sheet' | 'export' | 'tag';
  /** Throws a FileFault. `grid` is how a sheet was cut. */
  read(checkSize: SizeCheck): Reel & { readonly grid?: Grid };
}

/** `faults` are those of Aseprite exports that cannot be read. */
export function drawingsIn(
  source: FileSource,
  folder: string,
): { drawings: Drawing[]; faults: FileFault[] } {
  const ending = (pattern: RegExp): StoredFile[] =>
    source.filesIn(folder).filter(({ path }) => pattern.test(path));
  const faults: FileFault[] = [];
  const exported = ending(/\.json$/i).flatMap((file) => {
    try {
      return isExport(file) ? drawingsOfExport(source, file) : [];
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      faults.push(error);
      return [];
    }
  });
  const gifs = ending(/\.gif$/i).map((file): Drawing => ({
    ...gifReel(file),
    name: stemOf(file.path),
    pixmap: file.path,
    kind: 'gif',
  }));
  const taken = new Set(exported.flatMap(({ files }) => files.map(({ path }) => path)));
  const series = new Map<string, StoredFile[]>();
  for (const file of ending(/(?<!@2x)\.(png|xpm)$/i).filter(({ path }) => !taken.has(path))) {
    const pattern = join(folder, patternOf(basename(file.path)));
    if (!series.has(pattern)) series.set(pattern, []);
    series.get(pattern)!.push(file);
  }
  const stills = [...series].map(([pixmap, files]): Drawing =>
    files.length === 1
      ? sheetOf(files[0])
      : { ...numberedFrames(files, pixmap), name: stemOf(pixmap), pixmap, kind: 'frames' },
  );
  return { drawings: [...exported, ...gifs, ...stills], faults };
}

/** Packs have all sorts of other JSON files. */
const isExport = (file: StoredFile): boolean =>
  file.size <= LIMITS.textBytes && /^\s*\{\s*"frames"|"frameTags"/.test(decodeText(file.read()));

function drawingsOfExport(source: FileSource, file: StoredFile): Drawing[] {
  const exported = readAsepriteExport(source, file);
  const { path } = file;
  const names = new Set(exported.tags.map(({ name }) => name).filter(Boolean));
  if (names.size === 0) {
    return [{ ...asepriteReel(exported), name: stemOf(path), pixmap: path, kind: 'export' }];
  }
  return [...names].map((name) => ({
    name,
    pixmap: path + TAG_MARK + name,
    files: [file, exported.image],
    kind: 'tag',
    read: (checkSize) => asepriteReel(exported, name).read(checkSize),
  }));
}

function sheetOf(file: StoredFile): Drawing {
  const read: Drawing['read'] = (checkSize) => {
    const image = decodeImage(file.read(), file.path, checkSize);
    const grid = guessGrid(image);
    if (grid.frames > LIMITS.frames) {
      throw new FileFault(
        'unreadable',
        file.path,
        `has more than ${LIMITS.frames} frames, the limit`,
      );
    }
    return {
      pictures: cellsOf(image, grid, grid.columns).slice(0, grid.frames),
      durations: [],
      grid,
    };
  };
  return { name: stemOf(file.path), pixmap: file.path, files: [file], kind: 'sheet', read };
}

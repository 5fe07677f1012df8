// The images of one theme: each read once, scaled once, and counted against the theme's limit.

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import type { Size } from '../common/geometry.ts';
import { quoted } from '../common/wording.ts';
import { cellsOf, sideBySide } from './bitmaps.ts';
import { fileNamesOf, type Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { DISK } from './disk.ts';
import { FileFault } from './file-fault.ts';
import type { SheetLayout } from './fit-sheet.ts';
import { peekImage, readImage } from './image.ts';
import type { SizeCheck } from './image-size.ts';
import { copyPixels, lazyBitmap } from './lazy-bitmap.ts';
import { LIMITS } from './limits.ts';
import { hasEntry, locateFile } from './locate-file.ts';
import { nearFile } from './near-file.ts';
import { needsRepacking, pack } from './packing.ts';
import { findReel, withoutTag } from './reels/find-reel.ts';
import { NUMBER_MARK } from './reels/numbered-frames.ts';
import { resize } from './scale.ts';
import { leaveOnDisk } from './sheet-on-disk.ts';
import type { Bitmap, Sheet } from './theme.ts';
import { anyFileIn } from './watch-files.ts';

/** A reel's pictures, side by side. */
interface Strip extends Bitmap {
  readonly frames: number;
  readonly durations: readonly number[];
}

interface Source {
  readonly path: string;
  readonly bitmap: Bitmap | Strip;
}

export const isStrip = (bitmap: Bitmap): bitmap is Strip => 'frames' in bitmap;

/** An image, and how an activity divides it into frames. */
export interface Cut {
  readonly source: Source;
  readonly layout: SheetLayout;
  readonly pixmap: Word;
}

/** Cuts with the same key share one sheet. */
export const keyOf = ({
  source,
  layout: { width, height, frames, directions, faces },
}: Cut): string => `${width} ${height} ${frames} ${directions} ${faces} ${source.path}`;

type Reader = (path: string, checkSize: SizeCheck) => Bitmap;

/**
 * How much of a sheet is put off until it is drawn: nothing, the decoding of a PNG, or also the reading
 * of any that the theme can do without.
 */
export type Deferral = 'nothing' | 'decoding' | 'reading';

/** Files that are copied or unpacked together still differ a little in age. */
const SAME_SAVE_MS = 2000;

export const doubleSizePath = (path: string): string => `${path.replace(/\.[^./]*$/, '')}@2x.png`;

const enlargedInstead = (path: string): string => `${quoted(basename(path))} is enlarged instead`;

export class Sheets {
  /** Every path read, or tried. */
  readonly files = new Set<string>();
  /** Whether an image that the config names could not be read. */
  incomplete = false;
  /** The sheets whose images turned out to be unreadable when they were drawn. */
  readonly lost = new Set<Sheet>();
  private readonly images = new Map<string, Bitmap | FileFault>();
  private readonly sheetsByCut = new Map<string, Sheet>();
  private pixelsRead = 0;

  constructor(
    private readonly folder: string,
    private readonly report: Report,
    private readonly deferral: Deferral,
  ) {}

  /** Null once the reason is reported. `loss` says what the theme then goes without. */
  open(pixmap: Word, loss: string, isRequired: boolean): Source | null {
    const given = this.pathOf(pixmap);
    const path = locateFile(given);
    this.files.add(given).add(path);
    if (path !== given && existsSync(path)) {
      const actual = quoted(relative(this.folder, path));
      this.report.warn(pixmap, `${quoted(pixmap.text)} is spelt ${actual} on disk`);
    }
    const readSheet = this.readerOf(isRequired);
    const reader: Reader = (file, check) => this.readReel(file, check) ?? readSheet(file, check);
    const bitmap = this.read(path, pixmap, pixmap.text, loss, reader);
    if (!bitmap) return null;
    const isLate = this.deferral !== 'nothing' && !isStrip(bitmap);
    return { path, bitmap: isLate ? this.blankIfDamaged(bitmap, path, pixmap) : bitmap };
  }

  /** The source with its rows of `columns` frames joined into one. Null once the reason is reported. */
  inOneRow({ path, bitmap }: Source, frame: Size, columns: number, pixmap: Word): Source | null {
    const name = `${path} in ${columns} columns of ${frame.width}x${frame.height}`;
    const row = this.read(name, pixmap, pixmap.text, '', (_, check) => {
      check(bitmap.width, bitmap.height);
      return sideBySide(cellsOf(bitmap, frame, columns));
    });
    return row && { path: name, bitmap: row };
  }

  /** The cut's pictures at this scale, of which it may keep `mostFrames` for each direction. */
  sheetOf(cut: Cut, scale: number, mostFrames: number): Sheet {
    const key = keyOf(cut);
    if (!this.sheetsByCut.has(key))
      this.sheetsByCut.set(key, this.makeSheet(cut, scale, mostFrames));
    return this.sheetsByCut.get(key)!;
  }

  /** The source's `@2x.png`, if it has one that can be trusted to show the same drawing. */
  doubleSize({ path, bitmap }: Source, pixmap: Word, reader: Reader = readImage): Bitmap | null {
    // A reel has no such twin, nor has a grid that was joined into one row, as that is no file.
    if (isStrip(bitmap) || !this.files.has(path)) return null;
    const twin = doubleSizePath(path);
    this.files.add(twin);
    if (!hasEntry(twin)) return null;
    const [name, twinName] = [quoted(basename(path)), quoted(basename(twin))];
    if (savedAt(path) > savedAt(twin) + SAME_SAVE_MS) {
      const mend = 'save it again or delete it';
      this.report.warn(pixmap, `${twinName} is older than ${name}, so it is not used; ${mend}`);
      return null;
    }
    const double = this.read(twin, pixmap, basename(twin), enlargedInstead(path), reader);
    const [width, height] = [bitmap.width * 2, bitmap.height * 2];
    if (!double || (double.width === width && double.height === height)) return double;
    const sizes = `${double.width}x${double.height}, not ${width}x${height}`;
    this.report.warn(pixmap, `${twinName} is ${sizes} (twice ${name}), so it is not used`);
    return null;
  }

  private makeSheet({ source, layout, pixmap }: Cut, scale: number, mostFrames: number): Sheet {
    const { width, height, frames: pictures, directions } = layout;
    if (!needsRepacking(layout, scale)) {
      const image = source.bitmap;
      return { image, width, height, columns: pictures, pictures, directions, picturesPerCell: 1 };
    }
    const packing = pack(layout, scale, mostFrames);
    const double =
      scale > 1
        ? this.doubleSize(source, pixmap, this.deferral === 'reading' ? leaveOnDisk : peekImage)
        : null;
    const image = resize(source.bitmap, double, layout, packing, ({ file, reason }) =>
      this.report.warn(
        pixmap,
        `${quoted(basename(file))} ${reason}; ${enlargedInstead(source.path)}`,
      ),
    );
    // Spelt out so that every sheet has one shape, which keeps the draw list's loop fast.
    return {
      image,
      width: packing.width,
      height: packing.height,
      columns: packing.columns,
      pictures,
      directions: packing.directions,
      picturesPerCell: packing.picturesPerCell,
    };
  }

  private readerOf(isRequired: boolean): Reader {
    if (this.deferral === 'nothing') return readImage;
    return this.deferral === 'reading' && !isRequired ? leaveOnDisk : peekImage;
  }

  /** It is too late by then to leave the activity out of the theme, so that is left to whoever runs it. */
  private blankIfDamaged(bitmap: Bitmap, path: string, pixmap: Word): Bitmap {
    return lazyBitmap(bitmap.width, bitmap.height, (target) => {
      try {
        copyPixels(bitmap, target);
      } catch (error) {
        if (!(error instanceof FileFault)) throw error;
        for (const [key, sheet] of this.sheetsByCut)
          if (key.endsWith(` ${path}`)) this.lost.add(sheet);
        this.report.warn(pixmap, `${quoted(pixmap.text)} ${error.reason}; it is not drawn`);
      }
    });
  }

  private readReel(path: string, checkSize: SizeCheck): Strip | null {
    // A save may add a frame, or bring the image that an export lacks.
    const hasParts = basename(path).includes(NUMBER_MARK) || /\.json$/i.test(withoutTag(path));
    if (hasParts) this.files.add(anyFileIn(dirname(withoutTag(path))));
    const source = findReel(DISK, path);
    if (!source) return null;
    for (const file of source.files) this.files.add(file.path);
    const { pictures, durations } = source.read(checkSize);
    const [{ width, height }] = pictures;
    if (Math.max(width, height) > LIMITS.frameSide) {
      const reason = `has frames of ${width}x${height}; the limit is ${LIMITS.frameSide} a side`;
      throw new FileFault('refused', path, reason);
    }
    return { ...sideBySide(pictures), frames: pictures.length, durations };
  }

  private pathOf(pixmap: Word): string {
    const paths = fileNamesOf(pixmap).map((name) => resolve(this.folder, name));
    return paths.length > 1 && existsSync(paths[0]) ? paths[0] : paths.at(-1)!;
  }

  private read(
    path: string,
    pixmap: Word,
    name: string,
    loss: string,
    reader: Reader,
  ): Bitmap | null {
    const key = reader === peekImage || reader === leaveOnDisk ? `peeked ${path}` : path;
    const image = this.images.get(key) ?? this.decode(path, reader);
    this.images.set(key, image);
    if (!(image instanceof FileFault)) return image;
    this.incomplete = true;
    const place = image.position ? { file: path, ...image.position } : pixmap;
    const fault = `${quoted(name)} ${image.reason}`;
    const isWorthAdvice = image.kind === 'missing' && !this.report.isFull;
    if (image.kind === 'refused') this.report.error(place, fault);
    else this.report.warn(place, `${fault}${isWorthAdvice ? nearFile(image.file) : ''}; ${loss}`);
    return null;
  }

  private decode(path: string, reader: Reader): Bitmap | FileFault {
    try {
      return reader(path, (width, height) => {
        this.pixelsRead += width * height;
        if (this.pixelsRead <= LIMITS.themePixels) return;
        const reason = `takes the theme past its limit of ${LIMITS.themePixels} pixels`;
        throw new FileFault('refused', path, reason);
      });
    } catch (error) {
      if (error instanceof FileFault) return error;
      throw error;
    }
  }
}

function savedAt(path: string): number {
  try {
    return statSync(path).mtimeMs;
  } catch {
    return NaN;
  }
}

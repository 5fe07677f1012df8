// The images of one theme: each read once, scaled once, and counted against the theme's limit.

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { nearest } from '../common/nearest.ts';
import { quoted } from '../common/wording.ts';
import { fileNamesOf, spellFileName, type Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { FileFault } from './file-fault.ts';
import type { SheetLayout } from './fit-sheet.ts';
import { peekImage, readImage } from './image.ts';
import { copyPixels, lazyBitmap } from './lazy-bitmap.ts';
import { LIMITS } from './limits.ts';
import { hasEntry, locateFile, namesIn } from './locate-file.ts';
import { needsRepacking, pack } from './packing.ts';
import { resize } from './scale.ts';
import type { Bitmap, Sheet } from './theme.ts';

interface Source {
  readonly path: string;
  readonly bitmap: Bitmap;
}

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

type Reader = typeof readImage;

/** Files that are copied or unpacked together still differ a little in age. */
const SAME_SAVE_MS = 2000;

export const doubleSizePath = (path: string): string => `${path.replace(/\.[^./]*$/, '')}@2x.png`;

const enlargedInstead = (path: string): string => `${quoted(basename(path))} is enlarged instead`;

export class Sheets {
  /** Every path read, or tried. */
  readonly files = new Set<string>();
  /** Whether an image that the config names could not be read. */
  incomplete = false;
  private readonly images = new Map<string, Bitmap | FileFault>();
  private readonly sheetsByCut = new Map<string, Sheet>();
  private pixelsRead = 0;

  /** With `decodesLate`, a PNG is decoded only when it is drawn, and not kept. */
  constructor(
    private readonly folder: string,
    private readonly report: Report,
    private readonly decodesLate: boolean,
  ) {}

  /** Null once the reason is reported. `loss` says what the theme then goes without. */
  open(pixmap: Word, loss: string): Source | null {
    const given = this.pathOf(pixmap);
    const path = locateFile(given);
    this.files.add(given);
    if (path !== given && existsSync(path)) {
      const actual = quoted(relative(this.folder, path));
      this.report.warn(pixmap, `${quoted(pixmap.text)} is spelt ${actual} on disk`);
    }
    const { decodesLate } = this;
    const bitmap = this.read(path, pixmap, pixmap.text, loss, decodesLate ? peekImage : readImage);
    return bitmap && { path, bitmap: decodesLate ? this.blankIfDamaged(bitmap, pixmap) : bitmap };
  }

  /** What `open` gave for this pixmap, with nothing more read or reported. */
  opened(pixmap: Word): Source | null {
    const path = locateFile(this.pathOf(pixmap));
    const bitmap = this.images.get(path);
    return !bitmap || bitmap instanceof FileFault ? null : { path, bitmap };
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
    const double = scale > 1 ? this.doubleSize(source, pixmap, peekImage) : null;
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

  /** Checksums catch nearly all damage at once. The rest shows when it is too late to leave the activity out. */
  private blankIfDamaged(bitmap: Bitmap, pixmap: Word): Bitmap {
    return lazyBitmap(bitmap.width, bitmap.height, (target) => {
      try {
        copyPixels(bitmap, target);
      } catch (error) {
        if (!(error instanceof FileFault)) throw error;
        this.report.warn(pixmap, `${quoted(pixmap.text)} ${error.reason}; it is not drawn`);
      }
    });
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
    this.files.add(path);
    const key = reader === peekImage ? `peeked ${path}` : path;
    const image = this.images.get(key) ?? this.decode(path, reader);
    this.images.set(key, image);
    if (!(image instanceof FileFault)) return image;
    this.incomplete = true;
    const place = image.position ? { file: path, ...image.position } : pixmap;
    const fault = `${quoted(name)} ${image.reason}`;
    if (image.kind === 'refused') this.report.error(place, fault);
    else this.report.warn(place, `${fault}${this.nearFile(image)}; ${loss}`);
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

  private nearFile({ kind, file }: FileFault): string {
    if (kind !== 'missing' || this.report.isFull) return '';
    // Every sheet ends alike, so only the stems are worth comparing.
    const stem = (name: string): string => name.replace(/\.[^.]*$/, '');
    const names = namesIn(dirname(file)).filter(
      (name) => /(?<!@2x)\.(xpm|png)$/i.test(name) && name !== basename(file),
    );
    const start = basename(file).replace(/^["'“]/, '');
    const cutShort = names.find((name) => name.split(/[\s#]/, 1)[0] === start && name !== start);
    if (cutShort) return ` (put the name in quotes: ${spellFileName(cutShort)})`;
    const [near] = nearest(stem(basename(file)), names.map(stem));
    const name = names.find((other) => stem(other) === near);
    return name ? ` (did you mean ${quoted(name)}?)` : '';
  }
}

function savedAt(path: string): number {
  try {
    return statSync(path).mtimeMs;
  } catch {
    return NaN;
  }
}

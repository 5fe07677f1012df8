// Sprite sheets on the server. Each is uploaded when it is first drawn, and only then.

import { copyPixels } from '../../../assets/lazy-bitmap.ts';
import { cellCount, cornerOf, type Bitmap, type Sheet } from '../../../assets/theme.ts';
import { premultiplyInPlace, trimCell } from '../../drawing/sheet-pixels.ts';
import type { Server } from '../display/server.ts';
import { pair } from '../protocol/connection.ts';
import { createPixmap, freePixmap, putImage } from '../protocol/core.ts';
import { BlendOp } from '../protocol/render.ts';

interface StoredImage {
  readonly picture: number;
  readonly size: number;
  /** A one-bit pixmap of the opaque pixels; 0 until it is needed. */
  mask: number;
}

export interface StoredSheet {
  readonly image: StoredImage;
  readonly width: number;
  readonly height: number;
  /** `CELL_FIELDS` numbers a cell: the part of it that is not transparent. */
  readonly cells: Int32Array;
}

export enum Cell {
  /** On the sheet, as a pair. */
  Corner,
  /** The place is measured from the frame's corner. */
  Left,
  Top,
  Width,
  Height,
}
export const CELL_FIELDS = 5;

export class SpriteStore {
  private sheets: readonly Sheet[] = [];
  /** Each stands at the index of its sheet. */
  private stored: (StoredSheet | undefined)[] = [];
  /** Every sheet passes through here, so that no pixels stay in this process. */
  private scratch = new Uint8Array(0);

  constructor(private readonly server: Server) {}

  /** Frees the images that none of these sheets uses. */
  replace(sheets: readonly Sheet[]): void {
    const old = this.stored;
    const bySheet = new Map(this.sheets.map((sheet, index) => [sheet, old[index]]));
    this.sheets = sheets;
    this.stored = sheets.map((sheet) => bySheet.get(sheet));
    const unused = new Set(old.flatMap((sheet) => sheet?.image ?? []));
    for (const sheet of this.stored) if (sheet) unused.delete(sheet.image);
    for (const { picture, mask } of unused) {
      this.server.render.freePicture(picture);
      if (mask !== 0) freePixmap(this.server.x, mask);
    }
  }

  get(index: number): StoredSheet {
    return this.stored[index] ?? this.store(index);
  }

  maskOf(image: StoredImage): number {
    if (image.mask !== 0) return image.mask;
    const { x, render } = this.server;
    image.mask = createPixmap(x, 1, image.size & 0xffff, image.size >>> 16);
    const picture = render.createPicture(image.mask, render.bitFormat);
    render.blend(BlendOp.Source, image.picture, picture, 0, 0, image.size);
    render.freePicture(picture);
    return image.mask;
  }

  /** Stores every sheet that is cut from the same image as this one. */
  private store(wanted: number): StoredSheet {
    const bitmap = this.sheets[wanted].image;
    const length = 4 * bitmap.width * bitmap.height;
    if (this.scratch.length < length) this.scratch = new Uint8Array(length);
    const pixels = copyPixels(bitmap, this.scratch.subarray(0, length).fill(0));
    const argb = premultiplyInPlace(pixels);
    const image = this.upload(bitmap, argb);
    this.sheets.forEach((sheet, index) => {
      if (sheet.image !== bitmap) return;
      const { width, height } = sheet;
      this.stored[index] ??= { image, width, height, cells: trimCells(sheet, argb) };
    });
    return this.stored[wanted]!;
  }

  private upload({ width, height }: Bitmap, argb: Int32Array): StoredImage {
    const { x, render } = this.server;
    if (x.setup.bigEndianImages) Buffer.from(argb.buffer, 0, argb.byteLength).swap32();
    const pixmap = createPixmap(x, 32, width, height);
    putImage(x, pixmap, width, argb);
    const picture = render.createPicture(pixmap, render.argbFormat);
    freePixmap(x, pixmap);
    return { picture, size: pair(width, height), mask: 0 };
  }
}

function trimCells(sheet: Sheet, argb: Int32Array): Int32Array {
  const count = cellCount(sheet);
  const cells = new Int32Array(CELL_FIELDS * count);
  for (let cell = 0; cell < count; cell++) {
    const { x: originX, y: originY } = cornerOf(sheet, cell);
    const { x, y, width, height } = trimCell(sheet, cell, argb);
    cells.set([pair(originX + x, originY + y), x, y, width, height], CELL_FIELDS * cell);
  }
  return cells;
}

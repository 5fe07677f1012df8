// Sprite sheets on the server. Each is uploaded when it is first drawn, and only then.

import type { ActivityDefinition, Bitmap } from '../../../assets/theme.ts';
import { pair } from '../protocol/connection.ts';
import { createPixmap, freePixmap, putImage } from '../protocol/core.ts';
import { BlendOp } from '../protocol/render.ts';
import type { Server } from '../server.ts';

export interface StoredSheet {
  readonly picture: number;
  readonly size: number;
  /** A one-bit pixmap of the opaque pixels; 0 until it is needed. */
  mask: number;
}

export interface StoredClip {
  readonly sheet: StoredSheet;
  readonly width: number;
  readonly height: number;
  /** `CELL_FIELDS` numbers a cell: the part of it that is not transparent. */
  readonly cells: Int32Array;
}

export enum Cell {
  /** On the sheet, as a pair. */
  Corner,
  /** From the frame's corner. */
  Left,
  Top,
  Width,
  Height,
}
export const CELL_FIELDS = 5;

export class SpriteStore {
  private definitions: readonly ActivityDefinition[] = [];
  private clips: (StoredClip | null)[] = [];
  private readonly sheets = new Map<Bitmap, StoredSheet>();

  constructor(private readonly server: Server) {}

  replace(definitions: readonly ActivityDefinition[]): void {
    for (const { picture, mask } of this.sheets.values()) {
      this.server.render.freePicture(picture);
      if (mask !== 0) freePixmap(this.server.x, mask);
    }
    this.sheets.clear();
    this.definitions = definitions;
    this.clips = definitions.map(() => null);
  }

  get(clip: number): StoredClip {
    return this.clips[clip] ?? this.store(clip);
  }

  maskOf(sheet: StoredSheet): number {
    if (sheet.mask !== 0) return sheet.mask;
    const { x, render } = this.server;
    sheet.mask = createPixmap(x, 1, sheet.size & 0xffff, sheet.size >>> 16);
    const picture = render.createPicture(sheet.mask, render.bitFormat);
    render.blend(BlendOp.Source, sheet.picture, picture, 0, 0, sheet.size);
    render.freePicture(picture);
    return sheet.mask;
  }

  private store(clip: number): StoredClip {
    const definition = this.definitions[clip];
    const sheet = this.sheets.get(definition.sheet) ?? this.upload(definition.sheet);
    const { width, height } = definition;
    return (this.clips[clip] = { sheet, width, height, cells: trimCells(definition) });
  }

  private upload(bitmap: Bitmap): StoredSheet {
    const { x, render } = this.server;
    const pixels = premultiply(bitmap);
    if (x.setup.bigEndianImages) Buffer.from(pixels.buffer).swap32();
    const pixmap = createPixmap(x, 32, bitmap.width, bitmap.height);
    putImage(x, pixmap, bitmap.width, pixels);
    const picture = render.createPicture(pixmap, render.argbFormat);
    freePixmap(x, pixmap);
    const sheet = { picture, size: pair(bitmap.width, bitmap.height), mask: 0 };
    this.sheets.set(bitmap, sheet);
    return sheet;
  }
}

function premultiply({ pixels }: Bitmap): Int32Array {
  const argb = new Int32Array(pixels.length / 4);
  for (let index = 0, byte = 0; index < argb.length; index++, byte += 4) {
    const alpha = pixels[byte + 3];
    if (alpha === 0) continue;
    const red = (pixels[byte] * alpha + 255) >> 8;
    const green = (pixels[byte + 1] * alpha + 255) >> 8;
    const blue = (pixels[byte + 2] * alpha + 255) >> 8;
    argb[index] = (alpha << 24) | (red << 16) | (green << 8) | blue;
  }
  return argb;
}

/** Transparent margins would cost the server as much as the toon itself, and catch clicks. */
function trimCells({ sheet, width, height, frames, directions }: ActivityDefinition): Int32Array {
  const cells = new Int32Array(CELL_FIELDS * frames * directions);
  for (let cell = 0; cell < frames * directions; cell++) {
    const originX = (cell % frames) * width;
    const originY = Math.floor(cell / frames) * height;
    let left = width;
    let past = 0;
    let top = height;
    let below = 0;
    for (let y = 0; y < height; y++) {
      const alphas = 4 * ((originY + y) * sheet.width + originX) + 3;
      let first = 0;
      while (first < width && sheet.pixels[alphas + 4 * first] === 0) first++;
      if (first === width) continue;
      let end = width;
      while (end > past && sheet.pixels[alphas + 4 * (end - 1)] === 0) end--;
      left = Math.min(left, first);
      past = end;
      top = Math.min(top, y);
      below = y + 1;
    }
    if (below === 0) continue;
    const corner = pair(originX + left, originY + top);
    cells.set([corner, left, top, past - left, below - top], CELL_FIELDS * cell);
  }
  return cells;
}

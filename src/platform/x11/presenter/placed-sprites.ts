import type { DrawList } from '../../../common/draw-list.ts';
import { SpriteBoxes } from '../../drawing/sprite-boxes.ts';
import { Cell, CELL_FIELDS, type SpriteStore, type StoredSheet } from './sprite-store.ts';

/** A draw list resolved to sheets and trimmed screen rectangles, once for all monitors. */
export class PlacedSprites extends SpriteBoxes {
  readonly id: Int32Array;
  readonly sheet: (StoredSheet | null)[];
  readonly sheetCorner: Int32Array;
  /** What was trimmed off. */
  readonly marginLeft: Int32Array;
  readonly marginTop: Int32Array;
  readonly clickable: Uint8Array;

  constructor(capacity: number) {
    super(capacity);
    this.id = new Int32Array(capacity);
    this.marginLeft = new Int32Array(capacity);
    this.marginTop = new Int32Array(capacity);
    this.sheet = Array.from({ length: capacity }, () => null);
    this.sheetCorner = new Int32Array(capacity);
    this.clickable = new Uint8Array(capacity);
  }

  place(list: DrawList, store: SpriteStore): void {
    this.count = list.count;
    for (let index = 0; index < list.count; index++) {
      const sheet = store.get(list.sheet[index]);
      const { cells } = sheet;
      const cell = CELL_FIELDS * list.cell[index];
      this.id[index] = list.id[index];
      this.sheet[index] = sheet;
      this.marginLeft[index] = cells[cell + Cell.Left];
      this.marginTop[index] = cells[cell + Cell.Top];
      this.sheetCorner[index] = cells[cell + Cell.Corner];
      this.x[index] = list.x[index] + this.marginLeft[index];
      this.y[index] = list.y[index] + this.marginTop[index];
      this.width[index] = cells[cell + Cell.Width];
      this.height[index] = cells[cell + Cell.Height];
      this.clickable[index] = list.clickable[index];
    }
  }

  equals(other: PlacedSprites): boolean {
    if (this.count !== other.count) return false;
    for (let at = 0; at < this.count; at++) {
      if (this.x[at] !== other.x[at] || this.y[at] !== other.y[at]) return false;
      if (this.sheet[at] !== other.sheet[at] || this.sheetCorner[at] !== other.sheetCorner[at])
        return false;
      if (this.width[at] !== other.width[at] || this.clickable[at] !== other.clickable[at])
        return false;
    }
    return true;
  }
}

import type { DrawList } from '../../../common/draw-list.ts';
import { SpriteBoxes } from '../../drawing/sprite-boxes.ts';
import { Cell, CELL_FIELDS, type SpriteStore, type StoredClip } from './sprite-store.ts';

/** A draw list resolved to sheets and trimmed screen rectangles, once for all monitors. */
export class PlacedSprites extends SpriteBoxes {
  readonly id: Int32Array;
  readonly clip: (StoredClip | null)[];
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
    this.clip = Array.from({ length: capacity }, () => null);
    this.sheetCorner = new Int32Array(capacity);
    this.clickable = new Uint8Array(capacity);
  }

  place(list: DrawList, store: SpriteStore): void {
    this.count = list.count;
    for (let index = 0; index < list.count; index++) {
      const clip = store.get(list.clip[index]);
      const { cells } = clip;
      const cell = CELL_FIELDS * list.cell[index];
      this.id[index] = list.id[index];
      this.clip[index] = clip;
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
}

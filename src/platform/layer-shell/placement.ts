import type { DrawList } from '../../common/draw-list.ts';
import type { Rect, Size } from '../../common/geometry.ts';
import { SpriteBoxes } from '../drawing/sprite-boxes.ts';
import type { TrimmedCell, TrimmedCells } from './trimmed-cells.ts';

/** The sprites of a draw list that show on one surface, in its buffer's pixels. */
export class Placement extends SpriteBoxes {
  readonly pictures: TrimmedCell[] = [];
  readonly clickable: Uint8Array;

  constructor(capacity: number) {
    super(capacity);
    this.clickable = new Uint8Array(capacity);
  }

  place(list: DrawList, pictures: TrimmedCells, area: Rect, buffer: Size): void {
    const { ratio, sheets } = pictures;
    let at = 0;
    for (let index = 0; index < list.count; index++) {
      const sheet = sheets[list.sheet[index]];
      const picture = pictures.get(sheet, list.cell[index]);
      this.pictures[at] = picture;
      this.x[at] = Math.round((list.x[index] - area.x) * ratio) + picture.x;
      this.y[at] = Math.round((list.y[index] + sheet.height - area.y) * ratio) + picture.y;
      this.width[at] = picture.width;
      this.height[at] = picture.height;
      this.clickable[at] = list.clickable[index];
      if (this.shows(at, 0, 0, buffer.width, buffer.height)) at++;
    }
    this.count = at;
  }

  equals(other: Placement): boolean {
    if (this.count !== other.count) return false;
    for (let at = 0; at < this.count; at++) {
      if (this.x[at] !== other.x[at] || this.y[at] !== other.y[at]) return false;
      if (this.pictures[at] !== other.pictures[at]) return false;
      if (this.clickable[at] !== other.clickable[at]) return false;
    }
    return true;
  }
}

import type { Bitmap } from '../../src/assets/theme.ts';
import { fromEdges, type Rect } from '../../src/common/geometry.ts';

export class Screenshot {
  private readonly pixels: Uint32Array;

  /** `bytes` are BGRX. */
  constructor(
    readonly width: number,
    readonly height: number,
    bytes: Uint8Array,
  ) {
    this.pixels = new Uint32Array(new Uint8Array(bytes).buffer);
  }

  at(x: number, y: number): number {
    return this.pixels[y * this.width + x] & 0xffffff;
  }

  count(colour: number, within?: Rect): number {
    if (within) return this.countWhere((x, y) => this.at(x, y) === colour, within);
    let count = 0;
    const { pixels } = this;
    for (let at = 0; at < pixels.length; at++) if ((pixels[at] & 0xffffff) === colour) count++;
    return count;
  }

  countWhere(holds: (x: number, y: number) => boolean, within?: Rect): number {
    const { x: left, y: top, width, height } = within ?? { x: 0, y: 0, ...this.size };
    let count = 0;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) if (holds(x, y)) count++;
    }
    return count;
  }

  /** The topmost row whose pixel in column `x` passes the test. */
  firstRow(x: number, holds: (colour: number, y: number) => boolean): number {
    return Array.from({ length: this.height }, (_, y) => this.at(x, y)).findIndex(holds);
  }

  boundsOf(colour: number): Rect {
    const rows = Array.from({ length: this.height }, (_, y) => y).filter((y) =>
      this.count(colour, { x: 0, y, width: this.width, height: 1 }),
    );
    const columns = Array.from({ length: this.width }, (_, x) => x).filter((x) =>
      this.count(colour, { x, y: 0, width: 1, height: this.height }),
    );
    return fromEdges(columns[0], rows[0], columns.at(-1)! + 1, rows.at(-1)! + 1);
  }

  /** How many pixels differ from `other`'s, leaving out those that have one of the colours. */
  differences(other: Screenshot, except: readonly number[] = [], within?: Rect): number {
    return this.countWhere((x, y) => {
      const colour = this.at(x, y);
      return colour !== other.at(x, y) && !except.includes(colour);
    }, within);
  }

  /** The lowest row of each run of `colour` in the columns from `left` to `right`, top first. */
  bottomEdges(colour: number, left = 0, right = this.width): number[] {
    const rows = Array.from({ length: this.height }, (_, y) => y);
    const ends = (x: number, y: number): boolean =>
      this.at(x, y) === colour && (y === this.height - 1 || this.at(x, y + 1) !== colour);
    return rows.filter((y) =>
      this.countWhere(ends, { x: left, y, width: right - left, height: 1 }),
    );
  }

  toBitmap(): Bitmap {
    const pixels = new Uint8Array(4 * this.pixels.length);
    const view = new DataView(pixels.buffer);
    this.pixels.forEach((colour, index) => view.setUint32(4 * index, (colour << 8) | 0xff));
    return { ...this.size, pixels };
  }

  private get size(): { width: number; height: number } {
    return { width: this.width, height: this.height };
  }
}

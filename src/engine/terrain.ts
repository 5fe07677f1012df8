import { area, bottom, boundsOf, cutOut, right, subtract, type Rect } from '../common/geometry.ts';

/** Smaller solids are mostly the slices of a shaped window, which are many and bury nothing. */
const LEAST_BURYING_AREA = 100 * 100;

/** In a heap of windows most add nothing solid, and each would still cut the grid four times. */
function withoutBuried(areas: readonly Rect[], solids: readonly Rect[]): Rect[] {
  const free = [...areas];
  return solids.filter((solid) => area(solid) < LEAST_BURYING_AREA || cutOut(free, solid));
}

/** Cuts one axis at every edge, and maps each pixel to the strip it lies in. */
class Axis {
  origin = 0;
  length = 0;
  strips = 0;
  stripAt = new Int32Array(1);

  reset(origin: number, length: number): void {
    this.origin = origin;
    this.length = length;
    if (this.stripAt.length <= length) this.stripAt = new Int32Array(length + 1);
    else this.stripAt.fill(0);
  }

  offsetOf(edge: number): number {
    return Math.min(this.length, Math.max(0, edge - this.origin));
  }

  cut(edge: number): void {
    this.stripAt[this.offsetOf(edge)] = 1;
  }

  numberStrips(): void {
    const { stripAt, length } = this;
    stripAt[0] = 0;
    stripAt[length] = 1;
    for (let offset = 1; offset <= length; offset++) stripAt[offset] += stripAt[offset - 1];
    this.strips = stripAt[length];
  }
}

/**
 * Answers "is anything solid in this rectangle?" with eight array reads, however many windows there
 * are. The screen is cut into a grid at every solid edge, and a summed-area table counts the solid
 * cells. Everything outside the areas is solid.
 */
export class Terrain {
  private readonly columns = new Axis();
  private readonly rows = new Axis();
  private rowLength = 0;
  private sums = new Int32Array(0);
  private depths = new Int32Array(0);

  rebuild(areas: readonly Rect[], solids: readonly Rect[]): void {
    const { columns, rows } = this;
    const bounds = boundsOf(areas);
    const all = withoutBuried(areas, solids).concat(subtract([bounds], areas));
    columns.reset(bounds.x, bounds.width);
    rows.reset(bounds.y, bounds.height);
    for (const rect of all) {
      columns.cut(rect.x);
      columns.cut(right(rect));
      rows.cut(rect.y);
      rows.cut(bottom(rect));
    }
    columns.numberStrips();
    rows.numberStrips();

    // A row and column of zeros before the cells, and one after them for far corners.
    this.rowLength = columns.strips + 2;
    const size = this.rowLength * (rows.strips + 2);
    if (this.sums.length < size) this.sums = new Int32Array(size * 2);
    else this.sums.fill(0, 0, size);
    if (this.depths.length < this.rowLength) this.depths = new Int32Array(this.rowLength * 2);
    else this.depths.fill(0);
    for (const rect of all) this.markCorners(rect);
    this.sumCells();
  }

  blocks(x: number, y: number, width: number, height: number): boolean {
    const { columns, rows, sums, rowLength } = this;
    const left = x - columns.origin;
    const top = y - rows.origin;
    if (left < 0 || top < 0 || left + width > columns.length || top + height > rows.length) {
      return true;
    }
    const before = columns.stripAt[left];
    const last = columns.stripAt[left + width - 1] + 1;
    const above = rows.stripAt[top] * rowLength;
    const lowest = (rows.stripAt[top + height - 1] + 1) * rowLength;
    return (
      sums[lowest + last] - sums[lowest + before] !== sums[above + last] - sums[above + before]
    );
  }

  private markCorners(rect: Rect): void {
    const { columns, rows, sums, rowLength } = this;
    const first = columns.stripAt[columns.offsetOf(rect.x)] + 1;
    const past = columns.stripAt[columns.offsetOf(right(rect))] + 1;
    const top = (rows.stripAt[rows.offsetOf(rect.y)] + 1) * rowLength;
    const below = (rows.stripAt[rows.offsetOf(bottom(rect))] + 1) * rowLength;
    sums[top + first]++;
    sums[top + past]--;
    sums[below + first]--;
    sums[below + past]++;
  }

  /** Running sums of the corner marks say how many solids cover a cell; those are summed again. */
  private sumCells(): void {
    const { sums, depths, rowLength } = this;
    const columnCount = this.columns.strips;
    for (let row = 1; row <= this.rows.strips; row++) {
      let marks = 0;
      let solidCells = 0;
      for (let column = 1, cell = row * rowLength + 1; column <= columnCount; column++, cell++) {
        marks += sums[cell];
        depths[column] += marks;
        if (depths[column] > 0) solidCells++;
        sums[cell] = sums[cell - rowLength] + solidCells;
      }
    }
  }
}

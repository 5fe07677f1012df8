/** In pixels, as a power of two. */
const CELL_BITS = 6;
/** Keeps a query's cost the same however many toons share a spot. */
const MOST_A_CELL = 8;

/**
 * A spatial hash of toons on the ground, by the row that they stand on and their place along it.
 * Toons on other rows never meet, so a query looks along one row.
 */
export class NeighbourIndex {
  /** What the last `find` found. */
  readonly found: Int32Array;
  /** By bucket, its first toon; by toon, the next in its bucket. 0 ends the chain. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly x: Int32Array;
  private readonly row: Int32Array;
  private readonly isListed: Uint8Array;
  private mask = 0;

  constructor(size: number) {
    this.found = new Int32Array(size);
    this.first = new Int32Array(bucketsFor(size));
    this.next = new Int32Array(size);
    this.x = new Int32Array(size);
    this.row = new Int32Array(size);
    this.isListed = new Uint8Array(size);
  }

  /** Empties it, to hold up to `toons`. */
  reset(toons: number): void {
    this.mask = bucketsFor(toons) - 1;
    this.first.fill(0, 0, this.mask + 1);
    this.isListed.fill(0);
  }

  add(toon: number, x: number, row: number): void {
    if (this.isListed[toon] === 1) return;
    const bucket = this.bucketOf(x >> CELL_BITS, row);
    this.isListed[toon] = 1;
    this.x[toon] = x;
    this.row[toon] = row;
    this.next[toon] = this.first[bucket];
    this.first[bucket] = toon;
  }

  /** Counts the toons on `row` from `left` to `right`, and lists them in `found`. Of a heap, it misses some. */
  find(left: number, right: number, row: number): number {
    let count = 0;
    for (let cell = left >> CELL_BITS; cell <= right >> CELL_BITS; cell++) {
      let toon = this.first[this.bucketOf(cell, row)];
      for (let seen = 0; toon !== 0 && seen < MOST_A_CELL; seen++, toon = this.next[toon]) {
        const x = this.x[toon];
        const isInCell = this.row[toon] === row && x >> CELL_BITS === cell;
        if (isInCell && x >= left && x <= right) this.found[count++] = toon;
      }
    }
    return count;
  }

  private bucketOf(cell: number, row: number): number {
    return (cell + (Math.imul(row, 0x9e3779b1) >> 12)) & this.mask;
  }
}

/** A power of two, and at least twice the toons. */
function bucketsFor(toons: number): number {
  return 2 << (32 - Math.clz32(toons));
}

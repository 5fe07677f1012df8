/** One frame's sprites, back to front. The arrays are reused: only `count` entries are valid. */
export interface DrawList {
  count: number;
  /** Small, and the same for a toon in every frame. */
  readonly id: Int32Array;
  /** An index into the sheets that the presenter was given. */
  readonly sheet: Int32Array;
  /** The cell of that sheet, in reading order. */
  readonly cell: Int32Array;
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** 1 if a click on this sprite means something. */
  readonly clickable: Uint8Array;
}

export function createDrawList(capacity: number): DrawList {
  return {
    count: 0,
    id: new Int32Array(capacity),
    sheet: new Int32Array(capacity),
    cell: new Int32Array(capacity),
    x: new Int32Array(capacity),
    y: new Int32Array(capacity),
    clickable: new Uint8Array(capacity),
  };
}

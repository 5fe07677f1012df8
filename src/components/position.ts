/** The top left corner of a toon's body, in screen pixels. */
export interface Position {
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** Where its own move in the last step began. Any other change of place moves this too. */
  readonly fromX: Int32Array;
  readonly fromY: Int32Array;
  /** 1 if the eye follows that move so closely that it is always drawn on the way. */
  readonly glides: Uint8Array;
  /** The top edge that a faller is still coming in over, or `ENTERED`. */
  readonly entryEdge: Int32Array;
  /** Until this step, it waits above that edge. */
  readonly entersAt: Float64Array;
}

export const ENTERED = -1_000_000;

export function createPosition(size: number): Position {
  return {
    x: new Int32Array(size),
    y: new Int32Array(size),
    fromX: new Int32Array(size),
    fromY: new Int32Array(size),
    glides: new Uint8Array(size),
    entryEdge: new Int32Array(size),
    entersAt: new Float64Array(size),
  };
}

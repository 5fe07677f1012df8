/** The size of the box that a toon collides as. Its picture may hang over any side. */
export interface Body {
  readonly width: Int32Array;
  readonly height: Int32Array;
}

export function createBody(size: number): Body {
  return { width: new Int32Array(size), height: new Int32Array(size) };
}

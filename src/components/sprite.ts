/** The picture a toon shows. Its rectangle is also what the toon collides as. */
export interface Sprite {
  /** An index into the world's clips. */
  readonly clip: Int32Array;
  /** Counts through the clip's cycle, then its intro, then its outro. */
  readonly frame: Int32Array;
  readonly width: Int32Array;
  readonly height: Int32Array;
  /** 1 in the step in which the cycle or the outro came to its end. */
  readonly wrapped: Uint8Array;
}

export function createSprite(size: number): Sprite {
  return {
    clip: new Int32Array(size),
    frame: new Int32Array(size),
    width: new Int32Array(size),
    height: new Int32Array(size),
    wrapped: new Uint8Array(size),
  };
}

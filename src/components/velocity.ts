/** In pixels a step, which may be fractions; y grows downwards. */
export interface Velocity {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Positions are whole, so the part of a pixel that a toon has yet to go is carried here. */
  readonly remainderX: Float64Array;
  readonly remainderY: Float64Array;
}

export function createVelocity(size: number): Velocity {
  return {
    x: new Float64Array(size),
    y: new Float64Array(size),
    remainderX: new Float64Array(size),
    remainderY: new Float64Array(size),
  };
}

/** Whole pixels a step; y grows downwards. */
export interface Velocity {
  readonly x: Int32Array;
  readonly y: Int32Array;
}

export function createVelocity(size: number): Velocity {
  return { x: new Int32Array(size), y: new Int32Array(size) };
}

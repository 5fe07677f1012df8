/** How a toon walks on after an action. */
export enum Departure {
  Ahead,
  TurnBack,
  Fleeing,
}

/** Which of its theme's activities a toon plays, and how far it has got. */
export interface Activity {
  readonly species: Uint16Array;
  /** An index into the world's clips. What the toon shows may lag behind it. */
  readonly clip: Int32Array;
  /** -1 faces left, 1 right. */
  readonly heading: Int8Array;
  /** How often the current action has played. */
  readonly plays: Int32Array;
  readonly departure: Uint8Array;
  readonly climbsNextWall: Uint8Array;
  /** Turns in a row with no step between them. */
  readonly futileTurns: Uint8Array;
  /** 1 if its fall is not its own doing, and so cannot end in a splat. */
  readonly isSpared: Uint8Array;
}

export function createActivity(size: number): Activity {
  return {
    species: new Uint16Array(size),
    clip: new Int32Array(size),
    heading: new Int8Array(size),
    plays: new Int32Array(size),
    departure: new Uint8Array(size),
    climbsNextWall: new Uint8Array(size),
    futileTurns: new Uint8Array(size),
    isSpared: new Uint8Array(size),
  };
}

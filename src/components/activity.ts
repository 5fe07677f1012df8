/** How a toon walks on after an action. */
export enum Sequel {
  GoOn,
  TurnBack,
  Flee,
}

/** Which of its theme's activities a toon plays, and how far it has got. */
export interface Activity {
  readonly species: Uint16Array;
  /** An index into the world's clips. The sprite lags behind it where there is no room. */
  readonly clip: Int32Array;
  /** -1 faces left, 1 right. */
  readonly heading: Int8Array;
  /** How often the current action has played. */
  readonly plays: Int32Array;
  /** 1 while the action plays its outro. */
  readonly isEnding: Uint8Array;
  readonly sequel: Uint8Array;
  readonly climbsNextWall: Uint8Array;
  /** Turns in a row with no step between them. */
  readonly futileTurns: Uint8Array;
}

export function createActivity(size: number): Activity {
  return {
    species: new Uint16Array(size),
    clip: new Int32Array(size),
    heading: new Int8Array(size),
    plays: new Int32Array(size),
    isEnding: new Uint8Array(size),
    sequel: new Uint8Array(size),
    climbsNextWall: new Uint8Array(size),
    futileTurns: new Uint8Array(size),
  };
}

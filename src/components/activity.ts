/** A theme's activities in the order of `ACTIVITY_NAMES`, then the states that have no picture. */
export enum Kind {
  Walker,
  Runner,
  Faller,
  Tumbler,
  Climber,
  Floater,
  Action0,
  Action1,
  Action2,
  Action3,
  Action4,
  Action5,
  Action6,
  Squashed,
  Zapped,
  Splatted,
  Explosion,
  Exit,
  Angel,
  /** Off screen until there is room to drop in; removed instead if it is leaving. */
  Waiting,
}

export enum Grip {
  Free,
  Held,
  Thrown,
}

/** The kind is a number and not a tag, because a bitecs tag swap makes garbage. */
export interface Activity {
  readonly species: Uint16Array;
  readonly kind: Uint8Array;
  /** -1 faces left, 1 right. */
  readonly heading: Int8Array;
  /** How often the current action has played. */
  readonly plays: Int32Array;
  readonly justClimbed: Uint8Array;
  /** Turns in a row with no step between them. */
  readonly futileTurns: Uint8Array;
  /** 1 once the toon will not come back. */
  readonly leaving: Uint8Array;
  readonly grip: Uint8Array;
}

export function createActivity(size: number): Activity {
  return {
    species: new Uint16Array(size),
    kind: new Uint8Array(size),
    heading: new Int8Array(size),
    plays: new Int32Array(size),
    justClimbed: new Uint8Array(size),
    futileTurns: new Uint8Array(size),
    leaving: new Uint8Array(size),
    grip: new Uint8Array(size),
  };
}

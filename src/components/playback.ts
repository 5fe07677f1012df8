/** The part of a timeline that came to its end in this step. */
export enum Ended {
  Nothing,
  Cycle,
  Outro,
}

/** Where a toon is on the timeline that it shows. */
export interface Playback {
  /** An index into the world's clips. The toon's body is this clip's. */
  readonly clip: Int32Array;
  /** Counts through the clip's cycle, then its intro, then its outro. */
  readonly frame: Int32Array;
  /** Milliseconds until the next frame. */
  readonly timeLeft: Int32Array;
  readonly ended: Uint8Array;
  /** 1 while it shows its turner once through, which holds up whatever it is doing. */
  readonly isTurning: Uint8Array;
}

export function createPlayback(size: number): Playback {
  return {
    clip: new Int32Array(size),
    frame: new Int32Array(size),
    timeLeft: new Int32Array(size),
    ended: new Uint8Array(size),
    isTurning: new Uint8Array(size),
  };
}

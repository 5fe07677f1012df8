import type { Store } from './component.ts';

/** Something to eat. It is no toon, but it is drawn like one. */
export interface Treat {
  /** From 0 up, and no other treat has it. */
  readonly slot: number;
  /** An index into the world's clips. */
  readonly clip: number;
  /** The toons of these themes may race for it. */
  readonly themes: readonly string[];
  /** The toons that have found their way to it blocked. */
  readonly quitters: number[];
  /** The middle of its underside. */
  readonly x: number;
  y: number;
  /** In pixels a step, downwards. It is 0 once the treat has landed. */
  speed: number;
  picture: number;
  readonly droppedAt: number;
  goneAt: number;
  isWon: boolean;
}

export const MOST_TREATS = 6;

export const Treats: Store<Treat[]> = () => [];

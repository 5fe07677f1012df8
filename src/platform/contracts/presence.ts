// Tells whether the user is there. It never learns which key was pressed, or on what device.

/** The user counts as idle once there has been no input for this long. */
export const IDLE_AFTER_MS = 1000;

/**
 * With `unseeing`, the screen is locked or blanked. With `unknown`, the screen can be seen as far as
 * anyone knows, but input is not told of: the desktop cannot, has not yet, or was not asked to.
 */
export type PresenceState = 'active' | 'idle' | 'unseeing' | 'unknown';

export interface Presence {
  /** It is read before every step, so it never waits for an answer. */
  readonly state: PresenceState;
  /** What this desktop does not tell, for `--verbose`. It is `null` while nothing is known to be missing. */
  readonly gap: string | null;
  /** Whether `active` and `idle` are wanted. While they are not, input costs nothing. */
  setTracked(isTracked: boolean): void;
  close(): void;
}

export interface PresenceListener {
  /** The state or the gap is new. */
  changed(): void;
}

export type OpenPresence = (listener: PresenceListener, env: NodeJS.ProcessEnv) => Presence;

/** The gap of a desktop that says nothing of input. */
export const untoldInput = (reason: string): string =>
  `${reason}, so the toons neither make way nor sleep`;

export function noPresence(reason: string): Presence {
  return { state: 'unknown', gap: untoldInput(reason), setTracked: () => {}, close: () => {} };
}

import type { Presence } from '../contracts/presence.ts';

/** For a desktop that tells nothing of its user. */
export const NO_PRESENCE: Presence = {
  state: 'unknown',
  gap: 'this desktop does not tell when you are idle, so the toons neither make way nor sleep',
  setTracked: () => {},
  close: () => {},
};

// Nothing polls while the toons are hidden, and the end of Hyprland's lock may bring no event. Unlocking
// takes input, so this asks after the lock only when there has been some.

import type { Presence } from '../../contracts/presence.ts';
import { openPresence } from '../../wayland/idle-presence.ts';

const ASK_EVERY_MS = 2000;

export class UnlockWatch {
  private presence: Presence | null = null;
  private reminder: NodeJS.Timeout | undefined;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly ask: () => void,
  ) {}

  /** Call it with each answer. */
  setLocked(isLocked: boolean): void {
    clearTimeout(this.reminder);
    if (!isLocked) {
      this.presence?.close();
      this.presence = null;
      return;
    }
    if (this.presence === null) {
      this.presence = openPresence({ changed: () => this.remind() }, this.env);
      this.presence.setTracked(true);
    }
    if (this.presence.state !== 'idle') this.remind();
  }

  /** The wait also gives the locker time to check the password. */
  private remind(): void {
    clearTimeout(this.reminder);
    this.reminder = setTimeout(this.ask, ASK_EVERY_MS);
  }
}

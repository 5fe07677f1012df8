// Tells from presence and the pointer what the user is doing. Presence does not say what the input was,
// so input that comes while the pointer lies still is taken for typing or scrolling.

import type { UserState } from '../common/scene.ts';
import { IDLE_AFTER_MS, type PresenceState } from '../platform/contracts/presence.ts';

/** The pointer's last move keeps the user active for this long. It is no sign of work. */
const POINTER_ECHO_MS = IDLE_AFTER_MS + 250;
/** One key or click keeps the user active for a little less than this. */
const LEAST_WORK_MS = IDLE_AFTER_MS + 300;
/** A pause this long ends the work. */
const LONG_PAUSE_MS = 45_000;
/** The toons ignore work for this long after their start, and have made way well within 20 seconds. */
const ENTRANCE_MS = 13_000;
/** While there is input, the pointer must be looked at this often to tell whose it is. */
const LOOK_EVERY_MS = 600;

export class UserWatch {
  state: UserState = 'around';
  /** With `null`, the user never counts as away. */
  awayAfterMs: number | null = null;
  private readonly startedAt = performance.now();
  private lookedAt = this.startedAt;
  private presence: PresenceState = 'unknown';
  private pointedAt = -Infinity;
  private workedAt = -Infinity;
  private idleSince = this.startedAt;
  /** How long the user has been active since the pointer last moved, or since the last long pause. */
  private typedMs = 0;

  /** Call it whenever presence changes, and again within `dueWithin`. */
  observe(presence: PresenceState, hasPointed: boolean): void {
    const now = performance.now();
    if (hasPointed) this.pointedAt = now;
    if (hasPointed || now - this.idleSince > LONG_PAUSE_MS) this.typedMs = 0;
    const typed = now - Math.max(this.lookedAt, this.pointedAt + POINTER_ECHO_MS);
    const isTold = presence === 'active' || presence === 'idle';
    if (this.presence === 'active' && isTold && typed > 0) {
      this.typedMs += typed;
      if (this.typedMs >= LEAST_WORK_MS) this.workedAt = now;
    }
    if (presence !== 'idle' || this.presence !== 'idle') this.idleSince = now;
    this.presence = presence;
    this.lookedAt = now;
    const isWorking = now < this.workEndsAt && now >= this.startedAt + ENTRANCE_MS;
    this.state = now >= this.awayAt ? 'away' : isWorking ? 'working' : 'around';
  }

  /** How many milliseconds may pass before the state could change with no news from presence. */
  get dueWithin(): number {
    if (this.presence === 'active') return LOOK_EVERY_MS;
    if (this.state === 'away') return Infinity;
    const entranceEndsAt = this.startedAt + ENTRANCE_MS;
    const workChangesAt = this.state === 'working' ? this.workEndsAt : entranceEndsAt;
    const hasWork = this.lookedAt < this.workEndsAt;
    return Math.min(this.awayAt, hasWork ? workChangesAt : Infinity) - this.lookedAt;
  }

  private get workEndsAt(): number {
    return this.workedAt + LONG_PAUSE_MS;
  }

  private get awayAt(): number {
    if (this.presence !== 'idle' || this.awayAfterMs === null) return Infinity;
    return this.idleSince - IDLE_AFTER_MS + this.awayAfterMs;
  }
}

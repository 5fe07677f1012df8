// The user's presence, from what GNOME tells on the session bus. It needs no extension.

import {
  IDLE_AFTER_MS,
  noPresence,
  untoldInput,
  type OpenPresence,
  type Presence,
  type PresenceListener,
  type PresenceState,
} from '../../contracts/presence.ts';
import { Bus, BusError } from '../../dbus/bus.ts';
import { watchScreen } from './screen-state.ts';

const IDLE_MONITOR = 'org.gnome.Mutter.IdleMonitor';
const CORE = { path: '/org/gnome/Mutter/IdleMonitor/Core', interface: IDLE_MONITOR };
/** So that an answer of just under the limit does not bring a run of questions. */
const SHORTEST_WAIT_MS = 50;
const RETRY_MS = 5000;

export const openPresence: OpenPresence = (listener, env) => {
  try {
    return new GnomePresence(listener, env);
  } catch (error) {
    if (!(error instanceof BusError)) throw error;
    return noPresence(error.message);
  }
};

/**
 * While the user is active, it asks how long ago the last input was. An idle watch would spare that,
 * but never fires while any program keeps the screen awake.
 */
class GnomePresence implements Presence {
  gap: string | null = null;
  private readonly bus: Bus;
  private input: PresenceState = 'unknown';
  private isUnseen = false;
  private isTracked = false;
  private owner: string | null = null;
  private nextQuestion: NodeJS.Timeout | undefined;
  /** The id of the watch that fires, once, at the next input. */
  private watch: unknown = null;
  /** Counts the fresh starts, so that an answer from before one is dropped. */
  private round = 0;

  constructor(
    private readonly listener: PresenceListener,
    env: NodeJS.ProcessEnv,
  ) {
    this.bus = Bus.openSession(env, (reason) => {
      this.isUnseen = false;
      this.follow(null, reason);
    });
    this.bus.onSignal({ ...CORE, member: 'WatchFired' }, (_, sender) => {
      if (sender !== this.owner || this.input !== 'idle') return;
      this.watch = null;
      this.hearOfInput(0);
    });
    this.bus.watchName(IDLE_MONITOR, (owner) =>
      this.follow(owner, "GNOME's idle monitor is not on the session bus"),
    );
    watchScreen(this.bus, (isUnseen) => {
      this.isUnseen = isUnseen;
      listener.changed();
    });
  }

  get state(): PresenceState {
    return this.isUnseen ? 'unseeing' : this.input;
  }

  setTracked(isTracked: boolean): void {
    this.isTracked = isTracked;
    this.startOver();
  }

  close(): void {
    this.setTracked(false);
    this.bus.close();
  }

  private follow(owner: string | null, whyNone: string): void {
    this.owner = owner;
    this.gap = owner === null ? untoldInput(whyNone) : null;
    this.startOver();
    this.listener.changed();
  }

  private startOver(): void {
    this.round++;
    this.input = 'unknown';
    clearTimeout(this.nextQuestion);
    this.removeWatch(this.watch);
    this.watch = null;
    if (this.isTracked) void this.askForIdleTime();
  }

  private async askForIdleTime(): Promise<void> {
    const { round } = this;
    const idleMs = await this.ask('GetIdletime');
    if (round !== this.round) return;
    if (idleMs === null) return this.askAgainLater();
    if (Number(idleMs) < IDLE_AFTER_MS) return this.hearOfInput(Number(idleMs));
    this.tell('idle');
    const watch = await this.ask('AddUserActiveWatch');
    if (round !== this.round) this.removeWatch(watch);
    else if (watch === null) this.askAgainLater();
    else if (this.input === 'idle') this.watch = watch;
  }

  private hearOfInput(msAgo: number): void {
    const wait = Math.max(SHORTEST_WAIT_MS, IDLE_AFTER_MS - msAgo);
    clearTimeout(this.nextQuestion);
    this.nextQuestion = setTimeout(() => void this.askForIdleTime(), wait);
    this.tell('active');
  }

  private askAgainLater(): void {
    if (this.owner !== null) this.nextQuestion = setTimeout(() => this.startOver(), RETRY_MS);
    this.tell('unknown');
  }

  private tell(input: PresenceState): void {
    if (input === this.input) return;
    this.input = input;
    this.listener.changed();
  }

  /** Gives `null` if there is no answer. */
  private async ask(member: string): Promise<unknown> {
    if (this.owner === null) return null;
    const reply = await this.bus.call({ ...CORE, destination: this.owner, member }).catch(() => []);
    return reply[0] ?? null;
  }

  private removeWatch(watch: unknown): void {
    if (watch === null || this.owner === null) return;
    const removal = { member: 'RemoveWatch', signature: 'u', body: [watch] };
    this.bus.send({ ...CORE, destination: this.owner, ...removal });
  }
}

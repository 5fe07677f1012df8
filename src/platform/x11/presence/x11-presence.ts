// The user's presence, from the X server's idle time and its screen saver.

import {
  IDLE_AFTER_MS,
  untoldInput,
  type Presence,
  type PresenceState,
} from '../../contracts/presence.ts';
import type { XDisplay } from '../display/display.ts';
import { IdleTime } from '../protocol/idle-time.ts';
import { queryExtension } from '../protocol/queries.ts';
import { ScreenSaver } from '../protocol/screen-saver.ts';

export class X11Presence implements Presence {
  private readonly idleTime: IdleTime | null;
  private readonly saver: ScreenSaver | null;
  /** By alarm, what its ringing means. */
  private readonly alarms = new Map<number, PresenceState>();
  private input: PresenceState = 'unknown';

  constructor(private readonly display: XDisplay) {
    const { x } = display.server;
    const pending = ['SYNC', 'MIT-SCREEN-SAVER'].map((name) => queryExtension(x, name));
    const [sync, saver] = pending.map((get) => get());
    this.idleTime = sync && IdleTime.open(x, sync);
    this.saver = saver && new ScreenSaver(x, saver);
    display.events.subscribe((code, event) => this.handle(code, event));
  }

  get state(): PresenceState {
    if (this.saver?.isOn) return 'unseeing';
    // An alarm tells only of a change. The first question waits until it would not hold up the steps.
    if (this.input === 'unknown' && this.alarms.size > 0 && !this.display.events.isBehind) {
      this.input = this.idleTime!.read() < IDLE_AFTER_MS ? 'active' : 'idle';
    }
    return this.input;
  }

  get gap(): string | null {
    if (this.idleTime === null) return untoldInput('the X server does not tell its idle time');
    return this.saver === null ? 'the X server does not tell when it blanks the screen' : null;
  }

  setTracked(isTracked: boolean): void {
    const { idleTime, alarms } = this;
    if (idleTime === null) return;
    for (const alarm of alarms.keys()) idleTime.removeAlarm(alarm);
    alarms.clear();
    this.input = 'unknown';
    if (!isTracked) return;
    alarms.set(idleTime.setAlarm('rises', IDLE_AFTER_MS), 'idle');
    alarms.set(idleTime.setAlarm('falls', IDLE_AFTER_MS - 1), 'active');
  }

  /** The alarms end with the connection. */
  close(): void {}

  private handle(code: number, event: Buffer): boolean {
    const input = this.alarms.get(this.idleTime?.alarmOf(code, event) ?? 0);
    if (input === undefined) return this.saver?.handle(code, event) ?? false;
    this.input = input;
    return true;
  }
}

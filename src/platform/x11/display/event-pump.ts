// Reads X's events for all the parts that share the connection, and knows when the server lags.

import type { EventPump } from '../../contracts/platform.ts';
import type { PresenterListener } from '../../contracts/presenter.ts';
import type { XConnection } from '../protocol/connection.ts';
import { EventCode } from '../protocol/core.ts';

/** Tells whether the event calls for an update. The buffer is overwritten by the next event. */
type EventHandler = (code: number, event: Buffer) => boolean;

/** Set in the code of an event that a client made up. */
const SYNTHETIC = 0x80;
const BAD_ALLOC = 11;

export class X11EventPump implements EventPump {
  /** The server has not finished the last frame, so any question to it would have to wait. */
  isBehind = false;
  private readonly handlers: EventHandler[] = [];
  private stopWatching: (() => void) | null = null;
  private isPolled = false;
  private isUrgent = false;
  private isLost = false;
  private owesCatchUp = false;
  private hasRunOutOfMemory = false;

  /** `refresh` asks the server whatever the events leave open. */
  constructor(
    private readonly x: XConnection,
    private readonly listener: PresenterListener,
    private readonly refresh: () => void,
  ) {
    this.watchSocketIfNeeded();
  }

  subscribe(handler: EventHandler): void {
    this.handlers.push(handler);
  }

  dispatch(): void {
    // Looking for a frame's marker reads the socket, which is why a polled one needs no watching.
    const isSocketUnread = this.stopWatching === null && !this.x.hasFence;
    this.isBehind = this.owesCatchUp = !this.x.hasPassedFence();
    this.takeEvents(isSocketUnread);
    if (this.isLost || this.x.writeFailed) this.x.assertOpen();
    if (!this.isBehind) this.refresh();
  }

  setPolled(isPolled: boolean): void {
    this.isPolled = isPolled;
    this.watchSocketIfNeeded();
    this.takeQueued();
  }

  /** For as long as an event may mean that our windows have begun to do harm, none waits. */
  setUrgent(isUrgent: boolean): void {
    this.isUrgent = isUrgent;
    this.watchSocketIfNeeded();
  }

  endFrame(): void {
    this.x.flushWithFence();
    this.isBehind = true;
    this.takeQueued();
  }

  /** Call it after talking to the server, which queues events without making the socket readable. */
  takeQueued(): void {
    if (this.stopWatching === null) return;
    this.checkCatchUp();
    this.takeEvents(false);
  }

  close(): void {
    this.stopWatching?.();
    this.x.close();
  }

  private watchSocketIfNeeded(): void {
    if (this.isPolled && !this.isUrgent) {
      this.stopWatching?.();
      this.stopWatching = null;
    } else {
      this.stopWatching ??= this.x.watch(() => this.readSocket());
    }
  }

  private readSocket(): void {
    this.takeEvents(true);
    if (this.owesCatchUp) this.takeQueued();
    if (!this.x.isLost) return;
    this.isLost = true;
    this.stopWatching?.();
    this.listener.changed();
  }

  /** Whatever was put off while the server lagged may have no step coming to do it. */
  private checkCatchUp(): void {
    if (!this.owesCatchUp || !this.x.hasPassedFence()) return;
    this.owesCatchUp = false;
    this.listener.changed();
  }

  private takeEvents(readsSocket: boolean): void {
    const { x, handlers } = this;
    let hasChanged = false;
    for (let event = x.nextEvent(readsSocket); event !== null; event = x.nextEvent(readsSocket)) {
      const code = event[0];
      if (code & SYNTHETIC) continue;
      // Other errors mean that a window went away before our request reached it.
      if (code === EventCode.Error && event[1] === BAD_ALLOC && !this.hasRunOutOfMemory) {
        this.hasRunOutOfMemory = true;
        this.listener.alarmed('the X server is out of memory; try a smaller --scale or theme');
      }
      for (const handler of handlers) if (handler(code, event)) hasChanged = true;
    }
    if (hasChanged) this.listener.changed();
  }
}

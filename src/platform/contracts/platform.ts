// One part for each of the platform's three jobs. None of them knows another.

import type { Pointer } from './pointer.ts';
import type { Presenter, PresenterListener } from './presenter.ts';
import type { SourceListener, WindowSource } from './window-source.ts';

/** The connection to the display server, which the parts may share. */
export interface EventPump {
  /**
   * Hands waiting events to the parts, and asks a server that lags nothing. Throws a UserError if
   * the server is gone.
   */
  dispatch(): void;
  /** While `dispatch` is called often anyway, events may wait for it, which spares a wake-up. */
  setPolled(isPolled: boolean): void;
  close(): void;
}

export interface Platform {
  readonly source: WindowSource;
  readonly presenter: Presenter;
  readonly pointer: Pointer;
  readonly events: EventPump;
}

export interface PlatformListener extends SourceListener, PresenterListener {
  warned(message: string): void;
}

/** Throws a UserError if the display cannot be used. */
export type OpenPlatform = (listener: PlatformListener) => Platform;

/** Where the user wants the toons. */
export interface Target {
  /** `null` is the session's own display. */
  readonly display: string | null;
  /** A window to live in. */
  readonly windowId: number | null;
}

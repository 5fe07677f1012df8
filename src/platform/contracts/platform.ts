// One part for each of the platform's four jobs. None of them knows another.

import type { PresenterName } from '../../common/presenter-names.ts';
import type { Pointer } from './pointer.ts';
import type { Presence, PresenceListener } from './presence.ts';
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
  readonly presence: Presence;
  readonly events: EventPump;
  /** Whether this way to draw takes other parts, on another connection. */
  needsReopeningFor?(presenter: PresenterName | null): boolean;
}

export interface PlatformListener extends SourceListener, PresenterListener, PresenceListener {
  /** What the toons cannot see on this desktop; `null` once they can. */
  limited(notice: string | null): void;
}

/** Throws a UserError if the display cannot be used. */
export type OpenPlatform = (
  listener: PlatformListener,
  presenter: PresenterName | null,
) => Platform;

/** Where the user wants the toons. */
export interface Target {
  /** `null` is the session's own display. */
  readonly display: string | null;
  /** A window to live in. */
  readonly windowId: number | null;
}

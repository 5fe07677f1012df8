// The user's presence, from a compositor's idle protocol. That carries nothing but "idle" and "resumed".

import { UserError } from '../../common/user-error.ts';
import {
  IDLE_AFTER_MS,
  noPresence,
  type OpenPresence,
  type Presence,
  type PresenceListener,
  type PresenceState,
} from '../contracts/presence.ts';
import { WaylandConnection } from './connection.ts';

/** Starts a notification, and gives the way to end it. */
type Notify = (idled: () => void, resumed: () => void) => () => void;

export const openPresence: OpenPresence = (listener, env) => {
  if (!env.WAYLAND_DISPLAY) return noPresence('WAYLAND_DISPLAY is not set');
  let connection: WaylandConnection;
  try {
    connection = new WaylandConnection(env);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return noPresence(error.message);
  }
  const notify = findNotifier(connection);
  if (notify !== null) return new IdlePresence(connection, notify, listener);
  connection.close();
  return noPresence('this compositor does not tell when you are idle');
};

function findNotifier(connection: WaylandConnection): Notify | null {
  const seat = connection.bind('wl_seat');
  const standard = connection.bind('ext_idle_notifier_v1');
  const older = standard ? null : connection.bind('org_kde_kwin_idle');
  if (seat && standard) {
    // With the first version, the user counts as active for as long as a film keeps the screen awake.
    const request = standard.version > 1 ? 'getInputIdleNotification' : 'getIdleNotification';
    return (idled, resumed) => {
      const notification = standard.create(request, 'ext_idle_notification_v1', [
        IDLE_AFTER_MS,
        seat,
      ]);
      notification.on({ idled, resumed });
      return () => notification.end('destroy');
    };
  }
  if (!seat || !older) return null;
  return (idle, resumed) => {
    const timeout = older.create('getIdleTimeout', 'org_kde_kwin_idle_timeout', [
      seat,
      IDLE_AFTER_MS,
    ]);
    timeout.on({ idle, resumed });
    return () => timeout.end('release');
  };
}

class IdlePresence implements Presence {
  state: PresenceState = 'unknown';
  readonly gap = null;
  private endNotification: (() => void) | null = null;
  private readonly stopWatching: () => void;

  constructor(
    private readonly connection: WaylandConnection,
    private readonly notify: Notify,
    private readonly listener: PresenceListener,
  ) {
    this.stopWatching = connection.watch(() => {
      connection.dispatch();
      if (!connection.isLost) return;
      this.stopWatching();
      this.tell('unknown');
    });
  }

  setTracked(isTracked: boolean): void {
    if (this.connection.isLost) return;
    this.endNotification?.();
    this.endNotification = isTracked
      ? this.notify(
          () => this.tell('idle'),
          () => this.tell('active'),
        )
      : null;
    // The compositor counts the idle time from now.
    this.state = isTracked ? 'active' : 'unknown';
    this.connection.flush();
  }

  close(): void {
    this.stopWatching();
    this.connection.close();
  }

  private tell(state: PresenceState): void {
    this.state = state;
    this.listener.changed();
  }
}

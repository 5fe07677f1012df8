import Gio from 'gi://Gio';

/** Calls `onGone` once a client has left the bus, however it ended. Gives a way to stop waiting. */
export function whenGone(client: string, onGone: () => void): () => void {
  const stop = (): void => Gio.bus_unwatch_name(watch);
  const gone = (): void => {
    stop();
    onGone();
  };
  const { session } = Gio.DBus;
  const watch = Gio.bus_watch_name_on_connection(
    session,
    client,
    Gio.BusNameWatcherFlags.NONE,
    null,
    gone,
  );
  return stop;
}

// Registers the icon with each watcher that comes, and knows whether a panel really shows it.
// A watcher's word is not enough: Plasma's, among others, claims a host even when there is none.

import type { Bus } from '../dbus/bus.ts';
import { PROPERTIES } from '../dbus/export-object.ts';
import { Variant } from '../dbus/values.ts';

const WATCHER = 'org.kde.StatusNotifierWatcher';
const WATCHER_PATH = '/StatusNotifierWatcher';
/** A watcher may have its name before its object, or be busy with the login. */
const RETRY_MS = [200, 1000, 3000, 10_000];

export class PanelWatch {
  private isShown = false;
  /** The unique name of the watcher that has taken the icon. */
  private keeper: string | null = null;
  private watcher: string | null = null;
  private claimsHost = false;
  /** Those who have fetched the icon, and are still on the bus. */
  private readonly readers = new Set<string>();
  private retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly bus: Bus,
    private readonly onChange: (isShown: boolean) => void,
  ) {
    bus.watchName(WATCHER, (owner) => {
      clearTimeout(this.retry);
      this.watcher = owner;
      this.keeper = null;
      this.judge();
      if (owner !== null) void this.register(owner, 0);
    });
    for (const member of ['StatusNotifierHostRegistered', 'StatusNotifierHostUnregistered']) {
      const signal = { sender: WATCHER, path: WATCHER_PATH, interface: WATCHER, member };
      bus.onSignal(signal, () => void this.askForHost());
    }
  }

  noteReader(reader: string): void {
    if (this.readers.has(reader)) return;
    this.readers.add(reader);
    const stopWatching = this.bus.watchName(reader, (owner) => {
      if (owner !== null) return void this.askForHost();
      stopWatching();
      this.readers.delete(reader);
      this.judge();
    });
  }

  close(): void {
    clearTimeout(this.retry);
    this.watcher = this.keeper = null;
    this.judge();
  }

  private async register(watcher: string, attempt: number): Promise<void> {
    const isTaken = await this.bus
      .call({
        destination: watcher,
        path: WATCHER_PATH,
        interface: WATCHER,
        member: 'RegisterStatusNotifierItem',
        signature: 's',
        // Our unique name. Given a well-known one, GNOME's AppIndicator extension may show nothing.
        body: [this.bus.name],
      })
      .catch(() => null);
    if (watcher !== this.watcher) return;
    if (isTaken) {
      this.keeper = watcher;
      await this.askForHost();
    } else if (attempt < RETRY_MS.length) {
      this.retry = setTimeout(() => void this.register(watcher, attempt + 1), RETRY_MS[attempt]);
    }
  }

  private async askForHost(): Promise<void> {
    if (this.keeper === null) return;
    const [answer] = await this.bus
      .call({
        destination: this.keeper,
        path: WATCHER_PATH,
        interface: PROPERTIES,
        member: 'Get',
        signature: 'ss',
        body: [WATCHER, 'IsStatusNotifierHostRegistered'],
      })
      .catch(() => []);
    this.claimsHost = answer instanceof Variant && answer.value === true;
    this.judge();
  }

  private judge(): void {
    const isShown = this.keeper !== null && this.claimsHost && this.readers.size > 0;
    if (isShown !== this.isShown) this.onChange((this.isShown = isShown));
  }
}

// Takes reports to the toons, one at a time, and unloads the script once they have gone.

import type { CallDBus } from './kwin-api.ts';
import { REPORT_TO, SCRIPTING, type Orders } from './report.ts';
import { newTimer } from './timer.ts';

declare const callDBus: CallDBus;

/** KWin tells a script of no failed call and no lost peer, so we have to ask the bus. */
const CHECK_SOON_MS = 500;
const CHECK_AT_REST_MS = 60_000;
const DAEMON = 'org.freedesktop.DBus';

export class Courier {
  private readonly gathering = newTimer(() => this.send());
  private readonly checking = newTimer(() => this.checkRecipient());
  private lastSent = '';
  private isAwaitingReply = false;
  private isBehind = false;

  /** A report follows a change by `gatherMs`, and tells of all changes until then. */
  constructor(
    private readonly orders: Orders,
    private readonly gatherMs: number,
    private readonly writeReport: () => string,
  ) {}

  noteChange(): void {
    if (!this.gathering.active) this.gathering.start(this.gatherMs);
  }

  private send(): void {
    this.isBehind = this.isAwaitingReply;
    if (this.isBehind) return;
    const report = this.writeReport();
    if (report === this.lastSent) return;
    this.lastSent = report;
    this.isAwaitingReply = true;
    this.checking.start(CHECK_SOON_MS);
    const { recipient, job } = this.orders;
    callDBus(recipient, REPORT_TO.path, REPORT_TO.interface, job, report, () => this.goOn());
  }

  private goOn(): void {
    this.isAwaitingReply = false;
    this.checking.start(CHECK_AT_REST_MS);
    if (this.isBehind) this.send();
  }

  private checkRecipient(): void {
    const { recipient, pluginName } = this.orders;
    const { destination, path } = SCRIPTING;
    this.checking.start(CHECK_AT_REST_MS);
    callDBus(DAEMON, '/org/freedesktop/DBus', DAEMON, 'NameHasOwner', recipient, (isThere) => {
      if (isThere) this.goOn();
      else callDBus(destination, path, SCRIPTING.interface, 'unloadScript', pluginName);
    });
  }
}

// The monitors and windows that our GNOME Shell extension tells of on the session bus.

import { isDeepStrictEqual } from 'node:util';
import { SERVICE_NAME, SERVICE_PATH, type ShellReport } from '../../../common/gnome-protocol.ts';
import { Advice } from '../../../common/notice-phrases.ts';
import type { Layout } from '../../contracts/layout.ts';
import type {
  OpenWindowSource,
  SourceListener,
  WindowSource,
} from '../../contracts/window-source.ts';
import { Bus, BusError } from '../../dbus/bus.ts';
import { ErrorName } from '../../dbus/bus-error.ts';
import { GnomePointer } from './gnome-pointer.ts';
import { layoutOf, MOST_REPORT_KIB, parseReport } from './read-report.ts';
import { SILENT, THE_EXTENSION, whyAbsent } from './why-absent.ts';

const SERVICE = { path: SERVICE_PATH, interface: SERVICE_NAME };
/** Shell switches extensions off and on again whenever an earlier one goes, as at each lock. */
const GRACE_MS = 1000;
/** The mend changes as the user installs or uninstalls, and nothing announces that. Only `poll` asks again, so hidden toons never do. */
const EXPLAIN_AGAIN_MS = 3000;
const REFUSALS = {
  oversized: `GNOME Shell's list of windows is over ${MOST_REPORT_KIB} KiB`,
  malformed: "GNOME Shell's list of windows is malformed",
  'other protocol': `${THE_EXTENSION} is from another version of xpenguins: ${Advice.Install}`,
};

export const openSource: OpenWindowSource = (listener, env) => new GnomeSource(listener, env);

class GnomeSource implements WindowSource {
  readonly pointer = new GnomePointer((member) => {
    if (this.owner !== null) this.bus?.send({ ...SERVICE, destination: this.owner, member });
  });
  private bus: Bus | null = null;
  private owner: string | null = null;
  private last: ShellReport | null = null;
  private lastText: unknown;
  private reportsInSignals = 0;
  private unread: Layout | null = null;
  private absence: NodeJS.Timeout | undefined;
  /** Why the extension was last found to be absent, and when. */
  private explanation: { readonly reason: string; readonly at: number } | null = null;

  constructor(
    private readonly listener: SourceListener,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    try {
      const bus = (this.bus = Bus.openSession(env, (reason) => this.loseForGood(reason)));
      bus.onSignal({ ...SERVICE, member: 'Changed' }, ([text], sender) => {
        if (sender === this.owner) this.takeChange(bus, text);
      });
      bus.onSignal({ ...SERVICE, member: 'PointerMoved' }, (body, sender) => {
        if (sender === this.owner) this.pointer.receive(body);
      });
      bus.watchName(SERVICE_NAME, (owner) => this.follow(bus, owner));
    } catch (error) {
      if (!(error instanceof BusError)) throw error;
      this.loseForGood(error.message);
    }
  }

  poll(): Layout | null {
    const { bus, explanation } = this;
    if (bus && explanation && performance.now() - explanation.at >= EXPLAIN_AGAIN_MS) {
      this.explanation = null;
      void this.explainAbsence(bus, explanation.reason);
    }
    const layout = this.unread;
    this.unread = null;
    return layout;
  }

  close(): void {
    clearTimeout(this.absence);
    this.bus?.close();
    this.bus = this.owner = null;
  }

  private follow(bus: Bus, owner: string | null): void {
    this.owner = owner;
    this.explanation = null;
    this.pointer.startOver();
    clearTimeout(this.absence);
    if (owner !== null) void this.read(bus);
    else this.absence = setTimeout(() => this.explainAbsence(bus), this.last ? GRACE_MS : 0);
  }

  private async explainAbsence(bus: Bus, told?: string): Promise<void> {
    const reason = await whyAbsent(bus, this.env);
    if (this.bus === null || this.owner !== null) return;
    this.explanation = { reason, at: performance.now() };
    if (reason !== told) this.lose(reason);
  }

  private takeChange(bus: Bus, text: unknown): void {
    if (text !== undefined) {
      this.reportsInSignals++;
      this.receive(text);
    }
    void this.read(bus);
  }

  private async read(bus: Bus): Promise<void> {
    const { reportsInSignals } = this;
    let reply: unknown[];
    try {
      reply = await bus.call({ ...SERVICE, destination: SERVICE_NAME, member: 'Read' });
    } catch (error) {
      // If it has just gone, that is told first.
      if (this.owner === null) return;
      if ((error as BusError).errorName !== ErrorName.NoReply) {
        return this.loseForGood(`${THE_EXTENSION} fails: update xpenguins, ${Advice.Install}`);
      }
      this.lose(SILENT);
      void this.read(bus);
      return;
    }
    // A `Changed` that follows the reply closely is handled before it, and is newer.
    if (this.reportsInSignals === reportsInSignals) this.receive(reply[0]);
  }

  private receive(text: unknown): void {
    if (this.last !== null && text === this.lastText) return;
    this.lastText = text;
    const report = parseReport(text);
    if (typeof report === 'string') this.lose(REFUSALS[report]);
    else this.accept(report);
  }

  private accept(report: ShellReport): void {
    const { last, listener } = this;
    if (last !== null && isRearranged(last, report)) listener.workspaceSwitched();
    this.last = report;
    this.unread = layoutOf(report);
    listener.changed();
  }

  private loseForGood(reason: string): void {
    this.close();
    this.lose(reason, true);
  }

  private lose(reason: string, isForGood = false): void {
    this.last = this.unread = null;
    this.listener.lost(reason, isForGood);
  }
}

/** Windows can be moved and opened in the overview too, and a dock that slides in squashes nobody. */
function isRearranged(before: ShellReport, now: ShellReport): boolean {
  const hasSwitched = before.workspaceSwitches !== now.workspaceSwitches;
  return before.isCovered || hasSwitched || !isDeepStrictEqual(before.panels, now.panels);
}

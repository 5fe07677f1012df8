// The monitors and windows that our script tells of from inside KWin.

import { isDeepStrictEqual } from 'node:util';
import type { Layout } from '../../contracts/layout.ts';
import type {
  OpenWindowSource,
  SourceListener,
  WindowSource,
} from '../../contracts/window-source.ts';
import { Bus, BusError } from '../../dbus/bus.ts';
import { ErrorName } from '../../dbus/bus-error.ts';
import { KWinPointer } from './kwin-pointer.ts';
import { LoadedScript } from './loaded-script.ts';
import { parseReport } from './parse-report.ts';
import { readReport } from './read-report.ts';
import { REPORT_TO, SCRIPTING, type KWinReport, type ReportedWindow } from './script/report.ts';
import { watchShellState, type ShellState } from './shell-state.ts';

const PATIENCE_MS = 5000;

export const openSource: OpenWindowSource = (listener, env) => new KWinSource(listener, env);

class KWinSource implements WindowSource {
  readonly pointer: KWinPointer;
  private bus: Bus | null = null;
  private script: LoadedScript | null = null;
  private deadline: NodeJS.Timeout | undefined;
  private report: KWinReport | null = null;
  private state: ShellState = { isLocked: false, showsDesktop: false };
  private isUnread = false;
  private isLost = false;

  constructor(
    private readonly listener: SourceListener,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.pointer = new KWinPointer(env);
    try {
      this.connect();
    } catch (error) {
      this.lose(`KWin cannot be asked for its windows: ${(error as Error).message}`, true);
    }
  }

  poll(): Layout | null {
    if (!this.isUnread) return null;
    this.isUnread = false;
    return this.report && readReport(this.report, this.state);
  }

  close(): void {
    this.dropScript();
    this.bus?.close();
    this.bus = null;
  }

  private connect(): void {
    const bus = Bus.openSession(this.env, (reason) => {
      this.close();
      this.lose(`KWin cannot be asked for its windows: ${reason}`, true);
    });
    this.bus = bus;
    bus.serve(REPORT_TO.path, REPORT_TO.interface, {
      Report: {
        signature: 's',
        handle: ([text], sender) => this.receive(bus, String(text), sender),
      },
      Pointer: {
        signature: 's',
        handle: ([text], sender) => this.pointer.receive(String(text), sender),
      },
    });
    watchShellState(bus, (change) => this.changeState(change));
    bus.watchName(SCRIPTING.destination, (kwin) => this.moveTo(bus, kwin));
  }

  private moveTo(bus: Bus, kwin: string | null): void {
    const hadKWin = this.script !== null;
    this.dropScript();
    if (hadKWin) this.lose('KWin has left the session bus');
    else if (kwin === null) this.lose('KWin is not on this session bus');
    if (kwin === null) return;

    const script = new LoadedScript(bus, kwin, 'Report');
    this.script = script;
    this.deadline = setTimeout(
      () => this.lose("our script in KWin tells nothing (KWin's log may say why)"),
      PATIENCE_MS,
    );
    script.start(this.env).catch((error: Error) => {
      if (script !== this.script) return;
      this.dropScript();
      this.lose(`cannot load our script into KWin (${error.message})`, true);
    });
  }

  private receive(bus: Bus, text: string, sender: string): void {
    if (sender !== this.script?.kwin) throw new BusError(ErrorName.Failed, 'only KWin may report');
    clearTimeout(this.deadline);
    this.script.removeFile();
    const report = parseReport(text);
    if (typeof report === 'string') return this.lose(report);
    if (this.report && isRearranged(this.report, report)) this.listener.workspaceSwitched();
    this.report = report;
    this.isLost = false;
    this.pointer.useKWin(() => new LoadedScript(bus, sender, 'Pointer'));
    this.announce();
  }

  private changeState(change: Partial<ShellState>): void {
    const before = this.state;
    this.state = { ...before, ...change };
    if (this.report === null || isDeepStrictEqual(before, this.state)) return;
    this.listener.workspaceSwitched();
    this.announce();
  }

  private announce(): void {
    this.isUnread = true;
    this.listener.changed();
  }

  private dropScript(): void {
    clearTimeout(this.deadline);
    this.pointer.useKWin(null);
    this.script?.unload();
    this.script = null;
  }

  /** What follows from the first fault is no news. */
  private lose(reason: string, isForGood = false): void {
    this.report = null;
    if (!this.isLost || isForGood) this.listener.lost(reason, isForGood);
    this.isLost = true;
  }
}

/** Like the windows of another workspace, a panel that comes out of hiding or grows squashes nobody. */
function isRearranged(before: KWinReport, now: KWinReport): boolean {
  const panelsIn = ({ windows }: KWinReport): ReportedWindow[] =>
    windows.filter(({ clickable }) => clickable);
  return before.workspace !== now.workspace || !isDeepStrictEqual(panelsIn(before), panelsIn(now));
}

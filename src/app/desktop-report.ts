// Tells the user what was made of the desktop. Each thing is said once, until it changes.

import { formatRect } from '../common/geometry.ts';
import { drawsThroughX11, type PresenterName } from '../common/presenter-names.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { Presence } from '../platform/contracts/presence.ts';
import type { Presenter } from '../platform/contracts/presenter.ts';
import type { LayoutAnalysis } from '../platform/scene/analyse-layout.ts';

export interface Reporter {
  warned(message: string): void;
  /** A fault that not even `--quiet` hides. */
  alarmed(message: string): void;
  /** What `--verbose` prints. */
  explained(message: string): void;
}

export class DesktopReport {
  private isVerbose = false;
  private missingMonitor: string | null = null;
  private missesLayerShell = false;
  private layoutLines = new Set<string>();
  private presenterLine = '';
  private presenceLine: string | null = null;

  constructor(private readonly reporter: Reporter) {}

  setVerbose(isVerbose: boolean): void {
    this.isVerbose = isVerbose;
    if (isVerbose) return;
    this.layoutLines.clear();
    this.presenterLine = '';
    this.presenceLine = null;
  }

  checkMonitorName({ monitors }: Layout, wanted: string | null): void {
    const names = monitors.map(({ name }) => name);
    const isMissing = !names.some((name) => name.toLowerCase() === wanted?.toLowerCase());
    const missing = isMissing ? wanted : null;
    if (missing !== null && missing !== this.missingMonitor) {
      this.reporter.warned(
        `no monitor is called "${missing}", so all are used until one is; there are: ${names.join(', ')}`,
      );
    }
    this.missingMonitor = missing;
  }

  /** The setting is remembered, and the next login may be on X11. */
  checkPresenter(wanted: PresenterName | null, { name }: Presenter): void {
    const isMissed = wanted !== null && !drawsThroughX11(wanted) && name !== wanted;
    if (isMissed && !this.missesLayerShell) {
      this.reporter.warned(
        'there is no layer shell to draw on here, so toons are drawn through X11',
      );
    }
    this.missesLayerShell = isMissed;
  }

  /** A window that merely moves is not listed again. */
  explainLayout({ monitors, windows, isCovered }: Layout, analysis: LayoutAnalysis): void {
    if (!this.isVerbose) return;
    const lines = new Map<string, string>();
    for (const { name, rect } of monitors) {
      const hidden = isCovered ? 'is covered' : 'is fullscreen';
      const unshown = analysis.monitors.includes(rect) ? hidden : 'is not used';
      const state = analysis.shown.includes(rect) ? 'shows toons' : unshown;
      const line = `monitor ${name} ${formatRect(rect)} ${state}`;
      lines.set(line, line);
    }
    for (const window of windows) {
      const exemption = analysis.exemptions.get(window);
      const name = `window 0x${window.id.toString(16)} (${window.label || window.role})`;
      const verdict = exemption === undefined ? 'is solid' : `is not solid: ${exemption}`;
      lines.set(`${name} ${verdict}`, `${name} ${formatRect(window.frame)} ${verdict}`);
    }
    for (const [key, line] of lines) if (!this.layoutLines.has(key)) this.reporter.explained(line);
    this.layoutLines = new Set(lines.keys());
  }

  explainPresenter({ name, reason }: Presenter): void {
    if (!this.isVerbose || reason === null) return;
    const line = `presenter: ${name}, because ${reason}`;
    if (line !== this.presenterLine) this.reporter.explained(line);
    this.presenterLine = line;
  }

  explainPresence({ state, gap }: Presence): void {
    if (!this.isVerbose) return;
    const line = state === 'unseeing' ? 'the screen is locked or blank, so the toons wait' : gap;
    if (line !== null && line !== this.presenceLine) this.reporter.explained(`presence: ${line}`);
    this.presenceLine = line;
  }
}

// Turns a series of layouts into scenes, and tells the user what was made of them.

import { formatRect } from '../common/geometry.ts';
import type { Scene } from '../common/scene.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import type { DesktopListener } from './desktop.ts';
import type { Layout } from './layout.ts';
import { survey, type Survey } from './survey.ts';

/** A window manager may take several frames to swap one set of windows for another. */
const REARRANGING_MS = 1000;

export class SceneKeeper {
  settings: Settings = DEFAULT_SETTINGS;
  private toonSize = 0;
  private arrangement = '';
  private rearrangingUntil = 0;
  private missingMonitor: string | null = null;
  private explanations = new Set<string>();

  constructor(private readonly listener: DesktopListener) {}

  configure(settings: Settings, toonSize: number): void {
    this.settings = settings;
    this.toonSize = toonSize;
  }

  /** Windows that turn up in the next moment squash nobody. */
  expectRearranging(): void {
    this.rearrangingUntil = performance.now() + REARRANGING_MS;
  }

  consider(layout: Layout): Survey & { readonly scene: Scene } {
    const { settings } = this;
    const found = survey(layout, settings, this.toonSize);
    const { areas, obstacles, backdrops } = found;
    const arrangement = [
      ...areas.map(formatRect),
      ...backdrops.map(({ id }) => id).toSorted((a, b) => a - b),
      settings.ignorepopups,
      settings.rectwin,
    ].join();
    const isFirst = this.arrangement === '';
    if (arrangement !== this.arrangement && !isFirst) this.expectRearranging();
    this.arrangement = arrangement;

    this.checkMonitorName(layout);
    if (settings.verbose) this.explain(layout, found);
    else this.explanations.clear();
    const rearranged = performance.now() < this.rearrangingUntil;
    return { ...found, scene: { areas, obstacles, rearranged } };
  }

  private checkMonitorName({ monitors }: Layout): void {
    const { monitor } = this.settings;
    const names = monitors.map(({ name }) => name);
    const isMissing = !names.some((name) => name.toLowerCase() === monitor?.toLowerCase());
    const missing = isMissing ? monitor : null;
    if (missing !== null && missing !== this.missingMonitor) {
      this.listener.warned(
        `no monitor is called "${missing}", so all are used until one is; there are: ${names.join(', ')}`,
      );
    }
    this.missingMonitor = missing;
  }

  /** Only what is new: a window that merely moves is not listed again. */
  private explain({ monitors, windows }: Layout, found: Survey): void {
    const { shown, exemptions } = found;
    const lines = new Map<string, string>();
    for (const { name, rect } of monitors) {
      const used = found.monitors.includes(rect);
      const state = shown.includes(rect) ? 'shows toons' : used ? 'is fullscreen' : 'is not used';
      const line = `monitor ${name} ${formatRect(rect)} ${state}`;
      lines.set(line, line);
    }
    for (const window of windows) {
      const exemption = exemptions.get(window);
      const name = `window 0x${window.id.toString(16)} (${window.label || window.role})`;
      const verdict = exemption === undefined ? 'is solid' : `is not solid: ${exemption}`;
      lines.set(`${name} ${verdict}`, `${name} ${formatRect(window.frame)} ${verdict}`);
    }
    for (const [key, line] of lines) if (!this.explanations.has(key)) this.listener.explained(line);
    this.explanations = new Set(lines.keys());
  }
}

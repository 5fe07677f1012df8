// What the root window and RandR say of the screen as a whole, kept current by events.

import type { Rect } from '../../../common/geometry.ts';
import type { Monitor } from '../../contracts/layout.ts';
import { toonScaleFor } from '../../scene/scaling.ts';
import type { Server } from '../display/server.ts';
import { EventCode } from '../protocol/core.ts';
import { getGeometry, getProperty, getWords } from '../protocol/queries.ts';
import { rescaleMonitors } from './rescaled-monitors.ts';
import { clipWorkArea, shareWorkArea } from './work-areas.ts';
import { XSettings } from './xsettings.ts';

const CLASSIC_DPI = 96;
const XSETTINGS_DOTS = 1024;

export function scaleFromResources(
  resources: string,
  xsettings: ReadonlyMap<string, number> = new Map(),
): number {
  const dpi = Number(/^Xft\.dpi:\s*(\d+(?:\.\d+)?)/m.exec(resources)?.[1] ?? CLASSIC_DPI);
  const setting = (name: string): number => Math.max(0, xsettings.get(name) ?? 0);
  const textScale = (name: string): number => setting(name) / XSETTINGS_DOTS / CLASSIC_DPI;
  // Some desktops fold the window scale into the dots per inch, and others do not.
  const windowScale = setting('Gdk/WindowScalingFactor') * (textScale('Gdk/UnscaledDPI') || 1);
  return toonScaleFor(Math.max(windowScale, textScale('Xft/DPI') || dpi / CLASSIC_DPI));
}

function asRects(words: readonly number[]): Rect[] {
  return Array.from({ length: words.length >> 2 }, (_, index) => {
    const [x, y, width, height] = words.slice(4 * index);
    return { x, y, width, height };
  });
}

export class ScreenFacts {
  monitors: readonly Monitor[] = [];
  workspace: number | undefined;
  scale = 1;
  isStale = true;
  private readonly xsettings: XSettings;

  constructor(private readonly server: Server) {
    this.xsettings = new XSettings(server);
  }

  handle(code: number, event: Buffer): boolean {
    const { root, atoms, randr } = this.server;
    if (this.xsettings.isChange(code, event)) {
      this.isStale = true;
    } else if (code === EventCode.PropertyNotify && event.readUInt32LE(4) === root) {
      const watched = [
        atoms._NET_CURRENT_DESKTOP,
        atoms._NET_WORKAREA,
        atoms._GTK_WORKAREAS_D0,
        atoms.RESOURCE_MANAGER,
      ];
      this.isStale ||= watched.includes(event.readUInt32LE(8));
    } else if (code === EventCode.ConfigureNotify) {
      this.isStale ||= event.readUInt32LE(8) === root;
    } else {
      this.isStale ||= randr?.isChangeEvent(code) ?? false;
    }
    return this.isStale;
  }

  refresh(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const { x, root, atoms, randr, isRootless, isMutter } = this.server;
    const geometry = getGeometry(x, root);
    const workspace = getWords(x, root, atoms._NET_CURRENT_DESKTOP);
    const workAreas = getWords(x, root, atoms._NET_WORKAREA);
    const monitorWorkAreas = getWords(x, root, atoms._GTK_WORKAREAS_D0);
    const resources = getProperty(x, root, atoms.RESOURCE_MANAGER);
    const listed = randr?.getMonitors() ?? [];

    const { width, height } = geometry()!;
    const whole = { name: 'screen', rect: { x: 0, y: 0, width, height }, isPrimary: true };
    const exact = asRects(monitorWorkAreas());
    const current = isRootless && isMutter ? rescaleMonitors(listed, exact) : listed;
    const monitors = current.length > 0 ? current : [whole];
    [this.workspace] = workspace();
    const workArea = asRects(workAreas())[this.workspace ?? 0] ?? null;
    const own = isRootless
      ? shareWorkArea(monitors, workArea, exact)
      : clipWorkArea(monitors, workArea);
    this.scale = scaleFromResources(resources()?.toString('latin1') ?? '', this.xsettings.read());
    this.monitors = monitors.map((each, at) => ({ ...each, workArea: own[at], scale: this.scale }));
  }
}

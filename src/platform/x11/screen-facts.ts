// What the root window and RandR say of the screen as a whole, kept current by events.

import type { Rect } from '../../common/geometry.ts';
import type { Monitor } from '../layout.ts';
import { EventCode } from './protocol/core.ts';
import { getGeometry, getProperty, getWords } from './protocol/queries.ts';
import type { Server } from './server.ts';

const CLASSIC_DPI = 96;
const LARGEST_SCALE = 4;

/** In quarters, so that a nearly standard setting does not blur the art. */
export function scaleFromResources(resources: string): number {
  const dpi = Number(/^Xft\.dpi:\s*(\d+(?:\.\d+)?)/m.exec(resources)?.[1] ?? CLASSIC_DPI);
  return Math.min(LARGEST_SCALE, Math.max(1, Math.round((4 * dpi) / CLASSIC_DPI) / 4));
}

export class ScreenFacts {
  monitors: readonly Monitor[] = [];
  workArea: Rect | null = null;
  workspace: number | undefined;
  scale = 1;
  isStale = true;

  constructor(private readonly server: Server) {}

  handle(code: number, event: Buffer): void {
    const { root, atoms, randr } = this.server;
    if (code === EventCode.PropertyNotify && event.readUInt32LE(4) === root) {
      const watched = [atoms._NET_CURRENT_DESKTOP, atoms._NET_WORKAREA, atoms.RESOURCE_MANAGER];
      this.isStale ||= watched.includes(event.readUInt32LE(8));
    } else if (code === EventCode.ConfigureNotify) {
      this.isStale ||= event.readUInt32LE(8) === root;
    } else {
      this.isStale ||= randr?.isChangeEvent(code) ?? false;
    }
  }

  refresh(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const { x, root, atoms, randr } = this.server;
    const geometry = getGeometry(x, root);
    const workspace = getWords(x, root, atoms._NET_CURRENT_DESKTOP);
    const workAreas = getWords(x, root, atoms._NET_WORKAREA);
    const resources = getProperty(x, root, atoms.RESOURCE_MANAGER);
    const monitors = randr?.getMonitors() ?? [];

    const { width, height } = geometry()!;
    const whole = { name: 'screen', rect: { x: 0, y: 0, width, height } };
    this.monitors = monitors.length > 0 ? monitors : [whole];
    [this.workspace] = workspace();
    const area = workAreas().slice(4 * (this.workspace ?? 0));
    this.workArea =
      area.length < 4 ? null : { x: area[0], y: area[1], width: area[2], height: area[3] };
    this.scale = scaleFromResources(resources()?.toString('latin1') ?? '');
  }
}

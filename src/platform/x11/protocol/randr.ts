// The RandR extension: where the monitors are.

import { contains, type Rect } from '../../../common/geometry.ts';
import { refreshRateAt } from '../../scene/refresh-rate.ts';
import type { XConnection } from './connection.ts';
import { getAtomName, type Extension } from './queries.ts';
import { getCrtcs } from './randr-modes.ts';
import { readRect } from './rect-list.ts';

const SCREEN_CRTC_AND_OUTPUT_CHANGES = 0x7;

export interface RandRMonitor {
  readonly name: string;
  readonly rect: Rect;
  readonly isPrimary: boolean;
  readonly refreshRate?: number;
}

export class RandR {
  constructor(
    private readonly x: XConnection,
    private readonly extension: Extension,
  ) {
    x.send(extension.opcode, 0, [1, 5]);
    x.expect(() => true)();
    x.send(extension.opcode, 4, [x.setup.root, SCREEN_CRTC_AND_OUTPUT_CHANGES]);
  }

  isChangeEvent(code: number): boolean {
    return code === this.extension.firstEvent || code === this.extension.firstEvent + 1;
  }

  /** Empty before RandR 1.5, where the request fails. */
  getMonitors(): RandRMonitor[] {
    const ACTIVE_ONLY = 1;
    this.x.send(this.extension.opcode, 42, [this.x.setup.root, ACTIVE_ONLY]);
    const pendingMonitors = this.x.expect((bytes) => bytes);
    const pendingCrtcs = getCrtcs(this.x, this.extension.opcode);
    const reply = pendingMonitors();
    const listed = reply === null ? [] : this.readMonitors(reply);
    const crtcs = pendingCrtcs();
    return listed.map((monitor) => ({ ...monitor, ...refreshRateAt(monitor.rect, crtcs) }));
  }

  private readMonitors(reply: Buffer): RandRMonitor[] {
    let offset = 32;
    const found = Array.from({ length: reply.readUInt32LE(12) }, () => {
      const start = offset;
      offset += 24 + 4 * reply.readUInt16LE(start + 6);
      const name = getAtomName(this.x, reply.readUInt32LE(start));
      const isPrimary = reply[start + 4] === 1;
      return {
        name,
        isPrimary,
        automatic: reply[start + 5] === 1,
        rect: readRect(reply, start + 8),
      };
    }).map((monitor) => ({ ...monitor, name: monitor.name() ?? '' }));

    // Monitors that the user has carved out of an output stand for it.
    const carved = found.filter(({ automatic }) => !automatic);
    return found
      .filter(({ automatic, rect }) => !automatic || !carved.some((c) => contains(rect, c.rect)))
      .map(({ name, rect, isPrimary }) => ({ name, rect, isPrimary }));
  }
}

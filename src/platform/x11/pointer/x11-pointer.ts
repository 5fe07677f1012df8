// Collects the presses, drags and releases on our windows, and learns the pointer's place from the
// marker that ends each frame.

import type { Point } from '../../../common/geometry.ts';
import type { PointerInput } from '../../../common/scene.ts';
import type { Pointer } from '../../contracts/pointer.ts';
import type { XDisplay } from '../display/display.ts';
import { ANY_BUTTON, EventCode } from '../protocol/core.ts';
import { XwaylandDoubt } from './xwayland-doubt.ts';

const NO_INPUT: readonly PointerInput[] = [];
const SCREEN_CORNER: Point = { x: 0, y: 0 };

export class X11Pointer implements Pointer {
  private readonly inputs: PointerInput[] = [];
  private heldButton = 0;
  private place: Point | null = null;
  private doubt: XwaylandDoubt | null = null;

  constructor(private readonly display: XDisplay) {
    display.events.subscribe((code, event) => this.handle(code, event));
  }

  take(): readonly PointerInput[] {
    return this.inputs.length > 0 ? this.inputs.splice(0) : NO_INPUT;
  }

  setTracked(isTracked: boolean): void {
    const { x, isRootless } = this.display.server;
    this.doubt = isRootless ? new XwaylandDoubt() : null;
    this.place = null;
    x.askForPointerAtFences(this.see, isTracked);
  }

  locate(): Point | null {
    return this.place;
  }

  private get origin(): Point {
    return this.display.host?.origin ?? SCREEN_CORNER;
  }

  private readonly see = (reply: DataView): void => {
    const isOnOurScreen = reply.getUint8(1) === 1;
    const rootX = reply.getInt16(16, true);
    const rootY = reply.getInt16(18, true);
    const isKnown = this.doubt?.believes(rootX, rootY, reply.getUint32(12, true)) ?? true;
    const x = rootX - this.origin.x;
    const y = rootY - this.origin.y;
    if (!isOnOurScreen || !isKnown) this.place = null;
    else if (x !== this.place?.x || y !== this.place.y) this.place = { x, y };
  };

  private handle(code: number, event: Buffer): boolean {
    if (code === EventCode.ButtonPress) {
      // A second button, or the wheel, must not drop a held toon.
      const othersDown = (event.readUInt16LE(28) & ANY_BUTTON) !== 0;
      if (othersDown) return false;
      this.heldButton = event[1];
      this.add('pressed', event);
    } else if (code === EventCode.ButtonRelease && event[1] === this.heldButton) {
      this.add('released', event);
    } else if (code === EventCode.MotionNotify) {
      if (this.inputs.at(-1)?.type === 'moved') this.inputs.pop();
      this.add('moved', event);
    }
    return this.inputs.length > 0;
  }

  private add(type: PointerInput['type'], event: Buffer): void {
    const { x, y } = this.origin;
    this.inputs.push({ type, x: event.readInt16LE(20) - x, y: event.readInt16LE(22) - y });
  }
}

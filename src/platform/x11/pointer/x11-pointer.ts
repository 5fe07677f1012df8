// Collects the presses, drags and releases on our windows.

import type { PointerInput } from '../../../common/scene.ts';
import type { Pointer } from '../../contracts/pointer.ts';
import type { Display } from '../display/display.ts';
import { EventCode } from '../protocol/core.ts';

const NO_INPUT: readonly PointerInput[] = [];

export class X11Pointer implements Pointer {
  private readonly inputs: PointerInput[] = [];
  private heldButton = 0;

  constructor(private readonly display: Display) {
    display.events.subscribe((code, event) => this.handle(code, event));
  }

  take(): readonly PointerInput[] {
    return this.inputs.length > 0 ? this.inputs.splice(0) : NO_INPUT;
  }

  private handle(code: number, event: Buffer): boolean {
    if (code === EventCode.ButtonPress) {
      // A second button, or the wheel, must not drop a held toon.
      const othersDown = (event.readUInt16LE(28) & 0x1f00) !== 0;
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
    const { x, y } = this.display.host?.origin ?? { x: 0, y: 0 };
    this.inputs.push({ type, x: event.readInt16LE(20) - x, y: event.readInt16LE(22) - y });
  }
}

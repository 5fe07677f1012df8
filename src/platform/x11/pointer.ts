import type { PointerInput } from '../../common/scene.ts';
import { EventCode } from './protocol/core.ts';

/** Collects the presses, drags and releases on our windows. */
export class PointerEvents {
  /** Where the scene's corner is on the screen. */
  origin = { x: 0, y: 0 };
  private inputs: PointerInput[] = [];
  private heldButton = 0;

  get hasInput(): boolean {
    return this.inputs.length > 0;
  }

  handle(code: number, event: Buffer): void {
    if (code === EventCode.ButtonPress) {
      // A second button, or the wheel, must not make the hand let go.
      const othersDown = (event.readUInt16LE(28) & 0x1f00) !== 0;
      if (othersDown) return;
      this.heldButton = event[1];
      this.add('pressed', event);
    } else if (code === EventCode.ButtonRelease && event[1] === this.heldButton) {
      this.add('released', event);
    } else if (code === EventCode.MotionNotify) {
      if (this.inputs.at(-1)?.type === 'moved') this.inputs.pop();
      this.add('moved', event);
    }
  }

  take(): PointerInput[] {
    return this.inputs.splice(0);
  }

  private add(type: PointerInput['type'], event: Buffer): void {
    const x = event.readInt16LE(20) - this.origin.x;
    this.inputs.push({ type, x, y: event.readInt16LE(22) - this.origin.y });
  }
}

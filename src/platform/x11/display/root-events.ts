// What we, and others, have asked to hear from the root window.

import type { XConnection } from '../protocol/connection.ts';
import { EventMask, selectEvents } from '../protocol/core.ts';
import { getWindowAttributes } from '../protocol/queries.ts';

const ALWAYS = EventMask.SubstructureNotify | EventMask.StructureNotify | EventMask.PropertyChange;

export class RootEvents {
  private mask = 0;

  constructor(private readonly x: XConnection) {}

  /** Exposures only while we draw there: for a listener, the server erases more than it must. */
  listen(toExposures: boolean): void {
    const mask = ALWAYS | (toExposures ? EventMask.Exposure : 0);
    if (mask !== this.mask) selectEvents(this.x, this.x.setup.root, mask);
    this.mask = mask;
  }

  /** Whether any other program listens for exposures. */
  askForListener(): () => boolean {
    const wasListening = (this.mask & EventMask.Exposure) !== 0;
    this.listen(false);
    const attributes = getWindowAttributes(this.x, this.x.setup.root);
    this.listen(wasListening);
    return () => ((attributes()?.allEventMasks ?? 0) & EventMask.Exposure) !== 0;
  }
}

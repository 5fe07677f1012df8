// Opens a window source anew whenever it is lost for good, so that no source needs to reconnect.

import { BackOff } from '../common/back-off.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { PointerLocator } from '../platform/contracts/pointer.ts';
import type { SourceListener, WindowSource } from '../platform/contracts/window-source.ts';

export class ReopeningSource implements WindowSource {
  readonly pointer: PointerLocator = {
    setTracked: (isTracked) => {
      this.isPointerTracked = isTracked;
      this.source.pointer?.setTracked(isTracked);
    },
    locate: () => this.source.pointer?.locate() ?? null,
  };
  private readonly backOff = new BackOff();
  private source: WindowSource;
  private isPointerTracked = false;
  /** Attempts that fail after the loss has been told are no news. */
  private isLossTold = false;

  constructor(
    private readonly openSource: (listener: SourceListener) => WindowSource,
    private readonly listener: SourceListener,
  ) {
    this.source = this.open();
  }

  get pollWithin(): number | undefined {
    return this.source.pollWithin;
  }

  poll(isUserAway?: boolean): Layout | null {
    const layout = this.source.poll(isUserAway);
    if (layout !== null) this.isLossTold = false;
    return layout;
  }

  close(): void {
    this.source.close();
    this.backOff.cancel();
  }

  private open(): WindowSource {
    return this.openSource({
      ...this.listener,
      lost: (reason, isForGood = false) => {
        if (!isForGood || !this.isLossTold) this.listener.lost(reason);
        this.isLossTold = isForGood;
        if (isForGood) this.backOff.schedule(() => this.reopen());
      },
    });
  }

  private reopen(): void {
    this.source.close();
    this.source = this.open();
    this.source.pointer?.setTracked(this.isPointerTracked);
  }
}

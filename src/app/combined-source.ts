// One source's windows on another's monitors. The first may be slow to start, be lost, and come back.

import type { Layout } from '../platform/contracts/layout.ts';
import type { SourceListener, WindowSource } from '../platform/contracts/window-source.ts';

export interface CombinedListener extends Omit<SourceListener, 'lost'> {
  /** Why no windows are told; `null` once they are again. */
  blinded(reason: string | null): void;
}

/** `told` is `undefined` until the first answer, and `null` while the source is lost. */
export type Join = (base: Layout, told: Layout | null | undefined) => Layout;

export class CombinedSource implements WindowSource {
  private readonly windows: WindowSource;
  private baseLayout: Layout | null = null;
  private told: Layout | null | undefined;
  private untoldLoss: string | null = null;

  constructor(
    private readonly base: WindowSource,
    openWindows: (listener: SourceListener) => WindowSource,
    private readonly join: Join,
    private readonly listener: CombinedListener,
  ) {
    const { changed, workspaceSwitched } = listener;
    // It waits for `poll`: if the whole compositor has gone, the program ends first, with one line.
    const lost = (reason: string): void => {
      this.untoldLoss = reason;
      changed();
    };
    this.windows = openWindows({ changed, workspaceSwitched, lost });
  }

  poll(): Layout | null {
    const base = this.base.poll() ?? this.baseLayout;
    const told = this.pollWindows();
    if (base === this.baseLayout && told === this.told) return null;
    if (!told !== !this.told) this.listener.workspaceSwitched();
    this.baseLayout = base;
    this.told = told;
    return base && this.join(base, told);
  }

  close(): void {
    this.windows.close();
    this.base.close();
  }

  private pollWindows(): Layout | null | undefined {
    const loss = this.untoldLoss;
    this.untoldLoss = null;
    if (loss !== null) {
      // A layout from before the loss must not pass for a recovery.
      this.windows.poll();
      this.listener.blinded(loss);
      return null;
    }
    const layout = this.windows.poll();
    if (layout !== null && this.told === null) this.listener.blinded(null);
    return layout ?? this.told;
  }
}

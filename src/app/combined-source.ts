// One source's windows on another's monitors. The first may be slow to start, be lost, and come back.

import type { Point } from '../common/geometry.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { Pointer } from '../platform/contracts/pointer.ts';
import type { SourceListener, WindowSource } from '../platform/contracts/window-source.ts';
import { placeAmongNativeWindows } from '../platform/scene/join-layouts.ts';
import { ReopeningSource } from './reopening-source.ts';

interface CombinedListener extends Omit<SourceListener, 'lost'> {
  /** Why no windows are told; `null` once they are again. */
  blinded(reason: string | null): void;
}

/** `told` is `undefined` until the first answer, and `null` while the source is lost. */
export type Join = (base: Layout, told: Layout | null | undefined) => Layout;

/** A compositor that ends closes its sockets one by one. The program then ends, with its own line. */
const GRACE_MS = 250;

export class CombinedSource implements WindowSource {
  private readonly windows: WindowSource;
  private baseLayout: Layout | null = null;
  private told: Layout | null | undefined;
  /** A layout from before a loss must not pass for a recovery, so news has to come first. */
  private state: 'telling' | 'lost' | 'stirring' = 'telling';
  private complaint: NodeJS.Timeout | undefined;
  /** The last place that was told, and where that is in the joined layout. */
  private located: { readonly told: Point; readonly joined: Point } | null = null;

  constructor(
    private readonly base: WindowSource,
    openWindows: (listener: SourceListener) => WindowSource,
    private readonly join: Join,
    private readonly listener: CombinedListener,
  ) {
    this.windows = new ReopeningSource(openWindows, {
      workspaceSwitched: listener.workspaceSwitched,
      changed: () => {
        if (this.state === 'lost') this.state = 'stirring';
        listener.changed();
      },
      lost: (reason) => {
        this.state = 'lost';
        clearTimeout(this.complaint);
        this.complaint = setTimeout(() => listener.blinded(reason), GRACE_MS);
        listener.changed();
      },
    });
  }

  get pollWithin(): number | undefined {
    return this.windows.pollWithin;
  }

  poll(isUserAway?: boolean): Layout | null {
    const base = this.base.poll() ?? this.baseLayout;
    const told = this.pollWindows(isUserAway);
    if (base === this.baseLayout && told === this.told) return null;
    if (!told !== !this.told) this.listener.workspaceSwitched();
    this.baseLayout = base;
    this.told = told;
    this.located = null;
    return base && this.join(base, told);
  }

  setWanted(isWanted: boolean): void {
    this.base.setWanted?.(isWanted);
  }

  close(): void {
    this.windows.close();
    clearTimeout(this.complaint);
    this.base.close();
  }

  /** The compositor sees the pointer everywhere, and `own` only over some windows. */
  extendPointer(own: Pointer): Pointer {
    return {
      take: () => own.take(),
      setTracked: (isTracked) => {
        own.setTracked?.(isTracked);
        this.windows.pointer?.setTracked(isTracked);
      },
      locate: () => this.locatePointer() ?? own.locate?.() ?? null,
    };
  }

  private locatePointer(): Point | null {
    if (!this.baseLayout || !this.told) return null;
    const told = this.windows.pointer?.locate();
    if (!told) return null;
    if (told !== this.located?.told) {
      this.located = { told, joined: placeAmongNativeWindows(this.baseLayout, this.told, told) };
    }
    return this.located.joined;
  }

  private pollWindows(isUserAway?: boolean): Layout | null | undefined {
    const layout = this.windows.poll(isUserAway);
    if (this.state === 'telling') return layout ?? this.told;
    if (this.state === 'lost' || layout === null) return null;
    this.state = 'telling';
    clearTimeout(this.complaint);
    this.listener.blinded(null);
    return layout;
  }
}

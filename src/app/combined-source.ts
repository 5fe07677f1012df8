// A compositor's own windows, on the monitors of the server that draws the toons. The two must
// agree on coordinates.

import { contains } from '../common/geometry.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { SourceListener, WindowSource } from '../platform/contracts/window-source.ts';

export class CombinedSource implements WindowSource {
  private readonly native: WindowSource;
  private baseLayout: Layout | null = null;
  private nativeLayout: Layout | null = null;
  private isNativeLost = false;

  /** `base` serves alone until the compositor answers, and once `listener` is told that it is lost. */
  constructor(
    private readonly base: WindowSource,
    openNative: (listener: SourceListener) => WindowSource,
    listener: SourceListener,
  ) {
    const lost = (reason: string): void => {
      this.isNativeLost = true;
      listener.lost(reason);
      listener.changed();
    };
    this.native = openNative({ ...listener, lost });
  }

  poll(): Layout | null {
    const base = this.base.poll() ?? this.baseLayout;
    const native = this.isNativeLost ? null : (this.native.poll() ?? this.nativeLayout);
    if (base === this.baseLayout && native === this.nativeLayout) return null;
    this.baseLayout = base;
    this.nativeLayout = native;
    return base && native ? combine(base, native) : base;
  }

  close(): void {
    this.native.close();
    this.base.close();
  }
}

function combine(base: Layout, native: Layout): Layout {
  // The scale stays the server's: the compositor enlarges whatever that draws.
  const monitors = base.monitors.map((monitor) => {
    const twin = native.monitors.find(
      ({ rect }) => contains(monitor.rect, rect) && contains(rect, monitor.rect),
    );
    return { ...monitor, workArea: twin?.workArea ?? monitor.rect };
  });
  // The compositor lists the server's managed windows with its own, and knows their frames better.
  const popups = base.windows.filter(({ role }) => role === 'popup');
  return { monitors, windows: [...native.windows, ...popups] };
}

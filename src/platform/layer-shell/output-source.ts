// The monitors that any compositor tells of. It has no windows to tell, and each work area has the
// right size but is put in its monitor's corner.

import { zoomed } from '../../common/geometry.ts';
import type { Layout } from '../contracts/layout.ts';
import type { WindowSource } from '../contracts/window-source.ts';
import { knownRefreshRate } from '../scene/refresh-rate.ts';
import { toonScaleFor } from '../scene/scaling.ts';
import type { LayerDisplay } from './display.ts';

export class OutputSource implements WindowSource {
  private told: LayerDisplay['outputs'] | null = null;

  constructor(private readonly display: LayerDisplay) {}

  poll(): Layout | null {
    const { outputs, zoom } = this.display;
    if (outputs === this.told) return null;
    this.told = outputs;
    const monitors = outputs.map(({ name, rect, usable, refreshRate }) => ({
      name,
      rect: zoomed(rect, zoom),
      workArea: zoomed({ ...rect, ...usable }, zoom),
      scale: toonScaleFor(zoom),
      ...knownRefreshRate(refreshRate),
    }));
    return { monitors, windows: [], zoom };
  }

  /** It holds nothing but the connection, which is shared. */
  close(): void {}
}

// Turns a series of layouts into scenes, and notes when the desktop as a whole is being rearranged.

import { formatRect } from '../../common/geometry.ts';
import type { Scene } from '../../common/scene.ts';
import type { LayoutAnalysis, SceneOptions } from './analyse-layout.ts';

/** A window manager may take several frames to swap one set of windows for another. */
const REARRANGING_MS = 1000;

export class SceneTracker {
  private arrangement: string | null = null;
  private rearrangingUntil = 0;

  /** Windows that turn up in the next moment squash nobody. */
  expectRearranging(): void {
    this.rearrangingUntil = performance.now() + REARRANGING_MS;
  }

  nextScene(analysis: LayoutAnalysis, options: SceneOptions): Scene {
    const { areas, obstacles, backdrops, workWindows, topPanels } = analysis;
    const arrangement = [
      ...areas.map(formatRect),
      ...backdrops.map(({ id }) => id).toSorted((a, b) => a - b),
      options.ignoresPopups,
      options.ignoresShapes,
    ].join();
    if (this.arrangement !== null && arrangement !== this.arrangement) this.expectRearranging();
    this.arrangement = arrangement;
    const rearranged = performance.now() < this.rearrangingUntil;
    return { areas, obstacles, workWindows, topPanels, rearranged };
  }
}

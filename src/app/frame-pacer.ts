// Shows the newest picture if the presenter can take it. One that it cannot take is dropped, never
// queued; the presenter asks again when it can.

import type { Presenter } from '../platform/contracts/presenter.ts';
import type { Simulation } from '../systems/simulation.ts';

export class FramePacer {
  /** How many frames have shown a new moment. Repaints do not count. */
  frames = 0;
  private shownSteps = 0;
  private shownPhase = 1;

  constructor(private readonly simulation: Simulation) {}

  offerFrame(presenter: Presenter, phase: number, isSmooth: boolean): void {
    const { simulation } = this;
    if (!presenter.isReady) return;
    presenter.present(simulation.drawList(phase, isSmooth));
    if (simulation.steps !== this.shownSteps || phase !== this.shownPhase) this.frames++;
    this.shownSteps = simulation.steps;
    this.shownPhase = phase;
  }
}

// Input, the steps that are due, a frame. With nothing to animate the clock stops, and only a
// change wakes the loop.

import type { OpenTimer } from '../platform/os/timer.ts';
import type { Desktop } from './desktop.ts';
import { FramePacer } from './frame-pacer.ts';
import type { Simulation } from '../systems/simulation.ts';
import { StepClock } from './step-clock.ts';

/** A change waits for the next step only if that comes this soon; and no exit is slower than this. */
const PROMPT_DELAY_MS = 150;

export interface LoopListener {
  /** The scene is new, or the way to draw. */
  desktopChanged(): void;
  ended(error?: unknown): void;
}

export class MainLoop {
  delay = 1;
  isSmooth = false;
  paused = false;
  isStopping = false;
  readonly pacer: FramePacer;
  private readonly clock: StepClock;
  private hasEnded = false;
  private isPointerTracked = false;
  private isUpdateDue = false;
  private wakeUp: NodeJS.Immediate | null = null;

  constructor(
    private readonly desktop: Desktop,
    private readonly simulation: Simulation,
    private readonly listener: LoopListener,
    openTimer: OpenTimer,
  ) {
    this.clock = new StepClock(openTimer, (steps) => this.run(steps));
    this.pacer = new FramePacer(simulation);
    desktop.onChange = () => this.requestUpdate();
    desktop.onReady = () => this.wake();
  }

  /** Draws the first frame at once. It takes two steps, as the first leaves all above the screen. */
  start(): void {
    this.run(2);
  }

  /** Takes in a change with the next step or, if that is far off, before it. */
  requestUpdate(): void {
    this.isUpdateDue = true;
    if (!this.stepComesSoon) this.wake();
  }

  /** Shows a change at once, between steps, and starts or stops the clock as it calls for. */
  wake(): void {
    if (this.hasEnded) return;
    this.wakeUp ??= setImmediate(() => {
      this.wakeUp = null;
      this.run(0);
    });
  }

  end(error?: unknown): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.clock.close();
    if (this.wakeUp !== null) clearImmediate(this.wakeUp);
    this.listener.ended(error);
  }

  private get stepComesSoon(): boolean {
    return this.clock.period > 0 && this.clock.tickPeriod <= PROMPT_DELAY_MS;
  }

  private run(steps: number): void {
    const { desktop, simulation, clock } = this;
    try {
      this.takeInput();
      if (desktop.isGone) return this.end();
      for (let step = 0; step < steps && !desktop.isHidden; step++) simulation.step();
      if (steps === 0 && clock.period > 0 && !this.paused) simulation.followInput();
      const nothingToShow = desktop.isHidden || simulation.isStill;
      this.setPace(nothingToShow, steps > 0);
      this.pacer.offerFrame(desktop.platform.presenter, clock.phase, this.isSmooth);
      if (this.isStopping && nothingToShow) this.end();
    } catch (error) {
      this.end(error);
    }
  }

  private takeInput(): void {
    const { presenter, pointer } = this.desktop.platform;
    const drewAs = presenter.name;
    this.isUpdateDue = false;
    const scene = this.desktop.update();
    if (scene !== null) this.simulation.setScene(scene);
    if (scene !== null || presenter.name !== drewAs) this.listener.desktopChanged();
    this.simulation.seePointer(this.isPointerTracked ? (pointer.locate?.() ?? null) : null);
    const inputs = pointer.take();
    for (let index = 0; index < inputs.length; index++) {
      // A click on a paused toon must not strike it later.
      if (!this.paused || inputs[index].type === 'released') this.simulation.point(inputs[index]);
    }
  }

  private trackPointer(isTracked: boolean): void {
    if (isTracked === this.isPointerTracked) return;
    this.isPointerTracked = isTracked;
    this.desktop.setPointerTracked(isTracked);
  }

  private setPace(nothingToShow: boolean, hasStepped: boolean): void {
    const { clock, simulation } = this;
    const halts = nothingToShow || (this.paused && !this.isStopping);
    const period = halts ? 0 : Math.min(this.delay, this.isStopping ? PROMPT_DELAY_MS : Infinity);
    // The extra ticks end only on a step, so that the next one is not late.
    const ticksBetween =
      this.isSmooth || simulation.isHandled || (clock.ticksBetweenSteps && !hasStepped);
    this.setPeriods(
      period,
      ticksBetween ? Math.min(period, 1000 / this.desktop.refreshRate) : period,
    );
    this.trackPointer(!halts && !simulation.world.rules.classic);
  }

  private setPeriods(period: number, tickPeriod: number): void {
    if (period === this.clock.period && tickPeriod === this.clock.tickPeriod) return;
    this.clock.setPeriods(period, tickPeriod);
    this.desktop.setPolled(this.stepComesSoon);
    // The step that it was waiting for may no longer come.
    if (this.isUpdateDue) this.requestUpdate();
  }
}

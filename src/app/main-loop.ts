// Input, the steps that are due, a frame. With nothing to animate the clock stops, and only a
// change wakes the loop. While every toon rests, the clock waits for the first that will stir.

import type { OpenTimer } from '../platform/os/timer.ts';
import type { Simulation } from '../systems/simulation.ts';
import type { Desktop } from './desktop.ts';
import { FramePacer } from './frame-pacer.ts';
import { StepClock } from './step-clock.ts';
import { UserWatch } from './user-watch.ts';

/** A change waits for the next step only if that comes this soon; and no exit is slower than this. */
const PROMPT_DELAY_MS = 150;

export interface LoopListener {
  /** The scene is new, or the way to draw. */
  desktopChanged(): void;
  /** The toons have gone out of sight, or come back. */
  visibilityChanged(): void;
  ended(error?: unknown): void;
}

export class MainLoop {
  /** Milliseconds from step to step. */
  delay = 1;
  isSmooth = false;
  paused = false;
  isStopping = false;
  readonly pacer: FramePacer;
  readonly user = new UserWatch();
  private readonly clock: StepClock;
  private hasEnded = false;
  private isPolled = false;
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
    const { period, tickPeriod, restSteps } = this.clock;
    return period > 0 && tickPeriod * (restSteps + 1) <= PROMPT_DELAY_MS;
  }

  private get isUserAway(): boolean {
    return this.user.state === 'away';
  }

  private run(steps: number): void {
    const { desktop, simulation, clock } = this;
    try {
      simulation.catchUp(clock.endRest());
      this.takeInput();
      if (desktop.isGone) return this.end();
      for (let step = 0; step < steps && !desktop.isHidden; step++) simulation.step();
      if (steps === 0 && clock.period > 0 && !this.paused) simulation.followInput();
      const { restingSteps } = simulation;
      const nothingToShow = desktop.isHidden || restingSteps === Infinity;
      this.setPace(nothingToShow, restingSteps, steps > 0);
      this.pacer.offerFrame(desktop.platform.presenter, clock.phase, this.isSmooth);
      if (this.isStopping && nothingToShow) this.end();
    } catch (error) {
      this.end(error);
    }
  }

  private takeInput(): void {
    const { presenter, pointer } = this.desktop.platform;
    const drewAs = presenter.name;
    const wasHidden = this.desktop.isHidden;
    this.isUpdateDue = false;
    const scene = this.desktop.update(this.isUserAway);
    if (scene !== null) this.simulation.setScene(scene);
    if (scene !== null || presenter.name !== drewAs) this.listener.desktopChanged();
    if (this.desktop.isHidden !== wasHidden) this.listener.visibilityChanged();
    const place = this.desktop.isPointerTracked ? (pointer.locate?.() ?? null) : null;
    const hasMoved = this.simulation.seePointer(place);
    const inputs = pointer.take();
    this.user.observe(this.desktop.presence, hasMoved || inputs.length > 0);
    this.simulation.setUser(this.user.state);
    for (let index = 0; index < inputs.length; index++) {
      // A click on a paused toon must not strike it later.
      if (!this.paused || inputs[index].type === 'released') this.simulation.point(inputs[index]);
    }
  }

  private setPace(nothingToShow: boolean, restingSteps: number, hasStepped: boolean): void {
    const { clock, simulation } = this;
    const halts = nothingToShow || (this.paused && !this.isStopping);
    const period = halts ? 0 : Math.min(this.delay, this.isStopping ? PROMPT_DELAY_MS : Infinity);
    const { isHandled } = simulation;
    // Only a step finds out whether a change has taken the ground from under a toon.
    const rest = halts || isHandled || !hasStepped ? 0 : this.limitRest(restingSteps, period);
    // The extra ticks end only on a step, so that the next one is not late.
    const ticksBetween =
      rest === 0 && (this.isSmooth || isHandled || (clock.ticksBetweenSteps && !hasStepped));
    const tickPeriod = ticksBetween ? Math.min(period, 1000 / this.desktop.refreshRate) : period;
    if (period !== clock.period || tickPeriod !== clock.tickPeriod)
      clock.setPeriods(period, tickPeriod);
    if (rest > 0) clock.rest(rest);
    this.setPolled(this.stepComesSoon);
    const { classic, nookSide } = simulation.world.rules;
    // Sleepers that have only one picture halt the clock, and must still hear the user come back.
    const mayStir = !halts || (this.isUserAway && !this.paused && !this.desktop.isHidden);
    this.desktop.setPointerTracked(!halts && !classic && !this.isUserAway);
    this.desktop.setPresenceTracked(
      mayStir && !classic && (nookSide !== 0 || this.user.awayAfterMs !== null),
    );
  }

  private limitRest(steps: number, period: number): number {
    const { presenter, source } = this.desktop.platform;
    if (steps === 0 || this.isUpdateDue || !presenter.isReady) return 0;
    // A toon that takes clicks must know where the pointer is before it moves, and a frame finds that out.
    const { squish, grab } = this.simulation.world.rules;
    const pollWithin = this.isUserAway ? Infinity : (source.pollWithin ?? Infinity);
    const untilPoll = Math.floor(Math.min(pollWithin, this.user.dueWithin) / period) - 1;
    return Math.max(0, Math.min(squish || grab ? steps - 1 : steps, untilPoll));
  }

  private setPolled(isPolled: boolean): void {
    if (isPolled === this.isPolled) return;
    this.isPolled = isPolled;
    this.desktop.setPolled(isPolled);
    // The step that it was waiting for may no longer come.
    if (this.isUpdateDue) this.requestUpdate();
  }
}

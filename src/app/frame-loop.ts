import type { Desktop } from '../platform/desktop.ts';
import { FrameClock } from './frame-clock.ts';
import type { Simulation } from './simulation.ts';

/** News waits for the next frame only if that comes this soon; and no exit is slower than this. */
const PROMPT_DELAY_MS = 150;

export interface LoopListener {
  desktopChanged(): void;
  ended(error?: unknown): void;
}

/** Desktop news, a step, a frame. With nothing to animate no timer runs, and news alone wakes it. */
export class FrameLoop {
  delay = 1;
  paused = false;
  isStopping = false;
  private hasEnded = false;
  private wakeUp: NodeJS.Immediate | null = null;
  private readonly clock = new FrameClock(() => this.run(true));

  constructor(
    private readonly desktop: Desktop,
    private readonly simulation: Simulation,
    private readonly listener: LoopListener,
  ) {}

  /** Draws the first frame at once. */
  start(): void {
    this.run(true);
  }

  newsArrived(): void {
    if (!this.clock.isRunning || this.delay > PROMPT_DELAY_MS) this.wake();
  }

  /** Shows a change soon, between frames, and starts or stops the clock as it calls for. */
  wake(): void {
    if (this.hasEnded) return;
    this.wakeUp ??= setImmediate(() => {
      this.wakeUp = null;
      this.run(false);
    });
  }

  end(error?: unknown): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.clock.stop();
    if (this.wakeUp !== null) clearImmediate(this.wakeUp);
    this.listener.ended(error);
  }

  private run(isFrame: boolean): void {
    try {
      if (isFrame && this.desktop.presenter.isBusy()) return this.dropFrame();
      if (!this.takeNews()) return this.end();
      if (isFrame && !this.desktop.hidden) this.simulation.step();
      this.desktop.presenter.present(this.simulation.drawList());
      this.setPace();
    } catch (error) {
      this.end(error);
    }
  }

  /** The toons wait for a slow server, but one that has hung must not keep them from leaving. */
  private dropFrame(): void {
    if (!this.isStopping) return;
    this.simulation.step();
    this.setPace();
  }

  /** Tells whether there is still a place to live in. */
  private takeNews(): boolean {
    const news = this.desktop.update();
    if (news === null) return true;
    if (news.scene !== null) {
      this.simulation.setScene(news.scene);
      this.listener.desktopChanged();
    }
    for (const input of news.pointer) {
      // A click on a paused toon must not strike it later.
      if (!this.paused || input.type === 'released') this.simulation.point(input);
    }
    return !news.closed;
  }

  private setPace(): void {
    const nothingToShow = this.desktop.hidden || this.simulation.isStill;
    if (this.isStopping && nothingToShow) this.end();
    else if (this.isStopping) this.clock.run(Math.min(this.delay, PROMPT_DELAY_MS));
    else if (this.paused || nothingToShow) this.clock.stop();
    else this.clock.run(this.delay);
  }
}

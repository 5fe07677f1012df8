import type { Desktop } from '../platform/desktop.ts';
import type { Metronome } from '../platform/metronome.ts';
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
  /** How many frames have been drawn on the beat. */
  frames = 0;
  paused = false;
  isStopping = false;
  private hasEnded = false;
  private wakeUp: NodeJS.Immediate | null = null;
  /** 0 while no frames are due. */
  private period = 0;
  private readonly metronome: Metronome;

  constructor(
    private readonly desktop: Desktop,
    private readonly simulation: Simulation,
    private readonly listener: LoopListener,
    openMetronome: (onBeat: () => void) => Metronome,
  ) {
    this.metronome = openMetronome(() => this.run(1));
  }

  /** Draws the first frame at once. It takes two steps, as the first leaves all above the screen. */
  start(): void {
    this.run(2);
  }

  newsArrived(): void {
    if (!this.frameComesSoon) this.wake();
  }

  /** Shows a change soon, between frames, and starts or stops the clock as it calls for. */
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
    this.metronome.close();
    if (this.wakeUp !== null) clearImmediate(this.wakeUp);
    this.listener.ended(error);
  }

  private get frameComesSoon(): boolean {
    return this.period > 0 && this.period <= PROMPT_DELAY_MS;
  }

  private run(steps: number): void {
    try {
      if (steps > 0 && this.desktop.presenter.isBusy()) return this.dropFrame();
      if (!this.takeNews()) return this.end();
      for (let step = 0; step < steps && !this.desktop.hidden; step++) this.simulation.step();
      this.desktop.presenter.present(this.simulation.drawList());
      if (steps > 0) this.frames++;
      this.setPace();
    } catch (error) {
      this.end(error);
    }
  }

  /** The toons wait for a slow server, but one that has hung must not keep them from leaving. */
  private dropFrame(): void {
    if (this.isStopping) this.simulation.step();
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
    else if (this.isStopping) this.setPeriod(Math.min(this.delay, PROMPT_DELAY_MS));
    else this.setPeriod(this.paused || nothingToShow ? 0 : this.delay);
  }

  private setPeriod(period: number): void {
    if (period === this.period) return;
    this.period = period;
    this.metronome.setPeriod(period);
    this.desktop.expectFrames(this.frameComesSoon);
  }
}

// A machine with no display, whose ticks and events come when the test says so.

import type { Machine } from '../../src/app/app.ts';
import type { Point } from '../../src/common/geometry.ts';
import type { PointerInput } from '../../src/common/scene.ts';
import type { DesktopWindow, Layout } from '../../src/platform/contracts/layout.ts';
import type { Platform, PlatformListener } from '../../src/platform/contracts/platform.ts';
import type { PresenceState } from '../../src/platform/contracts/presence.ts';
import { SCREEN } from './stage.ts';

export const monitorAt = (rect = SCREEN, own = {}) => ({
  name: 'm',
  rect,
  workArea: rect,
  scale: 1,
  ...own,
});

export class HeadlessMachine implements Machine {
  period = 0;
  load: number | null = 0;
  isOpen = true;
  isPointerTracked = false;
  pointerPlace: Point | null = null;
  /** The first sprite's x in each frame that was presented. */
  readonly frames: number[] = [];
  readonly presenter = {
    name: 'headless',
    reason: null,
    mostToons: Infinity,
    isReady: true,
    options: null,
    configure: (options) => void (this.presenter.options = options),
    update: () => {},
    setSheets: () => {},
    present: (list) => void this.frames.push(list.x[0]),
    close: () => {},
  };
  readonly source = {
    pollWithin: Infinity,
    poll: () => {
      const { layout } = this;
      this.layout = null;
      return layout;
    },
    close: () => {},
  };
  readonly presence = {
    state: 'unknown' as PresenceState,
    gap: null,
    isTracked: false,
    setTracked: (isTracked) => void (this.presence.isTracked = isTracked),
    close: () => {},
  };
  listener!: PlatformListener;
  private layout: Layout | null = { monitors: [monitorAt()], windows: [] };
  private readonly inputs: PointerInput[] = [];
  private sinceTick = 0;
  private onTick!: (ticks: number) => void;

  readLoad = () => this.load;

  openTimer = (onTick: (ticks: number) => void) => {
    this.onTick = onTick;
    const setPeriod = (period: number, headStart = 0): void => {
      this.period = period;
      this.sinceTick = headStart;
    };
    return { setPeriod, sinceTick: () => this.sinceTick, close: () => setPeriod(0) };
  };

  openPlatform = (listener: PlatformListener): Platform => {
    this.listener = listener;
    return {
      source: this.source,
      presenter: this.presenter,
      presence: this.presence,
      pointer: {
        take: () => this.inputs.splice(0),
        setTracked: (isTracked) => void (this.isPointerTracked = isTracked),
        locate: () => this.pointerPlace,
      },
      events: { dispatch: () => {}, setPolled: () => {}, close: () => void (this.isOpen = false) },
    };
  };

  /** Stops early if the timer does. */
  tick(count = 1): void {
    for (let done = 0; done < count && this.period > 0; done++) this.tickLate(1);
  }

  /** Lets exactly that many milliseconds pass, which may be too few for a tick. */
  elapse(milliseconds: number): void {
    for (let done = 0; done < milliseconds && this.period > 0; done++) {
      if (++this.sinceTick < this.period) continue;
      this.sinceTick -= this.period;
      this.onTick(1);
    }
  }

  /** Ticks for that many milliseconds, whatever the period is or becomes. */
  runFor(milliseconds: number): void {
    for (let left = milliseconds; this.period > 0 && left >= this.period / 2; this.tick()) {
      left -= this.period;
    }
  }

  /** As when the process could not run for that many periods. */
  tickLate(ticks: number): void {
    this.sinceTick = 0;
    this.onTick(ticks);
  }

  arrange(windows: DesktopWindow[], monitors = [monitorAt()]): void {
    this.layout = { monitors, windows };
    this.listener.changed();
  }

  point(input: PointerInput): void {
    this.inputs.push(input);
    this.listener.changed();
  }
}

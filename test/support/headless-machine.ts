// A machine with no display, whose beats and news come when the test says so.

import type { Machine } from '../../src/app/show.ts';
import type { PointerInput } from '../../src/common/scene.ts';
import type { Desktop, DesktopListener, DesktopNews } from '../../src/platform/desktop.ts';
import { SCREEN } from './stage.ts';

export class HeadlessMachine implements Machine {
  period = 0;
  load: number | null = 0;
  isBusy = false;
  isOpen = true;
  hidden = false;
  presented = 0;
  private news: DesktopNews | null = null;
  private listener!: DesktopListener;
  private onBeat!: () => void;

  readLoad = () => this.load;

  openMetronome = (onBeat: () => void) => {
    this.onBeat = onBeat;
    const setPeriod = (period: number) => void (this.period = period);
    return { setPeriod, close: () => setPeriod(0) };
  };

  openDesktop(_display, _id, listener: DesktopListener): Desktop {
    this.listener = listener;
    this.news = this.newsOf([]);
    const isHidden = () => this.hidden;
    return {
      presenter: {
        name: 'headless',
        isBusy: () => this.isBusy,
        setClips: () => {},
        present: () => void this.presented++,
      },
      scale: 1,
      get hidden() {
        return isHidden();
      },
      configure: () => {},
      expectFrames: () => {},
      update: () => {
        const { news } = this;
        this.news = null;
        return news;
      },
      close: () => void (this.isOpen = false),
    };
  }

  /** Stops early if the metronome does. */
  beat(count = 1): void {
    for (let done = 0; done < count && this.period > 0; done++) this.onBeat();
  }

  tell(...pointer: PointerInput[]): void {
    this.news = this.newsOf(pointer);
    this.listener.newsArrived();
  }

  private newsOf(pointer: PointerInput[]): DesktopNews {
    return { scene: { areas: [SCREEN], obstacles: [], rearranged: false }, pointer, closed: false };
  }
}

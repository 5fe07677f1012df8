// Paces the questions to a compositor that sends no event when a window is moved or resized.

import type { Layout } from '../contracts/layout.ts';
import type { SourceListener } from '../contracts/window-source.ts';

/** After a change a drag may be under way, and for this long it is asked at every poll. */
const STAY_ALERT_MS = 1000;
/** Lets through every frame of a 60 Hz display, and every other at 120 or 144 Hz. */
const ASK_WHEN_ALERT_MS = 10;
const ASK_FOR_FLOATING_MS = 200;
/** For what is in no hurry: resized tiles matter only with --solid-backdrops. */
const ASK_SELDOM_MS = 2000;
const PATIENCE_MS = 5000;

interface Respondent {
  readonly name: string;
  /** Bars may come and go with no event. */
  readonly hidesBars: boolean;
  /** Puts the question. Its outcome goes to `answer`, `fail` or `end`. */
  ask(): void;
}

export class LayoutPoller {
  private unread: Layout | null = null;
  private description = '';
  private restingInterval = Infinity;
  private alertUntil = 0;
  private askedAt = 0;
  private deadline: NodeJS.Timeout | undefined;
  /** News came while a question was open, perhaps by another socket, so the answer may be older. */
  private isStale = false;
  private isLost = false;
  private isClosed = false;

  constructor(
    private readonly listener: SourceListener,
    private readonly respondent: Respondent,
  ) {}

  /** Whether a question awaits its answer. */
  private get isOpen(): boolean {
    return this.deadline !== undefined;
  }

  /** The milliseconds from one question to the next. */
  get interval(): number {
    return performance.now() < this.alertUntil ? ASK_WHEN_ALERT_MS : this.restingInterval;
  }

  /** Asks if it is time to, and gives the layout if it is new. */
  poll(isUserAway = false): Layout | null {
    const isDue = !this.isOpen && performance.now() - this.askedAt >= this.interval;
    if (isDue && !isUserAway) this.ask();
    const layout = this.unread;
    this.unread = null;
    return layout;
  }

  /**
   * Asks now, or as soon as the open question is answered. A question that is overdue stays open,
   * and its answer mends the loss.
   */
  ask(): void {
    this.isStale = this.isOpen;
    if (this.isOpen || this.isClosed) return;
    const complaint = `${this.respondent.name} does not answer on its socket`;
    this.deadline = setTimeout(() => this.lose(complaint), PATIENCE_MS);
    this.askedAt = performance.now();
    this.respondent.ask();
  }

  /** `awaited` names the windows that are not in the layout, but may turn up with no event. */
  answer(layout: Layout, awaited: readonly string[] = []): void {
    this.settle();
    if (this.isStale) this.ask();
    const description = JSON.stringify([layout, awaited]);
    if (description === this.description) return;
    this.description = description;
    this.unread = layout;
    this.isLost = false;
    this.paceFor(layout, awaited.length > 0);
    this.listener.changed();
  }

  /** The question came to nothing. It is put again after a while. */
  fail(reason: string): void {
    this.settle();
    this.lose(reason);
  }

  /** No more can be asked on this connection. */
  end(reason: string): void {
    if (this.isClosed) return;
    this.close();
    this.unread = null;
    this.listener.lost(reason, true);
  }

  close(): void {
    this.isClosed = true;
    this.settle();
  }

  private paceFor({ windows, isCovered }: Layout, awaitsWindows: boolean): void {
    const movable = windows.filter(({ role, fullscreen }) => role === 'normal' && !fullscreen);
    const hasFloating = !isCovered && movable.some(({ fillsItsPlace }) => !fillsItsPlace);
    const mayChange = movable.length > 0 || awaitsWindows || this.respondent.hidesBars;
    this.alertUntil = hasFloating || awaitsWindows ? performance.now() + STAY_ALERT_MS : 0;
    if (hasFloating) this.restingInterval = ASK_FOR_FLOATING_MS;
    else this.restingInterval = mayChange ? ASK_SELDOM_MS : Infinity;
  }

  private settle(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }

  private lose(reason: string): void {
    if (this.isLost || this.isClosed) return;
    this.isLost = true;
    this.unread = null;
    this.description = '';
    this.alertUntil = 0;
    this.restingInterval = ASK_SELDOM_MS;
    this.listener.lost(reason);
  }
}

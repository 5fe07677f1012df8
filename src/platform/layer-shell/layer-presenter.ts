// Draws on one clear layer surface for each output. Wayland itself promises that the clear parts
// show and pass on everything, so this needs no evidence.

import type { Sheet } from '../../assets/theme.ts';
import { BackOff } from '../../common/back-off.ts';
import type { DrawList } from '../../common/draw-list.ts';
import { contains, formatRect, grown, zoomed, type Rect } from '../../common/geometry.ts';
import type {
  Presenter,
  PresenterListener,
  PresenterOptions,
  View,
} from '../contracts/presenter.ts';
import type { LayerDisplay } from './display.ts';
import type { PanePlan } from './open-surface.ts';
import { Pane } from './pane.ts';
import { TrimmedCells } from './trimmed-cells.ts';

const isReady = (pane: Pane): boolean => pane.isReady;

export class LayerPresenter implements Presenter {
  readonly name = 'layer-shell';
  readonly reason = 'the Wayland compositor offers it';
  readonly mostToons = Infinity;
  private monitors: readonly Rect[] = [];
  private takesClicks = false;
  private isStale = false;
  private panes: Pane[] = [];
  /** Those that have had to let a picture go by. */
  private readonly behind = new Set<Pane>();
  private readonly backOff = new BackOff();
  private sheets: readonly Sheet[] = [];
  private readonly picturesByRatio = new Map<number, TrimmedCells>();

  constructor(
    private readonly display: LayerDisplay,
    private readonly listener: PresenterListener,
  ) {}

  /** An output that is asleep never calls back, and must not hold up the others. */
  get isReady(): boolean {
    return this.panes.length === 0 || this.panes.some(isReady);
  }

  configure({ takesClicks }: PresenterOptions, { monitors }: View): void {
    this.takesClicks = takesClicks;
    this.monitors = monitors;
    this.isStale = true;
  }

  update(): void {
    if (this.isStale) this.arrange();
    for (const pane of this.panes) if (!pane.isReady) this.behind.add(pane);
    this.display.setAwaited(this.behind.size > 0);
  }

  setSheets(sheets: readonly Sheet[]): void {
    this.sheets = sheets;
    for (const pictures of this.picturesByRatio.values()) pictures.replace(sheets);
  }

  present(list: DrawList): void {
    for (const pane of this.panes) {
      if (pane.isReady) pane.paint(list, this.picturesFor(pane), this.takesClicks);
    }
    this.display.connection.flush();
  }

  close(): void {
    this.backOff.cancel();
    for (const pane of this.panes.splice(0)) pane.close();
    this.setSheets([]);
  }

  private arrange(): void {
    this.isStale = false;
    const plans = this.monitors.flatMap((monitor) => this.planFor(monitor) ?? []);
    const old = this.panes;
    const find = (plan: PanePlan): Pane | undefined => old.find((pane) => isSame(pane.plan, plan));
    this.panes = plans.map((plan) => find(plan) ?? this.open(plan));
    for (const pane of old) if (!this.panes.includes(pane)) this.drop(pane);
    this.display.connection.flush();
  }

  /** A monitor that is smaller than its output is the part that panels leave. */
  private planFor(monitor: Rect): PanePlan | null {
    const { outputs, zoom } = this.display;
    const output = outputs.find(({ rect }) => contains(grown(zoomed(rect, zoom), 1), monitor));
    if (output === undefined) return null;
    return { output, area: monitor, coversPanels: contains(monitor, zoomed(output.rect, zoom)) };
  }

  private open(plan: PanePlan): Pane {
    const pane: Pane = new Pane(this.display, plan, {
      progressed: (needsFrame) => {
        if (needsFrame) this.behind.add(pane);
        if (pane.isReady && this.behind.delete(pane)) this.listener.ready();
      },
      dismissed: () => this.backOff.schedule(() => this.replaceDismissed()),
    });
    return pane;
  }

  private replaceDismissed(): void {
    for (const pane of this.panes) if (pane.isDismissed) this.drop(pane);
    this.panes = this.panes.filter(({ isDismissed }) => !isDismissed);
    this.isStale = true;
    this.listener.changed();
  }

  private drop(pane: Pane): void {
    pane.close();
    this.behind.delete(pane);
  }

  private picturesFor({ plan }: Pane): TrimmedCells {
    const ratio = plan.output.scale / this.display.zoom;
    if (!this.picturesByRatio.has(ratio)) {
      this.picturesByRatio.set(ratio, new TrimmedCells(this.sheets, ratio));
    }
    return this.picturesByRatio.get(ratio)!;
  }
}

function isSame(a: PanePlan, b: PanePlan): boolean {
  const isSameOutput = a.output.proxy === b.output.proxy && a.output.scale === b.output.scale;
  return (
    isSameOutput && a.coversPanels === b.coversPanels && formatRect(a.area) === formatRect(b.area)
  );
}

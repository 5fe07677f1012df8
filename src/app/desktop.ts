// Joins the platform's parts: the source's layout becomes the simulation's scene, and the
// presenter's view.

import type { Scene } from '../common/scene.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { OpenPlatform, Platform } from '../platform/contracts/platform.ts';
import type { PresenterOptions } from '../platform/contracts/presenter.ts';
import { analyseLayout, type SceneOptions } from '../platform/scene/analyse-layout.ts';
import { SceneTracker } from '../platform/scene/scene-tracker.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import { DesktopReport, type Reporter } from './desktop-report.ts';

export class Desktop {
  readonly platform: Platform;
  /** The scale that the desktop's own settings ask for on its primary monitor. */
  scale = 1;
  /** Fullscreen windows or a locker hide every place where toons could be seen. */
  isHidden = false;
  /** There is no more desktop to live on, as when the window that --id names is closed. */
  isGone = false;
  /** Called when `update` has something to do. */
  onChange = (): void => {};
  private readonly scenes = new SceneTracker();
  private readonly report: DesktopReport;
  private layout: Layout | null = null;
  private settings = DEFAULT_SETTINGS;
  private toonSize = 0;
  private isSceneStale = false;

  constructor(openPlatform: OpenPlatform, reporter: Reporter) {
    this.report = new DesktopReport(reporter);
    this.platform = openPlatform({
      changed: () => this.onChange(),
      workspaceSwitched: () => this.scenes.expectRearranging(),
      lost: () => {
        this.isGone = true;
        this.onChange();
      },
      warned: reporter.warned,
      alarmed: reporter.alarmed,
    });
    try {
      // The themes are loaded at the desktop's scale.
      this.pollSource();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** `toonSize` is the gap, in pixels, that a toon needs to pass. */
  configure(settings: Settings, toonSize: number): void {
    this.settings = settings;
    this.toonSize = toonSize;
    this.isSceneStale = true;
    this.report.setVerbose(settings.verbose);
  }

  /** Catches up with the window system, and gives the scene if it is new. */
  update(): Scene | null {
    const { events, presenter } = this.platform;
    events.dispatch();
    this.pollSource();
    if (this.isGone) return null;
    const scene = this.isSceneStale && this.layout !== null ? this.rebuildScene(this.layout) : null;
    presenter.update();
    this.report.explainPresenter(presenter);
    return scene;
  }

  /** Leaves the screen as it was found. */
  close(): void {
    const { source, presenter, events } = this.platform;
    source.close();
    presenter.close();
    events.close();
  }

  private pollSource(): void {
    const layout = this.platform.source.poll();
    if (layout === null) return;
    this.layout = layout;
    this.isSceneStale = true;
    const primary = layout.monitors.find(({ isPrimary }) => isPrimary) ?? layout.monitors.at(0);
    this.scale = primary?.scale ?? this.scale;
  }

  private rebuildScene(layout: Layout): Scene {
    this.isSceneStale = false;
    const options = sceneOptions(this.settings, layout, this.toonSize);
    const analysis = analyseLayout(layout, options);
    const { passesClicks = false } = layout;
    const view = { monitors: analysis.shown, backdrops: analysis.backdrops, passesClicks };
    this.isHidden = view.monitors.length === 0;
    this.platform.presenter.configure(presenterOptions(this.settings), view);
    this.report.checkMonitorName(layout, options.monitor);
    this.report.explainLayout(layout, analysis);
    return this.scenes.nextScene(analysis, options);
  }
}

function sceneOptions(settings: Settings, layout: Layout, toonSize: number): SceneOptions {
  return {
    ignoresPopups: settings.ignorepopups,
    ignoresShapes: settings.rectwin,
    hasSolidBackdrops: settings.solidBackdrops,
    lift: settings.lift,
    monitor: layout.isEmbedded ? null : settings.monitor,
    toonSize,
  };
}

function presenterOptions({ presenter, doublebuffer, squish, grab }: Settings): PresenterOptions {
  return {
    name: presenter,
    doubleBuffer: doublebuffer,
    takesClicks: squish || grab,
    drawsOverWindows: grab,
  };
}

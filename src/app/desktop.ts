// Joins the platform's parts: the source's layout becomes the simulation's scene, and the
// presenter's view.

import { LIMITS } from '../assets/limits.ts';
import type { Sheet } from '../assets/theme.ts';
import { drawsThroughX11, type PresenterName } from '../common/presenter-names.ts';
import type { Scene } from '../common/scene.ts';
import { UserError } from '../common/user-error.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type { OpenPlatform, Platform, PlatformListener } from '../platform/contracts/platform.ts';
import type { PresenceState } from '../platform/contracts/presence.ts';
import type { PresenterOptions } from '../platform/contracts/presenter.ts';
import { analyseLayout, type SceneOptions } from '../platform/scene/analyse-layout.ts';
import { SceneTracker } from '../platform/scene/scene-tracker.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import { DesktopReport, type Reporter } from './desktop-report.ts';

const USUAL_REFRESH_RATE = 60;
const SCALE_DECIMALS = 3;
/** A Wayland compositor takes no frames while its monitors are off or locked. No busy one takes this long. */
const STALLED_AFTER_MS = 3000;

export class Desktop {
  platform: Platform;
  /** What the toons cannot see here. */
  notice: string | null = null;
  monitorNames: readonly string[] = [];
  /** The scale that the desktop's own settings ask for on its primary monitor. */
  scale = 1;
  /** In hertz: that of the fastest monitor. */
  refreshRate = USUAL_REFRESH_RATE;
  /** The user has asked for the toons to be out of sight. */
  isHiddenByUser = false;
  /** There is no more desktop to live on, as when the window that --id names is closed. */
  isGone = false;
  isPointerTracked = false;
  /** Called when `update` has something to do. */
  onChange = (): void => {};
  /** Called when the presenter wants its picture now. */
  onReady = (): void => {};
  /** Called when there is another notice, or there are other monitors. */
  onNews = (): void => {};
  private readonly scenes = new SceneTracker();
  private readonly report: DesktopReport;
  private layout: Layout | null = null;
  private settings = DEFAULT_SETTINGS;
  private toonSize = 0;
  private isSceneStale = false;
  private sheets: readonly Sheet[] = [];
  private isPolled = false;
  private isPresenceTracked = false;
  /** Whether the view was last made empty, whatever the windows left room for. */
  private isWithheld = false;
  private isViewEmpty = false;
  /** When the presenter was first found unable to take a frame, if it still is. */
  private unreadySince: number | null = null;
  private isStalled = false;
  private isOpen = false;

  constructor(
    private readonly openPlatform: OpenPlatform,
    private presenterName: PresenterName | null,
    private readonly reporter: Reporter,
  ) {
    this.report = new DesktopReport(reporter);
    this.platform = this.open(presenterName);
  }

  /** No toon can be seen: the user has hidden them, or fullscreen windows, a lock or a blank screen do. */
  get isHidden(): boolean {
    return this.isViewEmpty || this.isStalled;
  }

  get presence(): PresenceState {
    return this.isStalled || this.layout?.isCovered ? 'unseeing' : this.platform.presence.state;
  }

  /** Moves between Wayland and X11 if need be. Throws a UserError, and stays, if it cannot. */
  usePresenter(name: PresenterName | null): void {
    if (!this.platform.needsReopeningFor?.(name)) return;
    // One at a time, as a compositor may serve one window source to a process.
    this.close();
    this.setNotice(null);
    this.scenes.expectRearranging();
    try {
      this.open(name);
      this.presenterName = name;
    } catch (error) {
      this.open(this.presenterName);
      throw error;
    }
  }

  setSheets(sheets: readonly Sheet[]): void {
    if (sheets === this.sheets) return;
    this.sheets = sheets;
    this.platform.presenter.setSheets(sheets);
  }

  setPolled(isPolled: boolean): void {
    this.isPolled = isPolled;
    this.platform.events.setPolled(isPolled);
  }

  setPointerTracked(isTracked: boolean): void {
    if (isTracked === this.isPointerTracked) return;
    this.isPointerTracked = isTracked;
    this.platform.pointer.setTracked?.(isTracked);
  }

  setPresenceTracked(isTracked: boolean): void {
    if (isTracked === this.isPresenceTracked) return;
    this.isPresenceTracked = isTracked;
    this.platform.presence.setTracked(isTracked);
  }

  /** A scale counts real pixels, and Xwayland's can be finer. Gives it in those that toons live in. */
  toToonScale(scale: number): number {
    const oversampling = this.layout?.oversampling ?? 1;
    if (oversampling === 1) return scale;
    return Math.min(LIMITS.maxScale, Number((scale * oversampling).toFixed(SCALE_DECIMALS)));
  }

  /** `toonSize` is the gap, in pixels, that a toon needs to pass. */
  configure(settings: Settings, toonSize: number): void {
    this.settings = settings;
    this.toonSize = toonSize;
    this.isSceneStale = true;
    this.report.setVerbose(settings.verbose);
  }

  /** Catches up with the window system, and gives the scene if it is new. */
  update(isUserAway: boolean): Scene | null {
    if (!this.isOpen) throw new UserError('lost the display');
    const { events, presenter, presence } = this.platform;
    events.dispatch();
    this.withhold(this.isHiddenByUser || presence.state === 'unseeing');
    this.pollSource(isUserAway);
    if (this.isGone) return null;
    const scene = this.isSceneStale && this.layout !== null ? this.rebuildScene(this.layout) : null;
    presenter.update();
    this.watchForStall(presenter.isReady);
    this.report.explainPresenter(presenter);
    this.report.explainPresence(presence);
    return scene;
  }

  /** Leaves the screen as it was found. */
  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    const { source, presenter, presence, events } = this.platform;
    presence.close();
    source.close();
    presenter.close();
    events.close();
  }

  private open(name: PresenterName | null): Platform {
    const listener: PlatformListener = {
      changed: () => this.onChange(),
      ready: () => this.onReady(),
      workspaceSwitched: () => this.scenes.expectRearranging(),
      lost: () => {
        this.isGone = true;
        this.onChange();
      },
      limited: (notice) => this.setNotice(notice),
      alarmed: this.reporter.alarmed,
    };
    this.platform = this.openPlatform(listener, name);
    this.isOpen = true;
    try {
      this.platform.presenter.setSheets(this.sheets);
      this.setPolled(this.isPolled);
      this.platform.pointer.setTracked?.(this.isPointerTracked);
      this.platform.presence.setTracked(this.isPresenceTracked);
      // The themes are loaded at the desktop's scale.
      this.pollSource();
      if (this.isWithheld) this.platform.source.setWanted?.(false);
    } catch (error) {
      this.close();
      throw error;
    }
    return this.platform;
  }

  private setNotice(notice: string | null): void {
    if (notice === this.notice) return;
    this.notice = notice;
    if (notice !== null) this.reporter.warned(notice);
    this.onNews();
  }

  private withhold(isWithheld: boolean): void {
    if (isWithheld === this.isWithheld) return;
    this.isWithheld = isWithheld;
    this.isSceneStale = true;
    this.platform.source.setWanted?.(!isWithheld);
  }

  private watchForStall(isReady: boolean): void {
    this.unreadySince = isReady ? null : (this.unreadySince ?? performance.now());
    this.isStalled =
      this.unreadySince !== null && performance.now() - this.unreadySince > STALLED_AFTER_MS;
  }

  private pollSource(isUserAway = false): void {
    const layout = this.platform.source.poll(isUserAway);
    if (layout === null) return;
    this.layout = layout;
    this.isSceneStale = true;
    const primary = layout.monitors.find(({ isPrimary }) => isPrimary) ?? layout.monitors.at(0);
    if (primary) this.scale = primary.scale / (layout.oversampling ?? 1);
    const rates = layout.monitors.map(({ refreshRate }) => refreshRate ?? USUAL_REFRESH_RATE);
    if (rates.length > 0) this.refreshRate = Math.max(...rates);
    const names = layout.monitors.map(({ name }) => name);
    if (names.join() === this.monitorNames.join()) return;
    this.monitorNames = names;
    this.onNews();
  }

  private rebuildScene(layout: Layout): Scene {
    this.isSceneStale = false;
    const options = sceneOptions(this.settings, layout, this.toonSize);
    const analysis = analyseLayout(layout, options);
    const { passesClicks = false } = layout;
    const monitors = this.isWithheld ? [] : analysis.shown;
    const view = { monitors, backdrops: analysis.backdrops, passesClicks };
    // Windows that moved while the toons were out of sight did not come over anybody.
    if (this.isHidden) this.scenes.expectRearranging();
    this.isViewEmpty = monitors.length === 0;
    this.platform.presenter.configure(presenterOptions(this.settings), view);
    this.report.checkPresenter(this.settings.presenter, this.platform.presenter);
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
    lift: Math.round(settings.lift * (layout.oversampling ?? 1)),
    monitor: layout.isEmbedded ? null : settings.monitor,
    toonSize,
  };
}

function presenterOptions({ presenter, doublebuffer, squish, grab }: Settings): PresenterOptions {
  return {
    name: drawsThroughX11(presenter) ? presenter : null,
    doubleBuffer: doublebuffer,
    takesClicks: squish || grab,
    drawsOverWindows: grab,
  };
}

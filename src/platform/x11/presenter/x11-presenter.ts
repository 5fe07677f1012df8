// Draws in a way that does no harm, and changes the way as the evidence and the desktop change.

import type { Sheet } from '../../../assets/theme.ts';
import type { DrawList } from '../../../common/draw-list.ts';
import { boundsOf, subtract, type Rect } from '../../../common/geometry.ts';
import type { X11PresenterName } from '../../../common/presenter-names.ts';
import type { PlatformListener } from '../../contracts/platform.ts';
import type { Presenter, PresenterOptions, View } from '../../contracts/presenter.ts';
import type { XDisplay } from '../display/display.ts';
import { CompositorTrust } from '../evidence/compositor-trust.ts';
import { RootInk } from '../evidence/root-ink.ts';
import { EventCode, repeatPointerPlace, requestRepaint } from '../protocol/core.ts';
import { BackingStore } from './backing-store.ts';
import { choosePresenter, type PresenterChoice } from './choose-presenter.ts';
import { ClickZones } from './click-zones.ts';
import { clearOfPopups, createTester } from './compositor-tester.ts';
import { raiseAboveManaged, tuckUnderPopups } from './stacking.ts';
import { SURFACE_KINDS } from './surface-kinds.ts';
import { SurfaceSet } from './surface-set.ts';
import { WallpaperCopy } from './wallpaper-copy.ts';

const ANY_SCREEN: Rect = { x: 0, y: 0, width: 0x7fff, height: 0x7fff };
const PAINT_AGAIN_MS = 60;

export class X11Presenter implements Presenter {
  reason: string | null = null;
  private readonly surfaces: SurfaceSet;
  private readonly trials: CompositorTrust;
  private readonly ink: RootInk;
  private readonly backingStore: BackingStore;
  private readonly wallpaperCopy: WallpaperCopy;
  private wanted: { readonly options: PresenterOptions; readonly view: View } | null = null;
  private isStale = false;
  /** Nothing has been shown yet, and a Wayland compositor may still change the choice. */
  private isUnsettled = true;
  private treeVersion = 0;
  private danger: string | undefined;
  private repaint: NodeJS.Timeout | undefined;

  constructor(
    private readonly display: XDisplay,
    private readonly listener: PlatformListener,
  ) {
    const { server, host, offscreen, compositor, events } = display;
    const { root, rootDepth, rootVisual } = server.x.setup;
    const parent = host ?? { window: root, depth: rootDepth, visual: rootVisual };
    this.surfaces = new SurfaceSet(server, parent, offscreen, new ClickZones(display), () =>
      this.paintAgain(),
    );
    this.trials = new CompositorTrust(createTester(display, this.surfaces), () =>
      this.reconsider(),
    );
    this.ink = new RootInk(server, offscreen, () => this.surfaces.spriteRects());
    this.backingStore = new BackingStore(server);
    this.wallpaperCopy = new WallpaperCopy(display, listener.limited);
    compositor?.onChange(() => this.distrust());
    events.subscribe((code, event) => {
      this.surfaces.handle(code, event);
      const hasNewWallpaper = this.wallpaperCopy.handle(code, event);
      this.isStale ||= hasNewWallpaper;
      return hasNewWallpaper || code === EventCode.Expose;
    });
  }

  get name(): X11PresenterName {
    return this.surfaces.name;
  }

  get mostToons(): number {
    return this.isUnsettled ? Infinity : (this.surfaces.kind.mostToons ?? Infinity);
  }

  get isReady(): boolean {
    return !this.display.events.isBehind;
  }

  configure(options: PresenterOptions, view: View): void {
    this.wanted = { options, view };
    this.isStale = true;
  }

  update(): void {
    const { events, tree } = this.display;
    if (this.wanted === null || events.isBehind) return;
    const hadInk = this.ink.isPresent;
    this.ink.keepLooking();
    const hasEvidence = this.ink.isPresent !== hadInk || this.trials.isRetryDue;
    if (!this.isStale && !hasEvidence && tree.version === this.treeVersion) return;
    this.isStale = false;
    this.treeVersion = tree.version;
    this.arrange(this.wanted.options, this.wanted.view);
    events.setUrgent(this.display.isComposited || this.surfaces.kind.dodgesPointer === true);
  }

  setSheets(sheets: readonly Sheet[]): void {
    this.surfaces.setSheets(sheets);
  }

  present(list: DrawList): void {
    this.surfaces.paint(list);
    this.display.events.endFrame();
  }

  close(): void {
    this.wallpaperCopy.prepareToClose();
    this.takeWindowsDown();
  }

  private takeWindowsDown(): void {
    clearTimeout(this.repaint);
    this.trials.forget();
    this.surfaces.close();
    this.wallpaperCopy.close();
  }

  private arrange(options: PresenterOptions, view: View): void {
    const { server, tree, host, isComposited } = this.display;
    const { x, render, isRootless } = server;
    const { surfaces, ink, trials } = this;
    const stack = host ? [] : tree.stack;
    const { name, reason, danger, isClickThrough = false } = this.choose(options, view);
    const {
      exposesWindows = false,
      paintsOnRoot = false,
      needsBlending = false,
    } = SURFACE_KINDS[name];
    const hasAlpha = (isComposited || isRootless) && !host && render.argbVisual !== 0;
    const isTested = isComposited && hasAlpha && options.name === null;
    const awaitsTest = isTested && trials.trust === 'untried';
    this.isUnsettled &&= isRootless && view.monitors.length === 0;
    this.reason = awaitsTest || this.isUnsettled ? null : reason;
    if (!this.isUnsettled) this.warnOf(danger);

    const needsBacking = exposesWindows && !isComposited && !isRootless;
    this.backingStore.keep(needsBacking ? stack : [], view.backdrops);
    const leavesInkedRoot = surfaces.kind.paintsOnRoot && !paintsOnRoot && ink.isPresent;
    const hadWindows = surfaces.windows.length > 0;
    const monitors = awaitsTest ? [] : view.monitors;
    if (isComposited && monitors.length > 0) {
      this.wallpaperCopy.keep(trials.areOurWindowsDimmed, needsBlending);
    }
    const changed = surfaces.arrange(
      {
        name,
        monitors,
        // Behind a window with alpha, --transparent-clipping would cut the copy out, and so smear.
        hasAlpha: hasAlpha && !(exposesWindows && this.wallpaperCopy.isShown),
        savesInk: exposesWindows && ink.isPresent,
        doubleBuffer: options.doubleBuffer,
        takesClicks: options.takesClicks,
        isClickThrough,
      },
      // Toons get their windows later too, so this needs the stack as it is then.
      (window) => tuckUnderPopups(x, window, tree.stack),
    );
    // The picker may have chosen our window in the moment before it went.
    if (hadWindows && tree.hasWindowPicker) repeatPointerPlace(x);
    server.rootEvents.listen(paintsOnRoot);
    // Whatever the toons rubbed out before we noticed.
    if (leavesInkedRoot && changed) requestRepaint(x, server.root, boundsOf(view.monitors));
    raiseAboveManaged(x, surfaces.windows, stack, tree.order);

    const canTest = isTested && view.monitors.length > 0;
    if (changed || !canTest) trials.reconfirm();
    if (canTest) trials.gather(clearOfPopups(view.monitors, stack), name, needsBlending);
  }

  private warnOf(danger: string | undefined): void {
    if (danger && danger !== this.danger) this.listener.alarmed(`${danger}; use --presenter auto`);
    this.danger = danger;
  }

  private choose(options: PresenterOptions, view: View): PresenterChoice {
    const { server, tree, host, offscreen, isComposited } = this.display;
    this.ink.watch(this.mayShowRoot(options, view) ? boundsOf(view.monitors) : null);
    return choosePresenter(options, {
      insideWindow: host !== null,
      isRootless: server.isRootless,
      passesClicks: view.passesClicks,
      heedsInputShapes: server.heedsInputShapes,
      trust: isComposited ? this.trials.trust : null,
      hasAlphaVisual: server.render.argbVisual !== 0,
      canBufferRoot: offscreen !== null,
      hasBackdrop: view.backdrops.length > 0,
      rootHasInk: this.ink.isPresent,
      hasSibling: tree.hasSibling,
    });
  }

  private mayShowRoot({ name }: PresenterOptions, { monitors, backdrops }: View): boolean {
    const { host, server, isComposited } = this.display;
    if (host || server.isRootless || isComposited) return false;
    const mayExposeInk = name === null || SURFACE_KINDS[name].exposesWindows === true;
    const desktops = backdrops.filter(({ kind }) => kind === 'desktop').map(({ frame }) => frame);
    return mayExposeInk && subtract(monitors, desktops).length > 0;
  }

  /** An overlay that nobody blends is black, so this cannot wait for the next frame. */
  private distrust(): void {
    const { x, root } = this.display.server;
    this.takeWindowsDown();
    // xcompmgr paints on the root too, and does not know that our last strokes came after its own.
    if (this.surfaces.kind.paintsOnRoot) requestRepaint(x, root, ANY_SCREEN);
    x.flush();
    this.reconsider();
  }

  private reconsider(): void {
    this.isStale = true;
    this.listener.changed();
  }

  private paintAgain(): void {
    clearTimeout(this.repaint);
    this.repaint = setTimeout(() => this.listener.changed(), PAINT_AGAIN_MS);
  }
}

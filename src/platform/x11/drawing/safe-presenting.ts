// Keeps the presenter one that does no harm, as the evidence and the desktop change.

import { area, boundsOf, grown, subtract, type Rect } from '../../../common/geometry.ts';
import type { Settings } from '../../../settings/settings.ts';
import type { DesktopListener } from '../../desktop.ts';
import type { Survey } from '../../survey.ts';
import { Backstage } from '../backstage.ts';
import { CompositorTrust, type Tester } from '../evidence/compositor-trust.ts';
import { CompositorWatch } from '../evidence/compositor-watch.ts';
import { RootInk } from '../evidence/root-ink.ts';
import { TestCard } from '../evidence/test-card.ts';
import { startTrial } from '../evidence/trial.ts';
import { requestRepaint } from '../protocol/core.ts';
import type { Server } from '../server.ts';
import type { HostWindow } from '../windows/host-window.ts';
import type { StackedWindow, WindowTree } from '../windows/window-tree.ts';
import { BackdropKeeper } from './backdrop-keeper.ts';
import { choosePresenter, type PresenterChoice } from './choose-presenter.ts';
import { raiseAboveManaged, tuckUnder, tuckUnderPopups } from './stacking.ts';
import { X11Presenter, type PresenterListener } from './x11-presenter.ts';

export interface PresentingListener
  extends PresenterListener, Pick<DesktopListener, 'alarmed' | 'explained'> {
  /** Call `arrange` again. */
  evidenceChanged(): void;
}

/** As far as a popup's shadow may reach. */
const POPUP_MARGIN = 40;
const ANY_SCREEN: Rect = { x: 0, y: 0, width: 0x7fff, height: 0x7fff };

export class SafePresenting {
  readonly presenter: X11Presenter;
  private readonly backstage: Backstage | null;
  private readonly compositor: CompositorWatch | null;
  private readonly trials: CompositorTrust;
  private readonly ink: RootInk;
  private readonly backdrops: BackdropKeeper;
  private explained = '';
  private danger: string | undefined;

  constructor(
    private readonly server: Server,
    private readonly host: HostWindow | null,
    private readonly tree: WindowTree,
    private readonly listener: PresentingListener,
  ) {
    const { x, root, composite, isRootless } = server;
    const backstage = composite && !isRootless && !host ? new Backstage(server, composite) : null;
    const rootHost = { window: root, depth: x.setup.rootDepth, visual: x.setup.rootVisual };
    this.backstage = backstage;
    this.presenter = new X11Presenter(server, host ?? rootHost, backstage, listener);
    this.compositor = backstage && new CompositorWatch(server, backstage, () => this.distrust());
    this.trials = new CompositorTrust(this.test, listener.evidenceChanged);
    this.ink = new RootInk(server, backstage, () => this.presenter.spriteRects());
    this.backdrops = new BackdropKeeper(server);
  }

  get isComposited(): boolean {
    return this.compositor?.isRunning ?? false;
  }

  /** Whether an event may mean that our windows have begun to do harm, and so cannot wait. */
  get needsWatching(): boolean {
    return this.isComposited || this.presenter.name === 'toon-overlays';
  }

  handle(code: number, event: Buffer): void {
    this.presenter.handle(code, event);
    this.compositor?.handle(code, event);
  }

  /** Called every frame. */
  keepChecking(): void {
    const hadInk = this.ink.isPresent;
    this.ink.keepLooking();
    if (this.ink.isPresent !== hadInk || this.trials.isRetryDue) this.listener.evidenceChanged();
  }

  arrange(settings: Settings, found: Survey, stack: readonly StackedWindow[]): void {
    const { x, render, isRootless } = this.server;
    const { presenter, isComposited } = this;
    this.ink.watch(this.mayShowRoot(settings, found) ? boundsOf(found.shown) : null);
    const choice = choosePresenter(settings, {
      insideWindow: this.host !== null,
      isRootless,
      trust: isComposited ? this.trials.trust : null,
      hasAlphaVisual: render.argbVisual !== 0,
      canBufferRoot: this.backstage !== null,
      hasBackdrop: found.backdrops.length > 0,
      rootHasInk: this.ink.isPresent,
      hasSibling: this.tree.hasSibling,
    });
    const { name } = choice;
    const hasAlpha = (isComposited || isRootless) && !this.host && render.argbVisual !== 0;
    const isTested = isComposited && hasAlpha && settings.presenter === null;
    const awaitsTest = isTested && this.trials.trust === 'untried';
    if (!awaitsTest) this.announce(choice, settings.verbose);

    this.keepBackdrops(name === 'shaped' && !isComposited && !isRootless ? stack : [], found);
    const leavesInkedRoot = presenter.name === 'root' && name !== 'root' && this.ink.isPresent;
    const changed = presenter.arrange(
      {
        name,
        monitors: awaitsTest ? [] : found.shown,
        hasAlpha,
        savesInk: name === 'shaped' && this.ink.isPresent,
        doubleBuffer: settings.doublebuffer,
        takesClicks: settings.squish || settings.grab,
      },
      (window) => tuckUnderPopups(x, window, this.tree.describeAll()),
    );
    this.server.rootEvents.listen(name === 'root');
    // Whatever the toons rubbed out before we noticed.
    if (leavesInkedRoot && changed) requestRepaint(x, x.setup.root, boundsOf(found.shown));
    raiseAboveManaged(x, presenter.windows, stack, this.tree.order);

    const canTest = isTested && found.shown.length > 0;
    if (changed || !canTest) this.trials.reconfirm();
    if (canTest) this.trials.gather(clearOfPopups(found.shown, stack), name);
  }

  close(): void {
    this.trials.forget();
    this.presenter.closePanes();
  }

  /** An overlay that nobody blends is black, so this cannot wait for the next frame. */
  private distrust(): void {
    const { x, root } = this.server;
    this.close();
    // xcompmgr paints on the root too, and does not know that our last strokes came after its own.
    if (this.presenter.name === 'root') requestRepaint(x, root, ANY_SCREEN);
    x.flush();
    this.listener.evidenceChanged();
  }

  private readonly test: Tester = (left, top, ended) => {
    const { server, presenter, tree } = this;
    const placeGlass = (window: number): void =>
      tuckUnderPopups(server.x, window, tree.describeAll());
    const placeCard = (window: number): void => {
      placeGlass(window);
      tuckUnder(server.x, window, presenter.windows);
    };
    return startTrial(new TestCard(server, left, top, { placeCard, placeGlass }), {
      isBehindToon: (rect) => presenter.covers(rect),
      talked: this.listener.talked,
      ended,
    });
  };

  private mayShowRoot({ presenter }: Settings, { shown, backdrops }: Survey): boolean {
    if (this.host || this.server.isRootless || this.isComposited) return false;
    const desktops = backdrops.filter(({ role }) => role === 'desktop').map(({ frame }) => frame);
    return (presenter ?? 'shaped') === 'shaped' && subtract(shown, desktops).length > 0;
  }

  private announce({ name, reason, danger }: PresenterChoice, isVerbose: boolean): void {
    const note = `presenter: ${name}, because ${reason}`;
    if (note !== this.explained) this.listener.explained(note);
    this.explained = isVerbose ? note : '';
    if (danger && danger !== this.danger) this.listener.alarmed(`${danger}; use --presenter auto`);
    this.danger = danger;
  }

  /** A fullscreen window is left alone: redirecting it would cost a game its direct scan-out. */
  private keepBackdrops(stack: readonly StackedWindow[], { backdrops, exemptions }: Survey): void {
    const passedOver = stack.filter(
      ({ window }) => backdrops.includes(window) && exemptions.get(window) !== 'fullscreen',
    );
    this.backdrops.keep(passedOver.map(({ topLevel }) => topLevel));
  }
}

/** Our windows stay under popups, where a test card would not be seen. */
function clearOfPopups(monitors: readonly Rect[], stack: readonly StackedWindow[]): Rect {
  const popups = stack
    .filter(({ window }) => window.role === 'popup' && window.unseen === null)
    .map(({ window }) => grown(window.frame, POPUP_MARGIN));
  return subtract(monitors, popups).toSorted((a, b) => area(b) - area(a))[0] ?? monitors[0];
}

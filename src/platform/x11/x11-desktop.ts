import type { Settings } from '../../settings/settings.ts';
import type { Desktop, DesktopListener, DesktopNews } from '../desktop.ts';
import type { Layout, NativeWindows } from '../layout.ts';
import { openNativeWindows } from '../native-windows.ts';
import { SceneKeeper } from '../scene-keeper.ts';
import type { Survey } from '../survey.ts';
import { CompositorWatch } from './compositor-watch.ts';
import { BackdropKeeper } from './drawing/backdrop-keeper.ts';
import { choosePresenter, needsCompositor } from './drawing/choose-presenter.ts';
import { raiseAboveManaged, tuckUnderPopups } from './drawing/stacking.ts';
import { X11Presenter } from './drawing/x11-presenter.ts';
import { PointerEvents } from './pointer.ts';
import { EventCode, EventMask, selectEvents } from './protocol/core.ts';
import { ScreenFacts } from './screen-facts.ts';
import { openServer, type Server } from './server.ts';
import { HostWindow } from './windows/host-window.ts';
import { WindowTree, type StackedWindow } from './windows/window-tree.ts';

const ROOT_EVENTS =
  EventMask.SubstructureNotify |
  EventMask.StructureNotify |
  EventMask.PropertyChange |
  EventMask.Exposure;
const ALL_WORKSPACES = 0xffffffff;
/** Set in the code of an event that a client made up. */
const SYNTHETIC = 0x80;
const BAD_ALLOC = 11;

export function openX11Desktop(
  display: string | undefined,
  windowId: number | null,
  listener: DesktopListener,
): Desktop {
  const server = openServer(display);
  try {
    const inWindow = windowId !== null && windowId !== server.root;
    return new X11Desktop(server, inWindow ? new HostWindow(server, windowId) : null, listener);
  } catch (error) {
    server.x.close();
    throw error;
  }
}

/** Hands X's events to the parts that track each thing, and acts on what they learn. */
class X11Desktop implements Desktop {
  readonly presenter: X11Presenter;
  hidden = false;
  private readonly tree: WindowTree;
  private readonly screen: ScreenFacts;
  private readonly compositor: CompositorWatch;
  private readonly scenes: SceneKeeper;
  private readonly backdrops: BackdropKeeper;
  private readonly native: NativeWindows | null;
  private readonly pointer = new PointerEvents();
  private stopWatching: (() => void) | null = null;
  private framesComeOften = false;
  private needsSurvey = true;
  private wasExposed = false;
  private presenterNote = '';

  constructor(
    private readonly server: Server,
    private readonly host: HostWindow | null,
    private readonly listener: DesktopListener,
  ) {
    const { x, root } = server;
    selectEvents(x, root, ROOT_EVENTS);
    const rootHost = { window: root, depth: x.setup.rootDepth, visual: x.setup.rootVisual };
    // Talking to the server queues events without making the socket readable.
    this.presenter = new X11Presenter(server, host ?? rootHost, () => {
      if (this.stopWatching !== null) this.takeEvents(false);
    });
    this.tree = new WindowTree(server);
    this.screen = new ScreenFacts(server);
    this.screen.refresh();
    this.scenes = new SceneKeeper(listener);
    this.backdrops = new BackdropKeeper(server);
    this.compositor = new CompositorWatch(server, () => this.compositorChanged());
    this.native =
      server.isXwayland && host === null
        ? openNativeWindows({
            windowsChanged: () => this.askForSurvey(),
            workspaceSwitched: () => this.scenes.expectRearranging(),
            failed: (reason) => listener.warned(`${reason}; toons see only X11 windows`),
          })
        : null;
    this.watchSocketIfNeeded();
  }

  get scale(): number {
    return this.screen.scale;
  }

  configure(settings: Settings, toonSize: number): void {
    this.scenes.configure(this.host ? { ...settings, monitor: null } : settings, toonSize);
    this.needsSurvey = true;
  }

  update(): DesktopNews | null {
    this.native?.refresh();
    if (this.stopWatching === null) this.takeEvents(false);
    if (!this.hasNews && !this.server.x.writeFailed) return null;
    this.server.x.assertOpen();
    this.wasExposed = false;
    const pointer = this.pointer.take();
    if (!this.layoutIsStale) return { scene: null, pointer, closed: false };

    this.needsSurvey = false;
    this.refreshWindows();
    const stack = this.host ? [] : this.tree.describeAll();
    const layout = this.host ? this.host.layOut(this.tree) : this.layOut(stack);
    if (layout === null) return { scene: null, pointer, closed: true };
    if (this.host) this.pointer.origin = this.host.origin;
    const found = this.scenes.consider(layout);
    this.hidden = found.shown.length === 0;
    this.arrangePresenter(found, stack);
    this.watchSocketIfNeeded();
    this.server.x.flush();
    this.takeEvents(false);
    return { scene: found.scene, pointer, closed: false };
  }

  expectFrames(often: boolean): void {
    this.framesComeOften = often;
    this.watchSocketIfNeeded();
    this.takeEvents(false);
  }

  close(): void {
    this.stopWatching?.();
    this.compositor.close();
    this.native?.close();
    this.presenter.closePanesExcept([]);
    this.server.x.close();
  }

  private get layoutIsStale(): boolean {
    return (
      this.needsSurvey || this.tree.hasChanged || this.screen.isStale || !!this.host?.hasChanged
    );
  }

  private get hasNews(): boolean {
    return this.layoutIsStale || this.wasExposed || this.pointer.hasInput;
  }

  private askForSurvey(): void {
    this.needsSurvey = true;
    this.listener.newsArrived();
  }

  /**
   * Each frame reads the socket anyway, for the last one's fence. Overlays cannot wait for that:
   * they turn black when the compositor stops, and must dodge the pointer.
   */
  private watchSocketIfNeeded(): void {
    const { x } = this.server;
    if (this.framesComeOften && !needsCompositor(this.presenter.name)) {
      this.stopWatching?.();
      this.stopWatching = null;
    } else if (this.stopWatching === null) {
      this.stopWatching = x.watch(() => this.socketBecameReadable());
    }
  }

  private socketBecameReadable(): void {
    this.takeEvents(true);
    if (!this.server.x.isLost) return;
    this.stopWatching?.();
    this.askForSurvey();
  }

  private takeEvents(readSocket: boolean): void {
    const { x } = this.server;
    for (let event = x.nextEvent(readSocket); event !== null; event = x.nextEvent(readSocket)) {
      const code = event[0];
      if (code & SYNTHETIC) continue;
      // Other errors mean that a window went away before our request reached it.
      if (code === EventCode.Error && event[1] === BAD_ALLOC) {
        this.listener.warned('the X server is out of memory; try a smaller --scale or theme');
      }
      if (code === EventCode.Expose) this.wasExposed = true;
      this.tree.handle(code, event);
      this.screen.handle(code, event);
      this.pointer.handle(code, event);
      this.presenter.handle(code, event);
      this.host?.handle(code, event);
      this.compositor.handle(code, event);
    }
    if (this.hasNews) this.listener.newsArrived();
  }

  private compositorChanged(): void {
    // With no compositor an overlay is black: it cannot wait for the next frame.
    if (!this.compositor.isRunning && !this.server.isXwayland) {
      this.presenter.closePanesExcept([]);
      this.server.x.flush();
    }
    this.askForSurvey();
  }

  private refreshWindows(): void {
    const before = this.screen.workspace;
    this.screen.refresh();
    const { workspace } = this.screen;
    // Some window managers map the next workspace's windows before they announce the switch.
    const early = this.tree.refresh().some((each) => each !== workspace && each !== ALL_WORKSPACES);
    if (early || workspace !== before) this.scenes.expectRearranging();
  }

  private layOut(stack: readonly StackedWindow[]): Layout {
    const { monitors, workArea } = this.screen;
    const windows = stack.map(({ window }) => window);
    if (!this.native?.isConnected) return { monitors, workArea, windows };
    // The compositor lists managed X11 windows with its own, and knows their frames better.
    const popups = windows.filter(({ role }) => role === 'popup');
    return { monitors, workArea: null, windows: [...this.native.windows, ...popups] };
  }

  private arrangePresenter(found: Survey, stack: readonly StackedWindow[]): void {
    const { x, render, composite, isXwayland, passesClicksThrough } = this.server;
    const { settings } = this.scenes;
    const hasCompositor = this.compositor.isRunning || isXwayland;
    const { name, reason } = choosePresenter(settings, {
      insideWindow: this.host !== null,
      isXwayland,
      passesClicksThrough,
      hasCompositor,
      hasAlphaVisual: render.argbVisual !== 0,
      canBufferRoot: composite !== null,
      hasBackdrop: found.backdrops.length > 0,
    });
    const note = `presenter: ${name}, because ${reason}`;
    if (note !== this.presenterNote) {
      this.listener.explained(note);
      if (needsCompositor(name) && !hasCompositor) {
        this.listener.warned('with no compositor the overlay is black; use --presenter auto');
      }
    }
    this.presenterNote = note;

    // A fullscreen window is left alone: redirecting it would cost a game its direct scan-out.
    const passedOver = stack.filter(
      ({ window }) =>
        found.backdrops.includes(window) && found.exemptions.get(window) !== 'fullscreen',
    );
    const repairs = name === 'shaped' && !hasCompositor;
    this.backdrops.keep(repairs ? passedOver.map(({ topLevel }) => topLevel) : []);
    const takesClicks = settings.squish || settings.grab;
    this.presenter.arrange(
      { name, monitors: found.shown, doubleBuffer: settings.doublebuffer, takesClicks },
      (window) => tuckUnderPopups(x, window, this.tree.describeAll()),
    );
    raiseAboveManaged(x, this.presenter.windows, stack, this.tree.order);
  }
}

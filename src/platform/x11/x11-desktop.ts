import type { Settings } from '../../settings/settings.ts';
import type { Desktop, DesktopListener, DesktopNews, Presenter } from '../desktop.ts';
import type { Layout, NativeWindows } from '../layout.ts';
import { openNativeWindows } from '../native-windows.ts';
import { unlistedPanels } from '../reserved-edges.ts';
import { SceneKeeper } from '../scene-keeper.ts';
import { SafePresenting } from './drawing/safe-presenting.ts';
import { PointerEvents } from './pointer.ts';
import { EventCode } from './protocol/core.ts';
import { ScreenFacts } from './screen-facts.ts';
import { openServer, type Server } from './server.ts';
import { HostWindow } from './windows/host-window.ts';
import { WindowTree, type StackedWindow } from './windows/window-tree.ts';

const ALL_WORKSPACES = 0xffffffff;
/** Set in the code of an event that a client made up. */
const SYNTHETIC = 0x80;
const BAD_ALLOC = 11;
const PAINT_AGAIN_MS = 60;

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
  readonly presenter: Presenter;
  hidden = false;
  private readonly tree: WindowTree;
  private readonly screen: ScreenFacts;
  private readonly presenting: SafePresenting;
  private readonly scenes: SceneKeeper;
  private readonly native: NativeWindows | null;
  private readonly pointer = new PointerEvents();
  private stopWatching: (() => void) | null = null;
  private framesComeOften = false;
  private needsSurvey = true;
  private wasExposed = false;
  private repaint: NodeJS.Timeout | undefined;
  private hasRunOutOfMemory = false;

  constructor(
    private readonly server: Server,
    private readonly host: HostWindow | null,
    private readonly listener: DesktopListener,
  ) {
    server.rootEvents.listen(false);
    this.tree = new WindowTree(server);
    this.screen = new ScreenFacts(server);
    this.screen.refresh();
    this.scenes = new SceneKeeper(listener);
    this.presenting = new SafePresenting(server, host, this.tree, {
      alarmed: (message) => listener.alarmed(message),
      explained: (message) => listener.explained(message),
      evidenceChanged: () => this.askForSurvey(),
      paintAgain: () => this.paintAgain(),
      talked: () => this.stopWatching !== null && this.takeEvents(false),
    });
    this.presenter = this.presenting.presenter;
    this.native =
      server.isRootless && host === null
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
    this.presenting.keepChecking();
    if (this.stopWatching === null) this.takeEvents(false);
    if (!this.hasNews && !this.server.x.writeFailed) return null;
    this.server.x.assertOpen();
    this.wasExposed = false;
    const pointer = this.pointer.take();
    if (!this.layoutIsStale) return { scene: null, pointer, closed: false };

    this.needsSurvey = false;
    this.refreshWindows();
    this.tree.isComposited = this.presenting.isComposited || this.server.isRootless;
    const stack = this.host ? [] : this.tree.describeAll();
    const layout = this.host ? this.host.layOut(this.tree) : this.layOut(stack);
    if (layout === null) return { scene: null, pointer, closed: true };
    if (this.host) this.pointer.origin = this.host.origin;
    const found = this.scenes.consider(layout);
    this.hidden = found.shown.length === 0;
    this.presenting.arrange(this.scenes.settings, found, stack);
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
    clearTimeout(this.repaint);
    this.native?.close();
    this.presenting.close();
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

  private paintAgain(): void {
    clearTimeout(this.repaint);
    this.repaint = setTimeout(() => {
      this.wasExposed = true;
      this.listener.newsArrived();
    }, PAINT_AGAIN_MS);
  }

  /** Each frame reads the socket anyway, for the last one's fence. */
  private watchSocketIfNeeded(): void {
    const { x } = this.server;
    if (this.framesComeOften && !this.presenting.needsWatching) {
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
      if (code === EventCode.Error && event[1] === BAD_ALLOC && !this.hasRunOutOfMemory) {
        this.hasRunOutOfMemory = true;
        this.listener.alarmed('the X server is out of memory; try a smaller --scale or theme');
      }
      if (code === EventCode.Expose) this.wasExposed = true;
      this.tree.handle(code, event);
      this.screen.handle(code, event);
      this.pointer.handle(code, event);
      this.presenting.handle(code, event);
      this.host?.handle(code, event);
    }
    if (this.hasNews) this.listener.newsArrived();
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
    const { monitors, workArea, monitorWorkAreas } = this.screen;
    const windows = stack.map(({ window }) => window);
    const layout = { monitors, workArea, windows };
    if (!this.server.isRootless) return layout;
    if (!this.native?.isConnected) {
      return { ...layout, windows: [...windows, ...unlistedPanels(layout, monitorWorkAreas)] };
    }
    // The compositor lists managed X11 windows with its own, and knows their frames better.
    const popups = windows.filter(({ role }) => role === 'popup');
    return { monitors, workArea: null, windows: [...this.native.windows, ...popups] };
  }
}

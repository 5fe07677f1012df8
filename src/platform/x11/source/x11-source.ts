// The monitors and windows that the X server knows of.

import type { Layout } from '../../contracts/layout.ts';
import type { SourceListener, WindowSource } from '../../contracts/window-source.ts';
import { unlistedPanels } from '../../scene/reserved-edges.ts';
import type { XDisplay } from '../display/display.ts';
import { layOutHost } from './host-layout.ts';
import { ManagerClaims } from './manager-claims.ts';
import { ScreenFacts } from './screen-facts.ts';
import { recogniseScreenFiller } from './screen-fillers.ts';
import { ShellPanels } from './shell-panels.ts';

const ALL_WORKSPACES = 0xffffffff;
/** Below the id of any client's window. */
const FIRST_PANEL_ID = 1;

export class X11Source implements WindowSource {
  private readonly screen: ScreenFacts;
  private readonly shellPanels: ShellPanels | null;
  private readonly claims: ManagerClaims;
  private treeVersion = 0;

  constructor(
    private readonly display: XDisplay,
    private readonly listener: SourceListener,
  ) {
    this.screen = new ScreenFacts(display.server);
    this.screen.refresh();
    this.shellPanels = display.compositor && new ShellPanels(display);
    display.events.subscribe((code, event) => this.screen.handle(code, event));
    this.claims = new ManagerClaims(display.server);
    display.events.subscribe((code, event) => this.claims.handle(code, event));
  }

  poll(): Layout | null {
    const { events, tree, host } = this.display;
    if (events.isBehind) return null;
    const isStale =
      this.screen.isStale || this.claims.isStale || this.shellPanels?.isStale || host?.hasChanged;
    if (tree.version === this.treeVersion && !isStale) return null;
    this.treeVersion = tree.version;
    this.refreshScreen();
    this.claims.refresh();
    const layout = host ? layOutHost(this.display, host, this.screen) : this.layOutScreen();
    if (layout === null) this.listener.lost('the window is gone');
    events.takeQueued();
    return layout;
  }

  setWanted(isWanted: boolean): void {
    const { tree, events } = this.display;
    tree.setFrozen(!isWanted);
    if (!events.isBehind) tree.refresh();
  }

  /** It holds nothing but the connection, which is shared. */
  close(): void {}

  private refreshScreen(): void {
    const before = this.screen.workspace;
    this.screen.refresh();
    const { workspace } = this.screen;
    // Some window managers map the next workspace's windows before they announce the switch.
    const isEarly = this.display.tree
      .takeReturnedWorkspaces()
      .some((each) => each !== workspace && each !== ALL_WORKSPACES);
    if (isEarly || workspace !== before) this.listener.workspaceSwitched();
  }

  private layOutScreen(): Layout {
    const { server, tree } = this.display;
    const { monitors } = this.screen;
    const windows = tree.stack.map((each) =>
      this.claims.judge(recogniseScreenFiller(each, monitors)),
    );
    const panels = server.isRootless
      ? unlistedPanels({ monitors, windows }, FIRST_PANEL_ID)
      : (this.shellPanels?.list(monitors, FIRST_PANEL_ID) ?? []);
    return {
      monitors,
      windows: [...windows, ...panels],
      isCovered: tree.hasWindowPicker,
      hasUntoldWindows: server.isRootless,
    };
  }
}

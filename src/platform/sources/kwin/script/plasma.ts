// One face for the workspaces of Plasma 5 and 6.

import type {
  KWinWindow,
  KWinOutput,
  QRect,
  Signal,
  VirtualDesktop,
  Window5,
  Window6,
  Workspace5,
  Workspace6,
} from './kwin-api.ts';

interface Plasma<Window extends KWinWindow = KWinWindow> {
  readonly added: Signal<[Window]>;
  readonly removed: Signal<[Window]>;
  readonly screenSignals: readonly Signal[];
  windows(): Window[];
  /** One rectangle for each screen. */
  areas(option: number): QRect[];
  currentDesktops(): string;
  isOnCurrentDesktop(window: Window): boolean;
  /** Taken to be so where KWin cannot be asked. */
  takesClickAt(window: Window, x: number, y: number): boolean;
}

export function plasmaOf(workspace: Workspace5 | Workspace6): Plasma {
  return isPlasma6(workspace) ? plasma6(workspace) : plasma5(workspace);
}

function isPlasma6(workspace: Workspace5 | Workspace6): workspace is Workspace6 {
  return typeof (workspace as Workspace6).windowList === 'function';
}

/** KWin's lists of desktops and activities are empty for a window that is on all. */
export function isOn<Place>(
  places: ArrayLike<Place>,
  isCurrent: (place: Place) => boolean,
): boolean {
  return places.length === 0 || Array.from(places).some(isCurrent);
}

function plasma5(workspace: Workspace5): Plasma<Window5> {
  return {
    added: workspace.clientAdded,
    removed: workspace.clientRemoved,
    screenSignals: [workspace.numberScreensChanged, workspace.screenResized],
    windows: () => Array.from(workspace.clientList()),
    areas: (option) =>
      Array.from({ length: workspace.numScreens }, (_, screen) =>
        workspace.clientArea(option, screen, workspace.currentDesktop),
      ),
    currentDesktops: () => String(workspace.currentDesktop),
    isOnCurrentDesktop: (window) =>
      isOn(window.x11DesktopIds, (number) => number === workspace.currentDesktop),
    takesClickAt: () => true,
  };
}

function plasma6(workspace: Workspace6): Plasma<Window6> {
  const screens = (): KWinOutput[] => Array.from(workspace.screens);
  const desktopOn = (screen: KWinOutput | null): VirtualDesktop =>
    (screen && workspace.currentDesktopForScreen?.(screen)) ?? workspace.currentDesktop;
  return {
    added: workspace.windowAdded,
    removed: workspace.windowRemoved,
    screenSignals: [workspace.screensChanged],
    windows: () => Array.from(workspace.windowList()),
    areas: (option) => screens().map((each) => workspace.clientArea(option, each, desktopOn(each))),
    currentDesktops: () => String(screens().map((each) => desktopOn(each).id)),
    isOnCurrentDesktop: (window) =>
      isOn(window.desktops, ({ id }) => id === desktopOn(window.output).id),
    takesClickAt: (window, x, y) =>
      Array.from(workspace.windowAt?.({ x, y }, -1) ?? [window]).includes(window),
  };
}

// Geometry and nothing else: no title, and no name of a program.

import type Clutter from 'gi://Clutter';
import Meta from 'gi://Meta';
import { overview, sessionMode } from 'resource:///org/gnome/shell/ui/main.js';
import { fromEdges, intersection, isEmpty, type Rect } from '../src/common/geometry.ts';
import {
  PROTOCOL,
  type ShellPanel,
  type ShellReport,
  type ShellWindow,
} from '../src/common/gnome-protocol.ts';
import type { Panel } from './find-panels.ts';

const ROLES: Partial<Record<Meta.WindowType, ShellWindow['role']>> = {
  [Meta.WindowType.DESKTOP]: 'desktop',
  [Meta.WindowType.DOCK]: 'panel',
  [Meta.WindowType.DROPDOWN_MENU]: 'popup',
  [Meta.WindowType.NOTIFICATION]: 'popup',
  [Meta.WindowType.POPUP_MENU]: 'popup',
  [Meta.WindowType.TOOLTIP]: 'popup',
};

export function describeDesktop(
  panels: readonly Panel[],
  banners: readonly Panel[],
  workspaceSwitches: number,
): ShellReport {
  const { display } = global;
  const workspace = global.workspace_manager.get_active_workspace();
  const windows = display.sort_windows_by_stacking(workspace.list_windows().filter(isToBeTold));
  return {
    protocol: PROTOCOL,
    monitors: Array.from({ length: display.get_n_monitors() }, (_, index) => ({
      rect: plain(display.get_monitor_geometry(index)),
      workArea: plain(workspace.get_work_area_for_monitor(index)),
      scale: display.get_monitor_scale(index),
    })),
    windows: windows.map(describeWindow),
    panels: panels.flatMap(describePanel),
    banners: banners.flatMap(describePanel).flatMap(({ frame, isShown }) => (isShown ? frame : [])),
    workspaceSwitches,
    isCovered: overview.visible || sessionMode.isLocked,
  };
}

/** The toons see override-redirect windows through X11. A new window is hidden until it is placed. */
function isToBeTold(window: Meta.Window): boolean {
  return !window.is_override_redirect() && !window.is_hidden() && window.showing_on_its_workspace();
}

function describeWindow(window: Meta.Window): ShellWindow {
  // The methods for this changed in 49, and the properties did not.
  const { maximized_horizontally: isWide, maximized_vertically: isTall } = window;
  return {
    id: window.get_stable_sequence(),
    role: ROLES[window.get_window_type()] ?? 'normal',
    frame: plain(window.get_frame_rect()),
    isMaximised: isTall && isWide,
    isTiled: isTall && !isWide,
    isFullscreen: window.is_fullscreen(),
    isKeptInFront: window.is_above() || window.get_transient_for() !== null,
  };
}

function describePanel({ box, face }: Panel): ShellPanel[] {
  const [room, whole] = [box, face].map(extentsOf);
  // An actor has no place until Shell has first laid it out.
  if (![room, whole].flatMap(Object.values).every(Number.isFinite)) return [];
  // The box of a dock that hides shrinks, and cuts the face off.
  const visible = intersection(room, whole);
  const isShown = face.mapped && !isEmpty(visible);
  return [{ frame: isShown ? visible : room, isShown }];
}

function extentsOf(actor: Clutter.Actor): Rect {
  const extents = actor.get_transformed_extents();
  const [from, to] = [extents.get_top_left(), extents.get_bottom_right()];
  return fromEdges(Math.round(from.x), Math.round(from.y), Math.round(to.x), Math.round(to.y));
}

/** A native rectangle has no fields that JSON could see. */
function plain({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

import type { XConnection } from './connection.ts';
import { internAtom } from './queries.ts';

const ATOM_NAMES = [
  'COMPTON_VERSION',
  'ESETROOT_PMAP_ID',
  'IGNORE_ME',
  'RESOURCE_MANAGER',
  'WM_CLASS',
  'WM_HINTS',
  'WM_NAME',
  'WM_STATE',
  'WM_TRANSIENT_FOR',
  '_COMPTON_SHADOW',
  '_GTK_FRAME_EXTENTS',
  '_GTK_WORKAREAS_D0',
  '_MOTIF_WM_HINTS',
  '_MUTTER_VERSION',
  '_NET_CLIENT_LIST',
  '_NET_CURRENT_DESKTOP',
  '_NET_FRAME_EXTENTS',
  '_NET_SUPPORTED',
  '_NET_SUPPORTING_WM_CHECK',
  '_NET_WM_BYPASS_COMPOSITOR',
  '_NET_WM_DESKTOP',
  '_NET_WM_PID',
  '_NET_WM_STATE',
  '_NET_WM_STATE_ABOVE',
  '_NET_WM_STATE_BELOW',
  '_NET_WM_STATE_FULLSCREEN',
  '_NET_WM_STATE_HIDDEN',
  '_NET_WM_STATE_MAXIMIZED_HORZ',
  '_NET_WM_STATE_MAXIMIZED_VERT',
  '_NET_WM_STATE_SHADED',
  '_NET_WM_STATE_SKIP_PAGER',
  '_NET_WM_STATE_SKIP_TASKBAR',
  '_NET_WM_WINDOW_OPACITY',
  '_NET_WM_WINDOW_TYPE',
  '_NET_WM_WINDOW_TYPE_DESKTOP',
  '_NET_WM_WINDOW_TYPE_DOCK',
  '_NET_WM_WINDOW_TYPE_MENU',
  '_NET_WM_WINDOW_TYPE_NOTIFICATION',
  '_NET_WM_WINDOW_TYPE_POPUP_MENU',
  '_NET_WM_WINDOW_TYPE_TOOLTIP',
  '_KDE_NET_WM_WINDOW_TYPE_APPLET_POPUP',
  '_KDE_NET_WM_WINDOW_TYPE_ON_SCREEN_DISPLAY',
  '_NET_WM_WINDOW_TYPE_UTILITY',
  '_NET_WORKAREA',
  '_XROOTPMAP_ID',
  '_XSETTINGS_SETTINGS',
] as const;

export type Atoms = Readonly<Record<(typeof ATOM_NAMES)[number], number>>;

export function internAtoms(x: XConnection): Atoms {
  const pending = ATOM_NAMES.map((name) => [name, internAtom(x, name)] as const);
  return Object.fromEntries(pending.map(([name, atom]) => [name, atom()!])) as Atoms;
}

// One of KWin's windows, as it is reported.

import { POPUP_KINDS, type KWinWindow, type QRect } from './kwin-api.ts';
import type { Box, ReportedWindow } from './report.ts';

const MAXIMISED_BOTH_WAYS = 3;
const NORMAL_LAYER = 2;
const LONGEST_LABEL = 64;

export const boxOf = ({ x, y, width, height }: QRect): Box => [x, y, width, height];

/** Not the preview of a tile, a dragged icon, or an X11 window that some xpenguins draws in. */
export function isScenery(window: KWinWindow): boolean {
  const isToy = !window.managed && String(window.resourceName) === 'xpenguins';
  return !isToy && !window.outline && !window.dndIcon;
}

export function isShown(window: KWinWindow): boolean {
  return !window.deleted && !window.minimized && !window.hidden && window.opacity > 0;
}

export function describeWindow(window: KWinWindow, id: number): ReportedWindow {
  return {
    id,
    label: String(window.resourceClass).slice(0, LONGEST_LABEL),
    role: roleOf(window),
    frame: boxOf(window.frameGeometry),
    isPlaced: window.maximizeMode === MAXIMISED_BOTH_WAYS || Boolean(window.tile),
    fullscreen: window.fullScreen,
    // A window rule can lift a window to any layer, as is often done for picture-in-picture.
    isKeptInFront: window.transient || window.keepAbove || (window.layer ?? 0) > NORMAL_LAYER,
  };
}

function roleOf(window: KWinWindow): ReportedWindow['role'] {
  if (window.desktopWindow) return 'desktop';
  if (window.dock) return 'panel';
  if (!window.managed || window.popupWindow) return 'popup';
  if (isLayerSurface(window)) return 'layer';
  return POPUP_KINDS.some((kind) => window[kind]) ? 'popup' : 'normal';
}

/** KWin does not say so, and calls most of them normal windows. But a user can move or list those. */
function isLayerSurface(window: KWinWindow): boolean {
  return !window.moveableAcrossScreens && window.skipTaskbar && window.skipPager;
}

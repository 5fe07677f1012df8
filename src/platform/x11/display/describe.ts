// Reads X's conventions (ICCCM, EWMH, GTK's) into a neutral description of a window.

import {
  area,
  bottom,
  boundsOf,
  fromEdges,
  intersection,
  isEmpty,
  right,
  subtract,
  totalArea,
  translated,
  type Rect,
} from '../../../common/geometry.ts';
import type { DesktopWindow, WindowRole } from '../../contracts/layout.ts';
import type { Atoms } from '../protocol/atoms.ts';
import type { TopLevel, WindowDetails } from './inspect.ts';

export const CLICK_THROUGH = 'a click-through overlay';

/** Launchers and notifications may be managed windows, and then say what they are with one of these. */
const POPUP_TYPES: readonly (keyof Atoms)[] = [
  '_NET_WM_WINDOW_TYPE_MENU',
  '_NET_WM_WINDOW_TYPE_NOTIFICATION',
  '_NET_WM_WINDOW_TYPE_POPUP_MENU',
  '_NET_WM_WINDOW_TYPE_TOOLTIP',
  '_KDE_NET_WM_WINDOW_TYPE_APPLET_POPUP',
  '_KDE_NET_WM_WINDOW_TYPE_ON_SCREEN_DISPLAY',
];
const ICONIC_STATE = 3;
/** Toolkits keep helper windows of a pixel or two mapped. */
const SPECK_AREA = 4;
/** A shape that keeps this share of its frame only rounds the corners. */
const NEARLY_WHOLE = 0.98;
/** Cutting out more would take long, at every move of any window. */
const MOST_CLICKABLE_PARTS = 64;

export function describe(
  window: TopLevel,
  details: WindowDetails,
  atoms: Atoms,
  isComposited: boolean,
): DesktopWindow {
  const { x, y, border } = window.geometry;
  const place = (rect: Rect): Rect => translated(rect, x + border, y + border);
  const has = (state: number): boolean => details.states.includes(state);
  const edges = visibleEdges(window, details);
  const clear = isComposited ? clearParts(details, edges) : [];
  const outline = (details.shape ?? [edges]).map((rect) => intersection(rect, edges));
  const pieces = subtract(
    outline.filter((rect) => !isEmpty(rect)),
    clear,
  );
  const visible = clear.length > 0 && pieces.length > 0 ? boundsOf(pieces) : edges;
  const filled = totalArea(pieces);
  return {
    id: details.client,
    label: details.className,
    role: roleOf(window, details, atoms),
    frame: place(visible),
    shape: filled < area(visible) ? pieces.map(place) : null,
    hasHoles: filled < NEARLY_WHOLE * area(visible),
    saveUnder: window.attributes.saveUnder || details.saveUnder,
    fillsItsPlace:
      (has(atoms._NET_WM_STATE_MAXIMIZED_HORZ) && has(atoms._NET_WM_STATE_MAXIMIZED_VERT)) ||
      isTilingDecoration(details),
    fullscreen: has(atoms._NET_WM_STATE_FULLSCREEN),
    isKeptInFront: details.isTransient || has(atoms._NET_WM_STATE_ABOVE),
    unseen:
      isComposited && details.isFadedOut ? 'fully transparent' : whyUnseen(details, atoms, filled),
  };
}

function visibleEdges({ id, geometry }: TopLevel, details: WindowDetails): Rect {
  const { width, height, border } = geometry;
  const outer = fromEdges(-border, -border, width + border, height + border);
  const { clientRect, shadowExtents, frameExtents } = details;
  if (shadowExtents.length === 4 && shadowExtents.some((extent) => extent > 0)) {
    return intersection(outer, widened(clientRect, shadowExtents, -1));
  }
  // A frame may reach beyond what it shows, to be easier to grab; the extents tell what shows.
  if (details.client !== id && frameExtents.length === 4 && frameExtents[2] > 0) {
    return intersection(outer, widened(clientRect, frameExtents, 1));
  }
  return outer;
}

/** A dock may be a clear strip across the screen, which takes clicks only where the dock is. */
function clearParts({ clientRect, clickableParts }: WindowDetails, edges: Rect): readonly Rect[] {
  const inside = intersection(clientRect, edges);
  if (clickableParts === null || isEmpty(inside)) return [];
  const isIntricate = clickableParts.length > MOST_CLICKABLE_PARTS;
  return subtract([inside], isIntricate ? [boundsOf(clickableParts)] : clickableParts);
}

function widened(rect: Rect, extents: readonly number[], sign: number): Rect {
  const [left, rightward, top, downward] = extents.map((extent) => sign * extent);
  return fromEdges(rect.x - left, rect.y - top, right(rect) + rightward, bottom(rect) + downward);
}

/** i3 draws the title bars of tabbed and stacked tiles in windows of their own. */
function isTilingDecoration({ className, wmState }: WindowDetails): boolean {
  return className === 'i3-frame' && wmState.length === 0;
}

function roleOf({ attributes }: TopLevel, details: WindowDetails, atoms: Atoms): WindowRole {
  if (details.types.includes(atoms._NET_WM_WINDOW_TYPE_DESKTOP)) return 'desktop';
  if (details.types.includes(atoms._NET_WM_WINDOW_TYPE_DOCK)) return 'panel';
  if (POPUP_TYPES.some((type) => details.types.includes(atoms[type]))) return 'popup';
  // i3's frames are override-redirect too, but hold a managed client.
  const unmanaged = attributes.overrideRedirect && details.wmState.length === 0;
  return unmanaged && !isTilingDecoration(details) ? 'popup' : 'normal';
}

function whyUnseen(details: WindowDetails, atoms: Atoms, filled: number): string | null {
  if (details.asksToBeIgnored) return 'marked IGNORE_ME';
  // Compositing window managers keep such windows mapped, for previews. A shaded one still shows.
  const putAway =
    details.wmState[0] === ICONIC_STATE || details.states.includes(atoms._NET_WM_STATE_HIDDEN);
  if (putAway && !details.states.includes(atoms._NET_WM_STATE_SHADED)) {
    return 'minimised or on another workspace';
  }
  if (details.clickThrough) return CLICK_THROUGH;
  return filled <= SPECK_AREA ? 'too small to see' : null;
}

// Reads Hyprland's monitors and clients into a neutral layout.

import {
  area,
  bottom,
  contains,
  fromEdges,
  grown,
  intersection,
  isEmpty,
  right,
  type Rect,
} from '../../../common/geometry.ts';
import {
  plainWindow,
  type DesktopWindow,
  type Layout,
  type Monitor,
} from '../../contracts/layout.ts';
import { unlistedPanels } from '../../scene/reserved-edges.ts';
import { SCALE_STEPS } from '../../scene/scaling.ts';
import { keyOf, shownOn, type HyprClient, type HyprMonitor, type Snapshot } from './snapshot.ts';

/** Above the ids of windows. */
const FIRST_BAR_ID = 0x4000_0000;
const MAXIMISED = 1;
const FULLSCREEN = 2;
/** How far a window that fits its monitor may seem to reach beyond it, at a fractional scale. */
const ROUNDING = 2;
/** Of the X11 windows that any xpenguins draws in. */
const TOY_CLASS = 'Xpenguins';

/** The tiers count from the bottom. The floating windows of all monitors are over the tiles of all. */
enum Tier {
  Tiled,
  Floating,
  SpecialTiled,
  SpecialFloating,
  Pinned,
  /** Hyprland fades the toons' layer out for it, even if other windows show over it. */
  Fullscreen,
}

interface Placed {
  /** It is maximised or fullscreen, and not scrolled aside. */
  readonly hidesOthers: boolean;
  readonly client: HyprClient;
  readonly window: DesktopWindow;
  readonly tier: Tier;
}

export function readLayout({ monitors: told, clients, borderSize, isLocked }: Snapshot): Layout {
  const monitors = told.map(readMonitor);
  const drawn = clients.filter(isDrawn);
  const placeAll = (workspace: string, monitor: Rect, isSpecial: boolean): Placed[] =>
    withoutCovered(
      drawn
        .filter((client) => keyOf(client.workspace) === workspace)
        .map((client) => {
          const window = readWindow(client, monitor, borderSize);
          const hidesOthers = modeOf(client) !== 0 && !isScrolledAside(client, monitor);
          return { client, window, hidesOthers, tier: tierOf(client, window, isSpecial) };
        })
        .filter(({ window }) => !isEmpty(window.frame)),
    );
  const windows = told
    .flatMap((monitor, index) =>
      shownOn(monitor).flatMap((key, level) => placeAll(key, monitors[index].rect, level > 0)),
    )
    .toSorted((a, b) => a.tier - b.tier)
    .map(({ window }) => window);
  const bars = unlistedPanels({ monitors, windows: [] }, FIRST_BAR_ID);
  return { monitors, windows: [...windows, ...bars], isCovered: isLocked };
}

/** The addresses of the windows on the shown workspaces that may be about to fade in. */
export function invisibleWindows({ monitors, clients }: Snapshot): string[] {
  const shown = monitors.flatMap(shownOn);
  return clients
    .filter(({ mapped, hidden, visible }) => mapped && !hidden && visible === false)
    .filter(({ workspace }) => shown.includes(keyOf(workspace)))
    .map(({ address }) => address);
}

function readMonitor(monitor: HyprMonitor): Monitor {
  const { name, x, y, width, height, transform, reserved } = monitor;
  const scale = exactScale(monitor);
  const [across, down] = transform % 2 === 1 ? [height, width] : [width, height];
  const rect = { x, y, width: Math.round(across / scale), height: Math.round(down / scale) };
  const [left, top, rightward, downward] = reserved;
  const workArea = fromEdges(x + left, y + top, right(rect) - rightward, bottom(rect) - downward);
  return { name, rect, workArea, scale };
}

/** The scale is told to two places, but is one that divides the monitor into whole pixels. */
function exactScale({ width, height, scale }: HyprMonitor): number {
  const steps = [Math.round, Math.floor, Math.ceil]
    .map((round) => round(scale * SCALE_STEPS))
    .find((each) => [width, height].every((side) => (side * SCALE_STEPS) % each === 0));
  return steps === undefined ? scale : steps / SCALE_STEPS;
}

function isDrawn(client: HyprClient): boolean {
  const isToy = client.xwayland && client.floating && client.class === TOY_CLASS;
  const hasArea = client.size.every((side) => side > 0);
  return client.mapped && !client.hidden && client.visible !== false && hasArea && !isToy;
}

function modeOf({ fullscreen, fullscreenMode }: HyprClient): number {
  if (fullscreen !== true) return Number(fullscreen);
  return fullscreenMode === 1 ? MAXIMISED : FULLSCREEN;
}

function rectOf({ at: [x, y], size: [width, height] }: HyprClient): Rect {
  return { x, y, width, height };
}

/** In a scrolling layout a window stays maximised or fullscreen while its neighbours show. */
function isScrolledAside(client: HyprClient, monitor: Rect): boolean {
  return !client.floating && !contains(grown(monitor, ROUNDING), rectOf(client));
}

function readWindow(client: HyprClient, monitor: Rect, borderSize: number): DesktopWindow {
  const rect = rectOf(client);
  const mode = modeOf(client);
  const hasNoBorder = (mode & FULLSCREEN) !== 0;
  const fullscreen = hasNoBorder && area(intersection(rect, monitor)) > area(rect) / 2;
  const fillsItsPlace = !client.floating || mode !== 0;
  const whole = grown(rect, hasNoBorder ? 0 : borderSize);
  // A scrolling layout keeps tiles beyond their monitor's edge, where they do not show.
  const frame = fillsItsPlace ? intersection(whole, monitor) : whole;
  // The address is that of a large object on the heap, so its middle bits tell it from the others.
  const id = Number((BigInt(client.address) >> 4n) % BigInt(FIRST_BAR_ID));
  return { ...plainWindow(id, client.class, 'normal', frame), fillsItsPlace, fullscreen };
}

function tierOf({ pinned }: HyprClient, window: DesktopWindow, isSpecial: boolean): Tier {
  if (window.fullscreen) return Tier.Fullscreen;
  if (window.fillsItsPlace) return isSpecial ? Tier.SpecialTiled : Tier.Tiled;
  if (pinned) return Tier.Pinned;
  return isSpecial ? Tier.SpecialFloating : Tier.Floating;
}

/** A maximised or fullscreen window hides the rest of its workspace, but for those raised since. */
function withoutCovered(workspace: Placed[]): Placed[] {
  if (!workspace.some(({ hidesOthers }) => hidesOthers)) return workspace;
  return workspace.filter(({ client }) => modeOf(client) !== 0 || isRaised(client));
}

function isRaised(client: HyprClient): boolean {
  const told = client.allowedOverFullscreen ?? client.overFullscreen;
  return client.floating && (client.pinned || (told ?? client.focusHistoryID === 0));
}

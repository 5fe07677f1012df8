// The layout that toons see from inside the window that --id names.

import { translated, type Rect } from '../../../common/geometry.ts';
import type { DesktopWindow, Layout } from '../../contracts/layout.ts';
import { refreshRateAt } from '../../scene/refresh-rate.ts';
import type { XDisplay } from '../display/display.ts';
import type { HostWindow } from '../display/host-window.ts';
import type { Server } from '../display/server.ts';
import { getGeometry, getOrigin, getWindowAttributes, queryTree } from '../protocol/queries.ts';
import type { ScreenFacts } from './screen-facts.ts';

/** The window as the one monitor, and what lies over it; `null` once it is gone. */
export function layOutHost(
  { server, tree }: XDisplay,
  host: HostWindow,
  screen: ScreenFacts,
): Layout | null {
  const { x, root } = server;
  host.hasChanged = false;
  const pendingGeometry = getGeometry(x, host.window);
  const pendingAttributes = getWindowAttributes(x, host.window);
  const origin = getOrigin(x, host.window, root)();
  const geometry = pendingGeometry();
  const attributes = pendingAttributes();
  if (origin === null || geometry === null || attributes === null) return null;

  host.origin = origin;
  const local = (rect: Rect): Rect => translated(rect, -origin.x, -origin.y);
  const level = tree.order.indexOf(findTopLevel(server, host.window));
  const windows = tree.stack
    .filter(({ topLevel }) => tree.order.indexOf(topLevel) > level)
    .map(({ window }): DesktopWindow => {
      return { ...window, frame: local(window.frame), shape: window.shape?.map(local) ?? null };
    });
  const rect = { x: 0, y: 0, width: geometry.width, height: geometry.height };
  const rate = refreshRateAt({ ...rect, ...origin }, screen.monitors);
  const monitor = { name: 'window', rect, workArea: rect, scale: screen.scale, ...rate };
  return { monitors: attributes.viewable ? [monitor] : [], windows, isEmbedded: true };
}

function findTopLevel({ x, root }: Server, start: number): number {
  for (let window = start; ;) {
    const parent = queryTree(x, window)()?.parent ?? root;
    if (parent === root) return window;
    window = parent;
  }
}

// Asks the server all that matters about top-level windows, a batch of requests at a time.

import { translated, type Rect } from '../../../common/geometry.ts';
import { EventMask, selectEvents } from '../protocol/core.ts';
import {
  getGeometry,
  getOrigin,
  getProperty,
  getWindowAttributes,
  getWords,
  queryTree,
  type Geometry,
  type WindowAttributes,
} from '../protocol/queries.ts';
import { ShapeKind } from '../protocol/shape.ts';
import type { Server } from './server.ts';

/** Rectangles are from the top-level window's inside corner, so that a move changes none. */
export interface WindowDetails {
  /** The application's window, which is the top-level one itself if there is no frame. */
  readonly client: number;
  readonly clientRect: Rect;
  /** Empty unless a window manager has taken the window. */
  readonly wmState: readonly number[];
  readonly className: string;
  readonly types: readonly number[];
  readonly states: readonly number[];
  readonly workspace: number | undefined;
  /** Each is left, right, top, bottom; or empty. */
  readonly shadowExtents: readonly number[];
  readonly frameExtents: readonly number[];
  readonly shape: readonly Rect[] | null;
  /** Of a window with alpha, which shows little or nothing where it takes no clicks. */
  readonly clickableParts: readonly Rect[] | null;
  /** Its program asked for no title bar and no border. */
  readonly isBorderless: boolean;
  /** It belongs to another window, as a dialog does. */
  readonly isTransient: boolean;
  readonly isFadedOut: boolean;
  readonly saveUnder: boolean;
  readonly clickThrough: boolean;
  readonly asksToBeIgnored: boolean;
}

export interface TopLevel {
  readonly id: number;
  geometry: Geometry;
  readonly attributes: WindowAttributes;
  /** `null` for a window that cannot be seen. */
  readonly details: WindowDetails | null;
}

/** KWin's clients lie two windows deep in their frames; this leaves some to spare. */
const DEEPEST_CLIENT = 4;
/** Among the flags of _MOTIF_WM_HINTS. */
const SETS_DECORATIONS = 2;

/** The properties that `inspect` reads. */
export function inspectedAtoms({ atoms }: Server): number[] {
  return [
    atoms.WM_STATE,
    atoms.WM_CLASS,
    atoms.WM_TRANSIENT_FOR,
    atoms._MOTIF_WM_HINTS,
    atoms._NET_WM_WINDOW_TYPE,
    atoms._NET_WM_STATE,
    atoms._NET_WM_DESKTOP,
    atoms._GTK_FRAME_EXTENTS,
    atoms._NET_FRAME_EXTENTS,
    atoms._NET_WM_WINDOW_OPACITY,
    atoms.IGNORE_ME,
  ];
}

/** Do this before asking about a window, or a change in between would go unnoticed. */
export function watchWindow({ x }: Server, window: number): void {
  selectEvents(x, window, EventMask.PropertyChange | EventMask.StructureNotify);
}

/** Windows that have vanished meanwhile are left out. */
export function inspect(server: Server, ids: readonly number[]): TopLevel[] {
  const { x } = server;
  const found = ids
    .map((id) => ({ id, attributes: getWindowAttributes(x, id), geometry: getGeometry(x, id) }))
    .flatMap((pending) => {
      const attributes = pending.attributes();
      const geometry = pending.geometry();
      return attributes && geometry ? [{ id: pending.id, attributes, geometry }] : [];
    });
  const visible = found
    .filter(({ attributes }) => attributes.viewable && !attributes.inputOnly)
    .map(({ id }) => id);
  for (const id of visible) {
    watchWindow(server, id);
    server.shape.selectChanges(id);
  }
  const clients = findClients(server, visible);
  const details = new Map(visible.map((id) => [id, askDetails(server, id, clients.get(id) ?? id)]));
  return found.map((window) => ({ ...window, details: details.get(window.id)?.() ?? null }));
}

/** A client is the window in a frame that has WM_STATE. All frames are searched level by level. */
function findClients({ x, atoms }: Server, tops: readonly number[]): Map<number, number> {
  const clients = new Map<number, number>();
  let level = tops.map((top) => ({ top, window: top }));
  for (let depth = 0; depth <= DEEPEST_CLIENT && level.length > 0; depth++) {
    level = level
      .map(({ top, window }) => ({
        top,
        window,
        state: getProperty(x, window, atoms.WM_STATE),
        tree: queryTree(x, window),
      }))
      .flatMap(({ top, window, state, tree }) => {
        if (state() !== null && !clients.has(top)) clients.set(top, window);
        return (tree()?.children ?? []).map((child) => ({ top, window: child }));
      })
      .filter(({ top }) => !clients.has(top));
  }
  return clients;
}

function askDetails(server: Server, top: number, client: number): () => WindowDetails {
  const { x, atoms, shape } = server;
  if (client !== top) {
    watchWindow(server, client);
    shape.selectChanges(client);
  }
  const origin = getOrigin(x, client, top);
  const geometry = getGeometry(x, client);
  const attributes = getWindowAttributes(x, client);
  const wmState = getWords(x, client, atoms.WM_STATE);
  const wmClass = getProperty(x, client, atoms.WM_CLASS);
  const types = getWords(x, client, atoms._NET_WM_WINDOW_TYPE);
  const states = getWords(x, client, atoms._NET_WM_STATE);
  const workspace = getWords(x, client, atoms._NET_WM_DESKTOP);
  const shadowExtents = getWords(x, client, atoms._GTK_FRAME_EXTENTS);
  const frameExtents = getWords(x, client, atoms._NET_FRAME_EXTENTS);
  const owner = getWords(x, client, atoms.WM_TRANSIENT_FOR);
  const motifHints = getWords(x, client, atoms._MOTIF_WM_HINTS);
  const ignoreMe = getProperty(x, client, atoms.IGNORE_ME);
  const opacity = getWords(x, client, atoms._NET_WM_WINDOW_OPACITY);
  const isShaped = shape.hasBoundingShape(top);
  const bounding = shape.getRectangles(top, ShapeKind.Bounding);
  const input = shape.getRectangles(top, ShapeKind.Input);
  const clientInput = shape.getRectangles(client, ShapeKind.Input);
  return () => {
    const corner = origin() ?? { x: 0, y: 0 };
    const { width, height, depth } = geometry() ?? { width: 0, height: 0, depth: 0 };
    const clickable = clientInput()?.map((rect) => translated(rect, corner.x, corner.y)) ?? null;
    const outline = bounding();
    const [motifFlags, , decorations] = motifHints();
    return {
      client,
      clientRect: { ...corner, width, height },
      wmState: wmState(),
      className: wmClass()?.toString('latin1', 0, 80).split('\0')[0] ?? '',
      types: types(),
      states: states(),
      workspace: workspace()[0],
      shadowExtents: shadowExtents(),
      frameExtents: frameExtents(),
      shape: isShaped() ? outline : null,
      clickableParts: depth === 32 ? clickable : null,
      isBorderless: (motifFlags & SETS_DECORATIONS) !== 0 && decorations === 0,
      isTransient: owner().length > 0,
      isFadedOut: opacity()[0] === 0,
      saveUnder: attributes()?.saveUnder ?? false,
      clickThrough: input()?.length === 0,
      asksToBeIgnored: ignoreMe() !== null,
    };
  };
}

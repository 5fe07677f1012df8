// The root window's children, kept current by events. A plain move costs no request.

import type { DesktopWindow } from '../../contracts/layout.ts';
import { EventCode, EventMask, selectEvents } from '../protocol/core.ts';
import { queryTree } from '../protocol/queries.ts';
import { readRect } from '../protocol/rect-list.ts';
import { describe } from './describe.ts';
import { inspect, inspectedAtoms, type TopLevel } from './inspect.ts';
import type { Server } from './server.ts';
import { TOY_CLASS_NAME } from './toy-window.ts';

export interface StackedWindow {
  readonly topLevel: number;
  readonly window: DesktopWindow;
  /** It has put itself beneath the other windows, as a wallpaper does. */
  readonly liesLow: boolean;
  readonly isBorderless: boolean;
}

export class WindowTree {
  /** Bottom to top, mapped or not, ours included. */
  order: readonly number[] = [];
  /** Other programs' mapped windows, bottom to top. */
  stack: readonly StackedWindow[] = [];
  /** Counts the refreshes that found a change, so that each reader can tell what is new to it. */
  version = 0;
  private hasChanged = true;
  private readonly returnedWorkspaces: number[] = [];
  private readonly windows = new Map<number, TopLevel>();
  /** Kept so that a drag describes only the window that moves. */
  private descriptions = new WeakMap<TopLevel, DesktopWindow>();
  private readonly staleWindows = new Set<number>();
  private orderIsStale = true;
  private isFrozen = false;
  private readonly inspectedAtoms: readonly number[];

  /** Only while `isComposited` can a window be partly clear. */
  constructor(
    private readonly server: Server,
    private readonly isComposited: () => boolean,
  ) {
    this.inspectedAtoms = inspectedAtoms(server);
  }

  handle(code: number, event: Buffer): boolean {
    const { root, shape } = this.server;
    const reportedTo = event.readUInt32LE(4);
    if (code === EventCode.PropertyNotify) {
      this.handleProperty(reportedTo, event.readUInt32LE(8));
    } else if (code === shape.extension.firstEvent) {
      // Another toy's shape may change every frame.
      if (!this.windows.get(reportedTo)?.details?.asksToBeIgnored) this.markStale(reportedTo);
    } else if (code >= EventCode.CreateNotify && code <= EventCode.CirculateNotify) {
      if (reportedTo === root) this.handleChild(code, event.readUInt32LE(8), event);
      else if (!this.windows.has(reportedTo)) this.markStale(reportedTo);
    }
    return this.hasChanged;
  }

  invalidate(): void {
    this.descriptions = new WeakMap();
    this.hasChanged = true;
  }

  /** While frozen it hears of no window's properties, one of which many programs change at every key. */
  setFrozen(isFrozen: boolean): void {
    this.isFrozen = isFrozen;
    for (const { id, details } of this.windows.values()) {
      if (details === null) continue;
      // Inspecting a window selects its events again.
      this.staleWindows.add(id);
      if (!isFrozen) continue;
      for (const window of [id, details.client]) {
        selectEvents(this.server.x, window, EventMask.StructureNotify);
      }
    }
    this.hasChanged = !isFrozen;
  }

  /** Waits for the server if there is something to ask it. */
  refresh(): void {
    if (!this.hasChanged || this.isFrozen) return;
    const { x, root } = this.server;
    this.hasChanged = false;
    if (this.orderIsStale) {
      this.orderIsStale = false;
      this.order = queryTree(x, root)()!.children;
      const present = new Set(this.order);
      for (const id of this.windows.keys()) if (!present.has(id)) this.windows.delete(id);
    }
    const due = this.order.filter(
      (id) => !x.owns(id) && (this.staleWindows.has(id) || !this.windows.has(id)),
    );
    this.staleWindows.clear();
    for (const window of inspect(this.server, due)) {
      const before = this.windows.get(window.id);
      const workspace = window.details?.workspace;
      if (before?.details === null && workspace !== undefined)
        this.returnedWorkspaces.push(workspace);
      this.windows.set(window.id, window);
    }
    this.stack = this.describeAll();
    this.version++;
  }

  /** The workspaces of the windows that have come into view since the last call. */
  takeReturnedWorkspaces(): number[] {
    return this.returnedWorkspaces.splice(0);
  }

  /** Whether another instance of this program has windows here. */
  get hasSibling(): boolean {
    return [...this.windows.values()].some(
      ({ details }) => details?.asksToBeIgnored && details.className === TOY_CLASS_NAME,
    );
  }

  /**
   * Whether the user is picking a window with slop, as `maim -s` does. Other pickers ask X what is
   * under the pointer, but it goes by the windows' rectangles, and would always pick ours.
   */
  get hasWindowPicker(): boolean {
    return this.stack.some(({ window }) => window.label === 'slop');
  }

  private describeAll(): StackedWindow[] {
    const isComposited = this.isComposited();
    const { atoms, isRootless } = this.server;
    const others = this.order
      .map((id) => this.windows.get(id))
      .filter((each) => each !== undefined);
    const stack: StackedWindow[] = [];
    // A Wayland compositor shows unmanaged windows in front, wherever they are in X's stack.
    let isAtBottom = !isRootless;
    for (const [index, found] of others.entries()) {
      if (found.details === null) continue;
      const { states, isBorderless } = found.details;
      const window =
        this.descriptions.get(found) ?? describe(found, found.details, atoms, isComposited);
      this.descriptions.set(found, window);
      const isSunk: boolean = isAtBottom && window.role === 'popup' && wasLowered(index, others);
      const liesLow = isSunk || states.includes(atoms._NET_WM_STATE_BELOW);
      isAtBottom &&= liesLow || window.role === 'desktop' || window.unseen !== null;
      stack.push({ topLevel: found.id, window, liesLow, isBorderless });
    }
    return stack;
  }

  private handleProperty(window: number, atom: number): void {
    if (window !== this.server.root) {
      if (this.inspectedAtoms.includes(atom)) this.markStale(window);
    } else if (atom === this.server.atoms._NET_CLIENT_LIST) {
      this.markEmptyFramesStale();
    }
  }

  private handleChild(code: number, id: number, event: Buffer): void {
    if (id === this.server.root) return;
    if (this.server.x.owns(id)) return this.handleOwn(code, id, event);
    this.hasChanged = true;
    if (code === EventCode.ConfigureNotify) return this.handleConfigure(id, event);
    this.staleWindows.add(id);
    if (code !== EventCode.MapNotify && code !== EventCode.UnmapNotify) this.orderIsStale = true;
    if (code === EventCode.ReparentNotify) this.markEmptyFramesStale();
  }

  /** Ours may move every frame, and matter only for their place in the stack. */
  private handleOwn(code: number, id: number, event: Buffer): void {
    if (code === EventCode.ConfigureNotify) this.checkOrder(id, event);
    else if (code === EventCode.CreateNotify || code === EventCode.DestroyNotify)
      this.orderIsStale = true;
    this.hasChanged ||= this.orderIsStale;
  }

  private checkOrder(id: number, configureEvent: Buffer): void {
    const below = this.order[this.order.indexOf(id) - 1] ?? 0;
    if (configureEvent.readUInt32LE(12) !== below) this.orderIsStale = true;
  }

  private handleConfigure(id: number, event: Buffer): void {
    this.checkOrder(id, event);
    const window = this.windows.get(id);
    if (window === undefined) return;
    this.descriptions.delete(window);
    const before = window.geometry;
    window.geometry = { ...readRect(event, 16), border: event.readUInt16LE(24) };
    const { width, height } = window.geometry;
    if (width !== before.width || height !== before.height) this.staleWindows.add(id);
  }

  /** `id` is a top-level window or the client in one. */
  private markStale(id: number): void {
    for (const window of this.windows.values()) {
      if (window.id !== id && window.details?.client !== id) continue;
      this.staleWindows.add(window.id);
      this.hasChanged = true;
    }
  }

  /** A frame may be mapped before its client is put in it. */
  private markEmptyFramesStale(): void {
    for (const { id, details } of this.windows.values()) {
      if (details?.wmState.length === 0) this.markStale(id);
    }
  }
}

/**
 * On an empty desktop a locker is the lowest window to be seen, just as a wallpaper is. But it lies
 * above the many unmapped windows that a session has, and a wallpaper has lowered itself past them.
 * Where there are too few to tell by, a locker or a game is known by its listening for keys.
 */
function wasLowered(index: number, windows: readonly TopLevel[]): boolean {
  const isUnmapped = ({ details }: TopLevel): boolean => details === null;
  const beneath = windows.slice(0, index).filter(isUnmapped).length;
  const above = windows.length - index - 1;
  if (above !== beneath) return above > beneath;
  return (windows[index].attributes.allEventMasks & EventMask.KeyPress) === 0;
}

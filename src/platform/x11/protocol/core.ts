// Core requests that make, change and draw things.

import type { Rect } from '../../../common/geometry.ts';
import { MAX_REQUEST_WORDS, pair, type XConnection } from './connection.ts';

export enum EventMask {
  KeyPress = 0x1,
  ButtonPress = 0x4,
  ButtonRelease = 0x8,
  EnterWindow = 0x10,
  LeaveWindow = 0x20,
  ButtonMotion = 0x2000,
  Exposure = 0x8000,
  VisibilityChange = 0x10000,
  StructureNotify = 0x20000,
  SubstructureNotify = 0x80000,
  PropertyChange = 0x400000,
}

export enum EventCode {
  Error = 0,
  ButtonPress = 4,
  ButtonRelease = 5,
  MotionNotify = 6,
  EnterNotify = 7,
  LeaveNotify = 8,
  Expose = 12,
  VisibilityNotify = 15,
  CreateNotify = 16,
  DestroyNotify = 17,
  UnmapNotify = 18,
  MapNotify = 19,
  ReparentNotify = 21,
  ConfigureNotify = 22,
  CirculateNotify = 26,
  PropertyNotify = 28,
}

export enum PropertyType {
  Atom = 4,
  Cardinal = 6,
  String = 31,
}

export enum StackMode {
  Above,
  Below,
}

/** The part of a pointer event's state that tells which buttons are down. */
export const ANY_BUTTON = 0x1f00;
export const PARENT_RELATIVE = 1;
export const Z_PIXMAP = 2;

interface WindowValues {
  readonly backgroundPixmap?: number;
  readonly backgroundPixel?: number;
  readonly borderPixel?: number;
  readonly overrideRedirect?: 1;
  readonly saveUnder?: 1;
  readonly eventMask?: number;
  readonly colormap?: number;
}

const EVENT_MASK_BIT = 0x800;
/** In the order of their bits, which is the order that the values are sent in. */
const WINDOW_VALUE_BITS: readonly (readonly [keyof WindowValues, number])[] = [
  ['backgroundPixmap', 0x1],
  ['backgroundPixel', 0x2],
  ['borderPixel', 0x8],
  ['overrideRedirect', 0x200],
  ['saveUnder', 0x400],
  ['eventMask', EVENT_MASK_BIT],
  ['colormap', 0x2000],
];

export interface WindowPlan extends WindowValues {
  readonly parent: number;
  readonly rect: Rect;
  readonly border?: number;
  readonly inputOnly?: boolean;
  /** Both are the parent's unless given. */
  readonly depth?: number;
  readonly visual?: number;
}

function encodeValues(values: WindowValues): number[] {
  const given = WINDOW_VALUE_BITS.filter(([name]) => values[name] !== undefined);
  return [given.reduce((mask, [, bit]) => mask | bit, 0), ...given.map(([name]) => values[name]!)];
}

export function createWindow(x: XConnection, plan: WindowPlan): number {
  const window = x.newId();
  const { rect } = plan;
  x.send(1, plan.depth ?? 0, [
    window,
    plan.parent,
    pair(rect.x, rect.y),
    pair(rect.width, rect.height),
    pair(plan.border ?? 0, plan.inputOnly ? 2 : 1),
    plan.visual ?? 0,
    ...encodeValues(plan),
  ]);
  return window;
}

export function selectEvents(x: XConnection, window: number, eventMask: number): void {
  x.send(2, 0, [window, EVENT_MASK_BIT, eventMask]);
}

export function destroyWindow(x: XConnection, window: number): void {
  x.free(4, 0, window);
}

export function mapWindow(x: XConnection, window: number): void {
  x.send(8, 0, [window]);
}

export function unmapWindow(x: XConnection, window: number): void {
  x.send(10, 0, [window]);
}

export function moveWindow(x: XConnection, window: number, left: number, top: number): void {
  x.send(12, 0, [window, 0x3, left, top]);
}

export function moveAndResize(
  x: XConnection,
  window: number,
  left: number,
  top: number,
  size: number,
): void {
  const start = x.reserve(12, 0, 6);
  const { words } = x;
  words[start] = window;
  words[start + 1] = 0xf;
  words[start + 2] = left;
  words[start + 3] = top;
  words[start + 4] = size & 0xffff;
  words[start + 5] = size >> 16;
}

export function lowerWindow(x: XConnection, window: number): void {
  x.send(12, 0, [window, 0x40, StackMode.Below]);
}

export function raiseWindow(x: XConnection, window: number): void {
  x.send(12, 0, [window, 0x40, StackMode.Above]);
}

export function restack(x: XConnection, window: number, mode: StackMode, sibling: number): void {
  x.send(12, 0, [window, 0x60, sibling, mode]);
}

export function setProperty(
  x: XConnection,
  window: number,
  atom: number,
  type: number,
  value: string | readonly number[],
): void {
  if (typeof value !== 'string') {
    return x.send(18, 0, [window, atom, type, 32, value.length, ...value]);
  }
  x.send(18, 0, [window, atom, type, 8, value.length], Buffer.from(value, 'latin1'));
}

/** Tells the programs that draw on a window to draw this part again, and erases nothing. */
export function requestRepaint(x: XConnection, window: number, rect: Rect): void {
  const event = [EventCode.Expose, window, pair(rect.x, rect.y), pair(rect.width, rect.height)];
  x.send(25, 0, [window, EventMask.Exposure, ...event, 0, 0, 0, 0]);
}

export function createPixmap(x: XConnection, depth: number, width: number, height: number): number {
  const pixmap = x.newId();
  x.send(53, depth, [pixmap, x.setup.root, pair(width, height)]);
  return pixmap;
}

export function freePixmap(x: XConnection, pixmap: number): void {
  x.free(54, 0, pixmap);
}

export enum RasterOp {
  Clear = 0,
  Copy = 3,
  Xor = 6,
  Or = 7,
}

/** With graphics exposures off: every copy would otherwise be answered with an event. */
export function createGc(x: XConnection, drawable: number, op = RasterOp.Copy): number {
  const gc = x.newId();
  x.send(55, 0, [gc, drawable, 0x10001, op, 0]);
  return gc;
}

export function freeGc(x: XConnection, gc: number): void {
  x.free(60, 0, gc);
}

/** Paints the window's background. `corner` and `size` are pairs, as in all per-frame requests. */
export function clearArea(x: XConnection, window: number, corner: number, size: number): void {
  const start = x.reserve(61, 0, 3);
  x.words[start] = window;
  x.words[start + 1] = corner;
  x.words[start + 2] = size;
}

/** Sets a window's background, and paints it. With no pixmap it is black. */
export function paintBackground(x: XConnection, window: number, pixmap: number | null): void {
  const background = pixmap === null ? { backgroundPixel: 0 } : { backgroundPixmap: pixmap };
  x.send(2, 0, [window, ...encodeValues(background)]);
  clearArea(x, window, 0, 0);
}

/** Copies what the screen shows, with all its windows. */
export function copyScreen(x: XConnection, to: number, size: number): void {
  const [SUBWINDOW_MODE_AND_EXPOSURES, INCLUDE_INFERIORS] = [0x18000, 1];
  const gc = x.newId();
  x.send(55, 0, [gc, to, SUBWINDOW_MODE_AND_EXPOSURES, INCLUDE_INFERIORS, 0]);
  copyArea(x, x.setup.root, to, gc, 0, 0, size);
  freeGc(x, gc);
}

export function copyArea(
  x: XConnection,
  from: number,
  to: number,
  gc: number,
  fromCorner: number,
  toCorner: number,
  size: number,
): void {
  const start = x.reserve(62, 0, 6);
  const { words } = x;
  words[start] = from;
  words[start + 1] = to;
  words[start + 2] = gc;
  words[start + 3] = fromCorner;
  words[start + 4] = toCorner;
  words[start + 5] = size;
}

/** Uploads 32-bit pixels, in as many requests as that takes. */
export function putImage(x: XConnection, pixmap: number, width: number, pixels: Int32Array): void {
  const gc = createGc(x, pixmap);
  const rowsAtOnce = Math.floor((MAX_REQUEST_WORDS - 6) / width);
  for (let row = 0; row * width < pixels.length; row += rowsAtOnce) {
    const part = pixels.subarray(row * width, (row + rowsAtOnce) * width);
    const start = x.reserve(72, Z_PIXMAP, 5 + part.length);
    x.words.set([pixmap, gc, pair(width, part.length / width), pair(0, row), 32 << 8], start);
    x.words.set(part, start + 5);
  }
  freeGc(x, gc);
}

export function createColormap(x: XConnection, visual: number): number {
  const colormap = x.newId();
  x.send(78, 0, [colormap, x.setup.root, visual]);
  return colormap;
}

/** Moves the pointer by nothing, which tells whoever has grabbed it to look again at where it is. */
export function repeatPointerPlace(x: XConnection): void {
  x.send(41, 0, [0, 0, 0, 0, 0]);
}

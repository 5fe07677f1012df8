// Core requests that ask the server something.

import type { Rect } from '../../../common/geometry.ts';
import { pair, type XConnection, type Pending } from './connection.ts';
import { Z_PIXMAP } from './core.ts';
import { readRect } from './rect-list.ts';

export interface WindowAttributes {
  readonly visual: number;
  readonly inputOnly: boolean;
  readonly saveUnder: boolean;
  readonly viewable: boolean;
  readonly overrideRedirect: boolean;
  /** The events that any client has asked for. */
  readonly allEventMasks: number;
}

/** The position is the border's outer corner; the size is without the border. */
export interface Geometry extends Rect {
  readonly border: number;
}

export interface Extension {
  readonly opcode: number;
  readonly firstEvent: number;
}

const LONGEST_PROPERTY_WORDS = 0x40000;

export function readWords(bytes: Buffer, offset = 0, count = bytes.length >> 2): number[] {
  return Array.from({ length: count }, (_, index) => bytes.readUInt32LE(offset + 4 * index));
}

export function getWindowAttributes(x: XConnection, window: number): Pending<WindowAttributes> {
  x.send(3, 0, [window]);
  return x.expect((reply) => ({
    visual: reply.readUInt32LE(8),
    inputOnly: reply.readUInt16LE(12) === 2,
    saveUnder: reply[24] === 1,
    viewable: reply[26] === 2,
    overrideRedirect: reply[27] === 1,
    allEventMasks: reply.readUInt32LE(32),
  }));
}

export function getGeometry(x: XConnection, window: number): Pending<Geometry & { depth: number }> {
  x.send(14, 0, [window]);
  return x.expect((reply) => ({
    ...readRect(reply, 12),
    border: reply.readUInt16LE(20),
    depth: reply[1],
  }));
}

/** Children come bottom to top. */
export function queryTree(
  x: XConnection,
  window: number,
): Pending<{ parent: number; children: number[] }> {
  x.send(15, 0, [window]);
  return x.expect((reply) => ({
    parent: reply.readUInt32LE(12),
    children: readWords(reply, 32, reply.readUInt16LE(16)),
  }));
}

export function internAtom(x: XConnection, name: string): Pending<number> {
  x.send(16, 0, [name.length], Buffer.from(name, 'latin1'));
  return x.expect((reply) => reply.readUInt32LE(8));
}

export function getAtomName(x: XConnection, atom: number): Pending<string> {
  x.send(17, 0, [atom]);
  return x.expect((reply) => reply.toString('utf8', 32, 32 + reply.readUInt16LE(8)));
}

/** `null` too if the window has no such property. */
export function getProperty(x: XConnection, window: number, atom: number): Pending<Buffer> {
  x.send(20, 0, [window, atom, 0, 0, LONGEST_PROPERTY_WORDS]);
  return x.expect((reply) =>
    reply.readUInt32LE(8) === 0
      ? null
      : reply.subarray(32, 32 + (reply.readUInt32LE(16) * reply[1]) / 8),
  );
}

/** A property of 32-bit values; empty if there is none. */
export function getWords(x: XConnection, window: number, atom: number): () => number[] {
  const pending = getProperty(x, window, atom);
  return () => {
    const value = pending();
    return value === null ? [] : readWords(value);
  };
}

export function getSelectionOwner(x: XConnection, selection: number): Pending<number> {
  x.send(23, 0, [selection]);
  return x.expect((reply) => reply.readUInt32LE(8));
}

/** Where the inside of `window` starts, as seen from the inside of `from`. */
export function getOrigin(
  x: XConnection,
  window: number,
  from: number,
): Pending<{ x: number; y: number }> {
  x.send(40, 0, [window, from, 0]);
  return x.expect((reply) => ({ x: reply.readInt16LE(12), y: reply.readInt16LE(14) }));
}

/** The pixels of a drawable of the root's depth, in the server's own format. */
export function getImage(x: XConnection, drawable: number, rect: Rect): Pending<Buffer> {
  const planes = 2 ** x.setup.rootDepth - 1;
  x.send(73, Z_PIXMAP, [drawable, pair(rect.x, rect.y), pair(rect.width, rect.height), planes]);
  return x.expect((reply) => reply.subarray(32));
}

export function queryExtension(x: XConnection, name: string): Pending<Extension> {
  x.send(98, 0, [name.length], Buffer.from(name, 'latin1'));
  return x.expect((reply) => (reply[8] ? { opcode: reply[9], firstEvent: reply[10] } : null));
}

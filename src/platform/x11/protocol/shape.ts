// The SHAPE extension: windows that are not rectangles, to the eye or to the pointer.

import type { Rect } from '../../../common/geometry.ts';
import type { XConnection, Pending } from './connection.ts';
import type { Extension } from './queries.ts';
import { readRect, type RectList } from './rect-list.ts';

export enum ShapeKind {
  Bounding = 0,
  Input = 2,
}

export class Shape {
  constructor(
    private readonly x: XConnection,
    readonly extension: Extension,
  ) {}

  setRectangles(window: number, kind: ShapeKind, rects: RectList): void {
    const start = this.x.reserve(this.extension.opcode, 1, 3 + 2 * rects.count);
    this.x.words[start] = kind << 8;
    this.x.words[start + 1] = window;
    this.x.words[start + 2] = 0;
    rects.writeTo(this.x, start + 3);
  }

  setBoundingMask(window: number, bitmap: number): void {
    const start = this.x.reserve(this.extension.opcode, 2, 4);
    this.x.words[start] = ShapeKind.Bounding << 8;
    this.x.words[start + 1] = window;
    this.x.words[start + 2] = 0;
    this.x.words[start + 3] = bitmap;
  }

  selectChanges(window: number): void {
    this.x.send(this.extension.opcode, 6, [window, 1]);
  }

  hasBoundingShape(window: number): Pending<boolean> {
    this.x.send(this.extension.opcode, 5, [window]);
    return this.x.expect((reply) => reply[8] === 1);
  }

  /** The rectangles are measured from the window's inside corner. */
  getRectangles(window: number, kind: ShapeKind): Pending<Rect[]> {
    this.x.send(this.extension.opcode, 8, [window, kind]);
    return this.x.expect((reply) =>
      Array.from({ length: reply.readUInt32LE(8) }, (_, index) => readRect(reply, 32 + 8 * index)),
    );
  }
}

// The RENDER extension: blending sprites on the server.

import type { Rect } from '../../../common/geometry.ts';
import { pair, type XConnection } from './connection.ts';
import type { RectList } from './rect-list.ts';

export enum BlendOp {
  Source = 1,
  Over = 3,
}

export class Render {
  readonly argbFormat: number = 0;
  readonly bitFormat: number = 0;
  /** 0 if the server has no visual with alpha. */
  readonly argbVisual: number = 0;
  readonly formatOfVisual = new Map<number, number>();

  constructor(
    private readonly x: XConnection,
    private readonly opcode: number,
  ) {
    x.send(opcode, 0, [0, 11]);
    const version = x.expect(() => true);
    x.send(opcode, 1, []);
    const pending = x.expect((bytes) => bytes);
    version();
    const reply = pending()!;

    let offset = 32;
    for (let left = reply.readUInt32LE(8); left > 0; left--, offset += 28) {
      const depth = reply[offset + 5];
      const redShift = reply.readUInt16LE(offset + 8);
      const alphaMask = reply.readUInt16LE(offset + 22);
      const isArgb = depth === 32 && redShift === 16 && alphaMask === 0xff;
      if (isArgb) this.argbFormat ||= reply.readUInt32LE(offset);
      if (depth === 1 && alphaMask === 1) this.bitFormat ||= reply.readUInt32LE(offset);
    }
    for (let screen = 0; screen <= x.screenNumber; screen++) {
      let depths = reply.readUInt32LE(offset);
      for (offset += 8; depths > 0; depths--) {
        let visuals = reply.readUInt16LE(offset + 2);
        for (offset += 8; visuals > 0; visuals--, offset += 8) {
          if (screen !== x.screenNumber) continue;
          const visual = reply.readUInt32LE(offset);
          const format = reply.readUInt32LE(offset + 4);
          this.formatOfVisual.set(visual, format);
          if (format === this.argbFormat) this.argbVisual ||= visual;
        }
      }
    }
  }

  createPicture(drawable: number, format: number): number {
    const picture = this.x.newId();
    this.x.send(this.opcode, 4, [picture, drawable, format, 0]);
    return picture;
  }

  clipPicture(picture: number, { x, y, width, height }: Rect): void {
    this.x.send(this.opcode, 6, [picture, 0, pair(x, y), pair(width, height)]);
  }

  freePicture(picture: number): void {
    this.x.free(this.opcode, 7, picture);
  }

  blend(
    op: BlendOp,
    from: number,
    to: number,
    fromCorner: number,
    toCorner: number,
    size: number,
  ): void {
    const start = this.x.reserve(this.opcode, 8, 8);
    const { words } = this.x;
    words[start] = op;
    words[start + 1] = from;
    words[start + 2] = 0;
    words[start + 3] = to;
    words[start + 4] = fromCorner;
    words[start + 5] = 0;
    words[start + 6] = toCorner;
    words[start + 7] = size;
  }

  /** Makes the rectangles transparent. */
  wipe(picture: number, rects: RectList): void {
    const start = this.x.reserve(this.opcode, 26, 4 + 2 * rects.count);
    const { words } = this.x;
    words[start] = BlendOp.Source;
    words[start + 1] = picture;
    words[start + 2] = 0;
    words[start + 3] = 0;
    rects.writeTo(this.x, start + 4);
  }
}

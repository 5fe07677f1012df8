import { boundsOf, type Rect } from '../../../common/geometry.ts';
import { pair, type XConnection } from './connection.ts';

/** Rectangles in their wire form, two words each, in a buffer that is reused. */
export class RectList {
  count = 0;
  words = new Int32Array(64);

  add(x: number, y: number, width: number, height: number): void {
    if (2 * this.count === this.words.length) {
      const larger = new Int32Array(2 * this.words.length);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[2 * this.count] = pair(x, y);
    this.words[2 * this.count + 1] = pair(width, height);
    this.count++;
  }

  bounds(): Rect {
    const bytes = Buffer.from(this.words.buffer);
    return boundsOf(Array.from({ length: this.count }, (_, index) => readRect(bytes, 8 * index)));
  }

  writeTo(connection: XConnection, start: number): void {
    for (let index = 0; index < 2 * this.count; index++) {
      connection.words[start + index] = this.words[index];
    }
  }
}

export function readRect(bytes: Buffer, offset: number): Rect {
  return {
    x: bytes.readInt16LE(offset),
    y: bytes.readInt16LE(offset + 2),
    width: bytes.readUInt16LE(offset + 4),
    height: bytes.readUInt16LE(offset + 6),
  };
}

// Premultiplied ARGB pixels, blended by pixman: several times as fast as JavaScript, and on every
// desktop that has cairo, wlroots or Xwayland.

import * as koffi from 'koffi';
import type { Size } from '../../common/geometry.ts';
import { loadLibrary } from '../os/load-library.ts';

interface Pixman {
  create(
    format: number,
    width: number,
    height: number,
    bits: bigint | null,
    stride: number,
  ): bigint;
  bitsOf(image: bigint): bigint;
  release(image: bigint): void;
  composite(op: number, source: bigint, mask: null, target: bigint, ...numbers: number[]): void;
  fill(bits: bigint, ...numbers: number[]): void;
}

export const PIXEL_BYTES = 4;
const PACKAGES = 'libpixman-1-0 (Debian, Ubuntu) or pixman (Fedora, Arch)';
const A8R8G8B8 = 0x20028888;
const OVER = 3;
let loaded: Pixman | undefined;

export class Image {
  private readonly pixman = loadPixman();
  private readonly address: bigint;
  private readonly bits: bigint;

  /** On `memory`, which stays the caller's, or else on clear memory of its own. */
  constructor(
    readonly size: Size,
    memory: bigint | null = null,
  ) {
    const { width, height } = size;
    this.address = this.pixman.create(A8R8G8B8, width, height, memory, PIXEL_BYTES * width);
    this.bits = this.pixman.bitsOf(this.address);
  }

  /** They must not be touched after `close`. */
  get pixels(): Int32Array {
    return new Int32Array(koffi.view(this.bits, PIXEL_BYTES * this.size.width * this.size.height));
  }

  /** Lays `front` over it, cut at the edges. */
  draw(front: Image, x: number, y: number): void {
    const { width, height } = front.size;
    this.pixman.composite(OVER, front.address, null, this.address, 0, 0, 0, 0, x, y, width, height);
  }

  clear(x: number, y: number, width: number, height: number): void {
    const { size } = this;
    const left = Math.max(0, x);
    const top = Math.max(0, y);
    const across = Math.min(size.width, x + width) - left;
    const down = Math.min(size.height, y + height) - top;
    if (across <= 0 || down <= 0) return;
    this.pixman.fill(this.bits, size.width, 8 * PIXEL_BYTES, left, top, across, down, 0);
  }

  close(): void {
    this.pixman.release(this.address);
  }
}

export function loadPixman(): Pixman {
  if (loaded) return loaded;
  const library = loadLibrary('libpixman-1.so.0', PACKAGES);
  const ints = (count: number): string[] => Array<string>(count).fill('int');
  const images = ['void *', 'void *', 'void *'];
  return (loaded = {
    create: library.func('void *pixman_image_create_bits(int, int, int, void *, int)'),
    bitsOf: library.func('void *pixman_image_get_data(void *)'),
    release: library.func('int pixman_image_unref(void *)'),
    composite: library.func('pixman_image_composite32', 'void', ['int', ...images, ...ints(8)]),
    fill: library.func('pixman_fill', 'int', ['void *', ...ints(7)]),
  });
}

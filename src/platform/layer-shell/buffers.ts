// The buffers of one surface. Another is made only while the compositor holds all the rest.

import type { Size } from '../../common/geometry.ts';
import { shareMemory } from '../os/shared-memory.ts';
import type { Proxy } from '../wayland/proxy.ts';
import { BufferCanvas } from './canvas.ts';
import { Image, PIXEL_BYTES } from './image.ts';

/** One on the screen, one on its way off, and one to draw in. */
const MOST_BUFFERS = 3;
const ARGB8888 = 0;

interface SurfaceBuffer {
  readonly proxy: Proxy<'wl_buffer'>;
  readonly canvas: BufferCanvas;
  isHeld: boolean;
  unmap(): void;
}

const isFree = ({ isHeld }: SurfaceBuffer): boolean => !isHeld;

export class Buffers {
  private readonly all: SurfaceBuffer[] = [];

  constructor(
    private readonly shm: Proxy<'wl_shm'>,
    readonly size: Size,
    private readonly onRelease: () => void,
  ) {}

  get hasFree(): boolean {
    return this.all.length < MOST_BUFFERS || this.all.some(isFree);
  }

  /** It is the compositor's from now until that releases it. */
  take(): SurfaceBuffer {
    const buffer = this.all.find(isFree) ?? this.add();
    buffer.isHeld = true;
    return buffer;
  }

  close(): void {
    for (const { proxy, unmap } of this.all.splice(0)) {
      proxy.end('destroy');
      unmap();
    }
  }

  private add(): SurfaceBuffer {
    const { width, height } = this.size;
    const stride = PIXEL_BYTES * width;
    let pool!: Proxy<'wl_shm_pool'>;
    const memory = shareMemory(stride * height, (descriptor) => {
      pool = this.shm.create('createPool', 'wl_shm_pool', [descriptor, stride * height]);
    });
    const proxy = pool.create('createBuffer', 'wl_buffer', [0, width, height, stride, ARGB8888]);
    pool.end('destroy');
    const image = new Image(this.size, memory.address);
    const unmap = (): void => {
      image.close();
      memory.close();
    };
    const buffer = { proxy, canvas: new BufferCanvas(image), isHeld: false, unmap };
    proxy.on({
      release: () => {
        buffer.isHeld = false;
        this.onRelease();
      },
    });
    this.all.push(buffer);
    return buffer;
  }
}

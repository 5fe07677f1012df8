// Paints sprites on a buffer, and touches no pixels but theirs and those of the last frame.

import { SpriteBoxes } from '../drawing/sprite-boxes.ts';
import type { Image } from './image.ts';
import type { Placement } from './placement.ts';

export class BufferCanvas {
  private inked = new SpriteBoxes(0);

  /** `image` starts clear. */
  constructor(private readonly image: Image) {}

  /** Replaces whatever it showed. */
  paint(sprites: Placement): void {
    const { image } = this;
    const { count, x, y, width, height } = this.inked;
    for (let at = 0; at < count; at++) image.clear(x[at], y[at], width[at], height[at]);
    for (let at = 0; at < sprites.count; at++) {
      image.draw(sprites.pictures[at].image, sprites.x[at], sprites.y[at]);
    }
    this.remember(sprites);
  }

  private remember(sprites: SpriteBoxes): void {
    if (this.inked.capacity < sprites.capacity) this.inked = new SpriteBoxes(sprites.capacity);
    const { inked } = this;
    inked.count = sprites.count;
    inked.x.set(sprites.x);
    inked.y.set(sprites.y);
    inked.width.set(sprites.width);
    inked.height.set(sprites.height);
  }
}

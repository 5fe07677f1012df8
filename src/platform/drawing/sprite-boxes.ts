/** The rectangles that one frame's sprites paint, by their index in the draw list. */
export class SpriteBoxes {
  count = 0;
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** 0 for a blank frame. */
  readonly width: Int32Array;
  readonly height: Int32Array;

  constructor(readonly capacity: number) {
    this.x = new Int32Array(capacity);
    this.y = new Int32Array(capacity);
    this.width = new Int32Array(capacity);
    this.height = new Int32Array(capacity);
  }

  /** Whether any of a sprite lies in the rectangle with these edges. */
  shows(index: number, left: number, top: number, past: number, below: number): boolean {
    const x = this.x[index];
    const y = this.y[index];
    const width = this.width[index];
    return width > 0 && x < past && y < below && x + width > left && y + this.height[index] > top;
  }
}

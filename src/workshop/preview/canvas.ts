import { cornerOf, type Bitmap, type Sheet } from '../../assets/theme.ts';
import { bottom, intersection, right, type Rect } from '../../common/geometry.ts';
import { glyphsOf } from './font.ts';

/** An opaque picture to draw on. Colours are 0xrrggbb; whatever falls outside is clipped. */
export class Canvas implements Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;

  constructor(width: number, height: number, colour: number) {
    this.width = width;
    this.height = height;
    const rgba = Uint8Array.of(colour >> 16, colour >> 8, colour, 255);
    this.pixels = Buffer.alloc(width * height * 4, rgba);
  }

  clip(rect: Rect): Rect {
    return intersection(rect, { x: 0, y: 0, width: this.width, height: this.height });
  }

  fill(rect: Rect, colour: number, alpha: number = 255): void {
    const area = this.clip(rect);
    for (let y = area.y; y < bottom(area); y++) {
      for (let x = area.x; x < right(area); x++) this.blend(x, y, colour, alpha);
    }
  }

  /** The corners are smoothed. A square with half its side for a radius is a disc. */
  fillRounded(rect: Rect, radius: number, colour: number, alpha: number = 255): void {
    const area = this.clip(rect);
    for (let y = area.y; y < bottom(area); y++) {
      const dy = Math.max(0, rect.y + radius - y - 0.5, y + 0.5 + radius - bottom(rect));
      for (let x = area.x; x < right(area); x++) {
        const dx = Math.max(0, rect.x + radius - x - 0.5, x + 0.5 + radius - right(rect));
        const cover = Math.min(1, radius + 0.5 - Math.sqrt(dx * dx + dy * dy));
        if (cover > 0) this.blend(x, y, colour, alpha * cover);
      }
    }
  }

  /** Draws the `part` of an image with its top left at x, y. */
  draw(image: Bitmap, part: Rect, x: number, y: number): void {
    const area = this.clip({ ...part, x, y });
    const { pixels } = image;
    for (let row = area.y; row < bottom(area); row++) {
      let from = ((part.y + row - y) * image.width + part.x + area.x - x) * 4;
      for (let column = area.x; column < right(area); column++, from += 4) {
        if (pixels[from + 3] === 0) continue;
        const colour = (pixels[from] << 16) | (pixels[from + 1] << 8) | pixels[from + 2];
        this.blend(column, row, colour, pixels[from + 3]);
      }
    }
  }

  drawCell(sheet: Sheet, cell: number, x: number, y: number): void {
    const { image, width, height } = sheet;
    this.draw(image, { ...cornerOf(sheet, cell), width, height }, x, y);
  }

  /** A line one pixel wide, just inside the rectangle. */
  outline(rect: Rect, colour: number, alpha: number): void {
    const { x, y, height } = rect;
    for (const top of [y, bottom(rect) - 1])
      this.fill({ ...rect, y: top, height: 1 }, colour, alpha);
    for (const left of [x, right(rect) - 1])
      this.fill({ x: left, y: y + 1, width: 1, height: height - 2 }, colour, alpha);
  }

  /** `size` is the side of one dot of the font. */
  write(text: string, x: number, y: number, size: number, colour: number): void {
    for (const { width, rows } of glyphsOf(text)) {
      rows.forEach((dots, row) => {
        for (let column = 0; column < width; column++) {
          if (dots[column] !== '#') continue;
          this.fill({ x: x + column * size, y: y + row * size, width: size, height: size }, colour);
        }
      });
      x += (width + 1) * size;
    }
  }

  private blend(x: number, y: number, colour: number, alpha: number): void {
    const { pixels } = this;
    const at = (y * this.width + x) * 4;
    const share = alpha / 255;
    pixels[at] += ((colour >> 16) - pixels[at]) * share + 0.5;
    pixels[at + 1] += (((colour >> 8) & 255) - pixels[at + 1]) * share + 0.5;
    pixels[at + 2] += ((colour & 255) - pixels[at + 2]) * share + 0.5;
  }
}

export function textWidth(text: string, size: number): number {
  return glyphsOf(text).reduce((sum, { width }) => sum + (width + 1) * size, 0);
}

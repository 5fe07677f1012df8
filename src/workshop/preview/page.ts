// A page of labelled cards, which are laid out like words in lines.

import { LIMITS } from '../../assets/limits.ts';
import type { Point, Size } from '../../common/geometry.ts';
import { UserError } from '../../common/user-error.ts';
import { Canvas, textWidth } from './canvas.ts';
import { FONT_HEIGHT } from './font.ts';

const PAPER = 0xf7f8fa;
const INK = 0x1d2733;
export const FAINT_INK = 0x66727f;
const RULE = 0xcfd6de;

export const MARGIN = 24;
const CARD_GAP = 28;
const LABEL_SIZE = 2;
const LABEL_HEIGHT = FONT_HEIGHT * LABEL_SIZE + 5;
const LONGEST_NAME = 40;

type Stroke = (canvas: Canvas) => void;

/** Painting waits until the page's height is known. */
export class Page {
  private readonly strokes: Stroke[] = [];
  private x = MARGIN;
  private y = MARGIN;
  private lineHeight = 0;
  /** The right edge of all that is placed; the page is trimmed to it. */
  private used = 0;

  constructor(readonly width: number) {}

  heading(fullName: string, note: string, size: number): void {
    const name = fullName.slice(0, LONGEST_NAME);
    const width = textWidth(`${name}  `, size) + textWidth(note, LABEL_SIZE);
    const { x, y } = this.placeAlone(width, FONT_HEIGHT * size - 4);
    this.label(name, size, note, x, y);
  }

  rule(): void {
    const { x, y } = this.placeAlone(0, 1);
    this.strokes.push((canvas) => canvas.fill({ x, y, width: this.used - x, height: 2 }, RULE));
  }

  /** `paint` draws what goes under the label, from the corner that it is given. */
  card(
    name: string,
    note: string,
    size: Size,
    paint: (canvas: Canvas, corner: Point) => void,
  ): void {
    const { x, y } = this.place(
      Math.max(size.width, textWidth(`${name}   ${note}`, LABEL_SIZE)),
      LABEL_HEIGHT + size.height,
    );
    this.label(name, LABEL_SIZE, note, x, y);
    this.strokes.push((canvas) => paint(canvas, { x, y: y + LABEL_HEIGHT }));
  }

  paint(): Canvas {
    const height = this.y + this.lineHeight + MARGIN;
    const width = this.used + MARGIN;
    if (width * height > LIMITS.themePixels) {
      throw new UserError(
        `the contact sheet would be ${width}x${height} pixels, past the limit of ` +
          `${LIMITS.themePixels}; use a smaller --scale`,
      );
    }
    const canvas = new Canvas(width, height, PAPER);
    for (const stroke of this.strokes) stroke(canvas);
    return canvas;
  }

  private label(name: string, size: number, note: string, x: number, y: number): void {
    const baselineShift = (FONT_HEIGHT - 2) * (size - LABEL_SIZE);
    this.strokes.push((canvas) => {
      canvas.write(name, x, y, size, INK);
      canvas.write(
        note,
        x + textWidth(`${name}  `, size),
        y + baselineShift,
        LABEL_SIZE,
        FAINT_INK,
      );
    });
  }

  /** Finds a place on a line of its own. */
  private placeAlone(width: number, height: number): Point {
    if (this.x > MARGIN) this.x = Infinity;
    const corner = this.place(width, height);
    this.x = Infinity;
    return corner;
  }

  private place(width: number, height: number): Point {
    if (this.x > MARGIN && this.x + width > this.width - MARGIN) {
      this.x = MARGIN;
      this.y += this.lineHeight + CARD_GAP / 2;
      this.lineHeight = 0;
    }
    const corner = { x: this.x, y: this.y };
    this.used = Math.max(this.used, this.x + width);
    this.x += width + CARD_GAP;
    this.lineHeight = Math.max(this.lineHeight, height);
    return corner;
  }
}

// Every frame of a theme on one labelled page, cut as the engine will cut it.

import { LIMITS } from '../../assets/limits.ts';
import { asGrid } from '../../assets/packing.ts';
import {
  ACTIVITY_NAMES,
  isNewActivity,
  type ActivityDefinition,
  type Bitmap,
  type Theme,
} from '../../assets/theme.ts';
import { cellOf } from '../../common/draw-list.ts';
import type { Rect } from '../../common/geometry.ts';
import { UserError } from '../../common/user-error.ts';
import { counted } from '../../common/wording.ts';
import { Canvas, textWidth } from './canvas.ts';
import { FONT_HEIGHT } from './font.ts';

const PAPER = 0xf7f8fa;
const INK = 0x1d2733;
const FAINT_INK = 0x66727f;
const RULE = 0xcfd6de;
/** Mid tones, on which both a dark outline and a white belly show. */
const CHECKS = [0xb4c6d6, 0xc2d2df];
const INTRO_CHECKS = [0xb2d2b4, 0xc1dcc3];
const OUTRO_CHECKS = [0xdcc4ac, 0xe4d1bd];
const CHECK_SIDE = 8;

const USUAL_PAGE_WIDTH = 1280;
const WALKERS_ACROSS = 24;
const MARGIN = 24;
const FRAME_GAP = 2;
const CARD_GAP = 28;
const LABEL_SIZE = 2;
const LABEL_HEIGHT = FONT_HEIGHT * LABEL_SIZE + 5;
const LONGEST_NAME = 40;

type Stroke = (canvas: Canvas) => void;

export function contactSheet(theme: Theme, scale: number): Bitmap {
  const page = new Page(pageWidth(theme));
  const scaleNote = scale === 1 ? '' : `, at scale ${scale}`;
  page.heading(theme.name, `delay ${theme.delay} ms${scaleNote}`, 4);
  for (const { name, number, temper, activities } of theme.toons) {
    page.rule();
    page.heading(name, `number ${number}${temper ? `, temper ${temper}` : ''}`, 3);
    for (const activityName of ACTIVITY_NAMES) {
      const activity = activities[activityName];
      if (activity) page.card(activityName, activity);
    }
  }
  return page.paint();
}

function pageWidth({ toons }: Theme): number {
  const frames = toons.flatMap(({ activities }) => Object.values(activities));
  return Math.max(
    USUAL_PAGE_WIDTH,
    Math.min(4 * USUAL_PAGE_WIDTH, WALKERS_ACROSS * toons[0].activities.walker.width),
    ...frames.map(({ width }) => width + FRAME_GAP + 2 * MARGIN),
  );
}

/** Lays cards out like words in lines. Painting waits until the page's height is known. */
class Page {
  private readonly width: number;
  private readonly strokes: Stroke[] = [];
  private x = MARGIN;
  private y = MARGIN;
  private lineHeight = 0;
  /** The right edge of all that is placed; the page is trimmed to it. */
  private used = 0;

  constructor(width: number) {
    this.width = width;
  }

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

  card(name: string, activity: ActivityDefinition): void {
    const { width, height, frames, directions, hold = 1 } = activity;
    const grid = asGrid(activity);
    const [across, down] = [width + FRAME_GAP, height + FRAME_GAP];
    const lines = Math.ceil(frames / Math.floor((this.width - 2 * MARGIN) / across));
    const columns = Math.ceil(frames / lines);
    const note = describe(name, activity);
    const { x, y } = this.place(
      Math.max(columns * across, textWidth(`${name}   ${note}`, LABEL_SIZE)),
      LABEL_HEIGHT + lines * directions * down,
    );
    this.label(name, LABEL_SIZE, note, x, y);
    this.strokes.push((canvas) => {
      for (let cell = 0; cell < frames * directions; cell++) {
        const [frame, direction] = [cell % frames, Math.floor(cell / frames)];
        const line = direction * lines + Math.floor(frame / columns);
        const [left, top] = [x + (frame % columns) * across, y + LABEL_HEIGHT + line * down];
        paintChecks(canvas, { x: left, y: top, width, height }, checksFor(activity, frame));
        canvas.drawFrame(grid, cellOf(frames, hold, frame, direction), left, top);
      }
    });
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

  /** On a line of its own. */
  private placeAlone(width: number, height: number): { x: number; y: number } {
    if (this.x > MARGIN) this.x = Infinity;
    const corner = this.place(width, height);
    this.x = Infinity;
    return corner;
  }

  private place(width: number, height: number): { x: number; y: number } {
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

function describe(name: string, activity: ActivityDefinition): string {
  const {
    width,
    height,
    intro = 0,
    outro = 0,
    speed,
    acceleration,
    terminalVelocity,
    loop,
  } = activity;
  const frames = activity.frames - intro - outro;
  const parts = [`${width}x${height}`, counted(frames, 'frame')];
  if (intro > 0) parts.push(`intro ${intro}`);
  if (outro > 0) parts.push(`outro ${outro}`);
  const speedsUp = acceleration > 0 && terminalVelocity > speed;
  if (speedsUp) parts.push(`speed ${speed} to ${terminalVelocity}`);
  else if (speed > 0) parts.push(`speed ${speed}`);
  if (name.startsWith('action') || (isNewActivity(name) && loop !== 0)) parts.push(`loop ${loop}`);
  return parts.join(', ');
}

function checksFor({ frames, intro = 0, outro = 0 }: ActivityDefinition, frame: number): number[] {
  if (frame >= frames - outro) return OUTRO_CHECKS;
  return frame >= frames - outro - intro ? INTRO_CHECKS : CHECKS;
}

function paintChecks(canvas: Canvas, { x, y, width, height }: Rect, colours: number[]): void {
  for (let top = 0; top < height; top += CHECK_SIDE) {
    for (let left = 0; left < width; left += CHECK_SIDE) {
      const check = {
        x: x + left,
        y: y + top,
        width: Math.min(CHECK_SIDE, width - left),
        height: Math.min(CHECK_SIDE, height - top),
      };
      canvas.fill(check, colours[((left + top) / CHECK_SIDE) % 2]);
    }
  }
}

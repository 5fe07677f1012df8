// Every frame of a theme on one labelled page, as the engine will cut and play it.

import { ACTIVITIES, inTableOrder, kindOf } from '../../assets/activities.ts';
import {
  cellOf,
  TIMELINE_PARTS,
  type ActivityDefinition,
  type Bitmap,
  type Frame,
  type Theme,
  type TimelinePart,
} from '../../assets/theme.ts';
import {
  area,
  formatRect,
  mirroredIn,
  translated,
  type Point,
  type Rect,
} from '../../common/geometry.ts';
import { counted } from '../../common/wording.ts';
import { textWidth, type Canvas } from './canvas.ts';
import { FONT_HEIGHT } from './font.ts';
import { FAINT_INK, MARGIN, Page } from './page.ts';

/** Mid tones, on which both a dark outline and a white belly show. */
const CHECKS: Readonly<Record<TimelinePart, readonly number[]>> = {
  cycle: [0xb4c6d6, 0xc2d2df],
  intro: [0xb2d2b4, 0xc1dcc3],
  outro: [0xdcc4ac, 0xe4d1bd],
};
const CHECK_SIDE = 8;
const BODY_COLOUR = 0xe0208c;
const BODY_ALPHA = 170;

const USUAL_PAGE_WIDTH = 1280;
const WALKERS_ACROSS = 24;
const FRAME_GAP = 2;
const CAPTION_HEIGHT = FONT_HEIGHT + 1;

export function contactSheet(theme: Theme): Bitmap {
  const page = new Page(pageWidth(theme));
  const scaleNote = theme.scale === 1 ? '' : `, at scale ${theme.scale}`;
  page.heading(theme.name, `delay ${theme.delay} ms${scaleNote}`, 4);
  for (const { name, number, temper, activities } of theme.toons) {
    page.rule();
    page.heading(name, `number ${number}${temper ? `, temper ${temper}` : ''}`, 3);
    for (const id of inTableOrder(Object.keys(activities)))
      addCard(page, id, activities[id], theme.delay);
  }
  return page.paint();
}

function pageWidth({ toons }: Theme): number {
  const activities = toons.flatMap((toon) => Object.values(toon.activities));
  return Math.max(
    USUAL_PAGE_WIDTH,
    Math.min(4 * USUAL_PAGE_WIDTH, WALKERS_ACROSS * (toons[0].activities.walker?.sheet.width ?? 0)),
    ...activities.map(({ sheet }) => sheet.width + FRAME_GAP + 2 * MARGIN),
  );
}

function addCard(page: Page, id: string, activity: ActivityDefinition, delay: number): void {
  const { sheet, timeline, name } = activity;
  const frames = TIMELINE_PARTS.flatMap((part) =>
    timeline[part].map((frame) => ({
      part,
      picture: frame.picture,
      caption: captionOf(frame, delay),
    })),
  );
  const captionWidth = Math.max(
    0,
    ...frames.flatMap(({ caption }) => caption.map((line) => textWidth(line, 1))),
  );
  const captionHeight = CAPTION_HEIGHT * Math.max(...frames.map(({ caption }) => caption.length));
  const across = Math.max(sheet.width, captionWidth) + FRAME_GAP;
  const down = sheet.height + FRAME_GAP + captionHeight;
  const lines = Math.ceil(frames.length / Math.floor((page.width - 2 * MARGIN) / across));
  const columns = Math.ceil(frames.length / lines);
  const size = { width: columns * across, height: lines * sheet.directions * down };
  page.card(name === id ? id : `${id} ${name}`, describe(id, activity), size, (canvas, corner) => {
    for (let direction = 0; direction < sheet.directions; direction++) {
      frames.forEach(({ part, picture, caption }, index) => {
        const x = corner.x + (index % columns) * across;
        const y = corner.y + (direction * lines + Math.floor(index / columns)) * down;
        paintChecks(canvas, { x, y, width: sheet.width, height: sheet.height }, CHECKS[part]);
        canvas.drawCell(sheet, cellOf(sheet, picture, direction), x, y);
        outlineBody(canvas, activity, direction, { x, y });
        caption.forEach((line, row) =>
          canvas.write(line, x, y + sheet.height + 1 + row * CAPTION_HEIGHT, 1, FAINT_INK),
        );
      });
    }
  });
}

const hasOwnBody = ({ body, sheet }: ActivityDefinition): boolean =>
  area(body) < sheet.width * sheet.height;

function outlineBody(
  canvas: Canvas,
  activity: ActivityDefinition,
  direction: number,
  { x, y }: Point,
): void {
  if (!hasOwnBody(activity)) return;
  const { body, sheet } = activity;
  const box = direction === 0 ? body : mirroredIn(body, sheet.width);
  canvas.outline(translated(box, x, y), BODY_COLOUR, BODY_ALPHA);
}

const rounded = (value: number): number => Number(value.toFixed(2));

/** The lines under a frame, which say only what is unusual about it. */
function captionOf({ duration, move, shift }: Frame, delay: number): string[] {
  return [
    ...(duration === delay ? [] : [`${duration} ms`]),
    ...(move === null ? [] : [`move ${rounded(move)}`]),
    ...(shift.x === 0 && shift.y === 0 ? [] : [`shift ${shift.x},${shift.y}`]),
  ];
}

function describe(id: string, activity: ActivityDefinition): string {
  const { sheet, timeline, speed, acceleration, terminalVelocity, loop, weight } = activity;
  const { travel, usualLoop, classicNumbers } = ACTIVITIES[kindOf(id)!];
  const parts = [`${sheet.width}x${sheet.height}`, counted(timeline.cycle.length, 'frame')];
  if (timeline.intro.length > 0) parts.push(`intro ${timeline.intro.length}`);
  if (timeline.outro.length > 0) parts.push(`outro ${timeline.outro.length}`);
  if (hasOwnBody(activity)) parts.push(`body ${formatRect(activity.body)}`);
  const speedsUp = acceleration > 0 && terminalVelocity > speed;
  if (travel && speedsUp) parts.push(`speed ${rounded(speed)} to ${rounded(terminalVelocity)}`);
  else if (travel && speed > 0) parts.push(`speed ${rounded(speed)}`);
  if (classicNumbers || (usualLoop && loop !== 0)) parts.push(`loop ${loop}`);
  if (weight !== 1) parts.push(`weight ${weight}`);
  return parts.join(', ');
}

function paintChecks(
  canvas: Canvas,
  { x, y, width, height }: Rect,
  colours: readonly number[],
): void {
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

// Brings a fitted activity to the size of the screen, and turns all its lengths to face left.

import { mirroredIn, type Rect, type Size } from '../common/geometry.ts';
import type { FittedActivity } from './fit-activity.ts';
import type { ActivityDefinition, Frame, Sheet } from './theme.ts';

/** Only the pictures are rounded to whole pixels. Speeds keep their fractions, or feet would slide. */
export function scaleActivity(
  id: string,
  { declared, layout, body, timeline }: FittedActivity,
  sheet: Sheet,
  scale: number,
): ActivityDefinition {
  const { name = id, weight = 1, every, properties } = declared;
  const isDrawnRight = layout.faces === 'right';
  const scaleFrame = ({ picture, duration, move, shift }: Frame): Frame => ({
    picture,
    duration,
    move: move === null ? null : move * scale,
    shift: {
      x: wholePixels(shift.x * (isDrawnRight ? -scale : scale)),
      y: wholePixels(shift.y * scale),
    },
  });
  const box = scaleBox(body, layout, sheet);
  return {
    name,
    weight,
    every,
    sheet,
    body: isDrawnRight ? mirroredIn(box, sheet.width) : box,
    timeline: {
      cycle: timeline.cycle.map(scaleFrame),
      intro: timeline.intro.map(scaleFrame),
      outro: timeline.outro.map(scaleFrame),
    },
    speed: properties.speed * scale,
    acceleration: properties.acceleration * scale,
    terminalVelocity: properties.terminal_velocity * scale,
    loop: properties.loop,
  };
}

/** Rounding alone can give -0, which V8 treats as a fraction in every sum that it meets. */
const wholePixels = (length: number): number => Math.round(length) | 0;

/** Each margin is rounded by itself, so that a body in the middle of its frame stays there. */
function scaleBox(box: Rect, from: Size, to: Size): Rect {
  const [x, width] = scaleSpan(box.x, box.width, from.width, to.width);
  const [y, height] = scaleSpan(box.y, box.height, from.height, to.height);
  return { x, y, width, height };
}

function scaleSpan(start: number, length: number, from: number, to: number): [number, number] {
  const after = Math.min(to - 1, wholePixels(((from - start - length) * to) / from));
  const before = Math.min(to - 1 - after, wholePixels((start * to) / from));
  return [before, to - before - after];
}

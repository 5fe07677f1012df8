// Films one activity from near by: its way in, its cycle and its way out, facing each way.

import { wholeOf } from '../../assets/bitmaps.ts';
import {
  cellOf,
  durationOf,
  wayOutOf,
  type ActivityDefinition,
  type Frame,
  type Theme,
} from '../../assets/theme.ts';
import { bottom } from '../../common/geometry.ts';
import { Canvas } from './canvas.ts';
import { GifWriter } from './gif-writer.ts';

const SKY = 0x9ccbef;
const LEDGE = 0x39414f;
const MARGIN = 12;
const MOST_TOONS = 6;
/** With a way in or out, the cycle repeats for about this long between them. */
const CYCLING_MS = 1500;
const MOST_STEPS = 500;

/** Each toon of the theme must have just that activity. The film loops. */
export function filmCloseUp({ toons, delay }: Theme): Uint8Array {
  const activities = toons.slice(0, MOST_TOONS).map((toon) => Object.values(toon.activities)[0]);
  const floor = MARGIN + Math.max(...activities.map(({ body }) => bottom(body)));
  const below = Math.max(...activities.map(({ sheet, body }) => sheet.height - bottom(body)));
  let width = MARGIN;
  const actors = activities.flatMap((activity) =>
    Array.from({ length: activity.sheet.directions }, (_, direction) => {
      const x = width;
      width += activity.sheet.width + MARGIN;
      return { activity, direction, x, frames: playedFrames(activity) };
    }),
  );
  const backdrop = new Canvas(width, floor + below + MARGIN, SKY);
  const whole = wholeOf(backdrop);
  backdrop.fill({ ...whole, y: floor }, LEDGE);

  const gif = new GifWriter([[backdrop], activities.map(({ sheet }) => sheet.image)], delay);
  const canvas = new Canvas(width, backdrop.height, SKY);
  const length = Math.max(...actors.map(({ frames }) => durationOf(frames)));
  for (let step = 0; step < Math.min(MOST_STEPS, Math.ceil(length / delay)); step++) {
    canvas.pixels.set(backdrop.pixels);
    for (const {
      activity: { sheet, body },
      direction,
      x,
      frames,
    } of actors) {
      const { picture, shift } = frameAt(frames, step * delay);
      const left = x + (direction === 0 ? shift.x : -shift.x);
      canvas.drawCell(
        sheet,
        cellOf(sheet, picture, direction),
        left,
        floor - bottom(body) + shift.y,
      );
    }
    gif.add(canvas, [whole]);
  }
  return gif.finish();
}

function playedFrames({ timeline }: ActivityDefinition): Frame[] {
  const { intro, cycle } = timeline;
  const wayOut = wayOutOf(timeline);
  const rounds = wayOut.length > 0 ? Math.ceil(CYCLING_MS / durationOf(cycle)) : 1;
  return [...intro, ...Array.from({ length: rounds }, () => cycle).flat(), ...wayOut];
}

function frameAt(frames: readonly Frame[], time: number): Frame {
  let left = time % durationOf(frames);
  return frames.find(({ duration }) => (left -= duration) < 0)!;
}

// Works out an activity's timeline from what it declares, and from the pictures that its sheet holds.

import { counted, quoted } from '../common/wording.ts';
import type { DeclaredActivity, DeclaredFrames, Timing } from './config-reader.ts';
import type { Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import type { Frame, Timeline, TimelinePart } from './theme.ts';

/** The first row of an activity's sheet. */
export interface SheetRow {
  readonly pixmap: Word;
  /** How many pictures it holds. */
  readonly pictures: number;
  /** How many of them `frames` takes. */
  readonly frames: number;
  /** How long each picture lasts, as far as its own file says. */
  readonly durations: readonly number[];
}

const NO_SHIFT = { x: 0, y: 0 };

/**
 * A part with no `show` has the sheet's pictures in turn: first those of `frames`, then of `intro`,
 * then of `outro`. Lengths are still the sheet's own, and shifts are as its first row faces.
 */
export function fitTimeline(
  declared: DeclaredActivity,
  row: SheetRow,
  delay: number,
  report: Report,
): Timeline {
  const frameOf = (picture: number, own: Timing = {}): Frame => ({
    picture,
    duration: own.duration ?? declared.duration ?? row.durations[picture] ?? delay,
    move: own.move ?? declared.move ?? null,
    shift: own.shift ?? declared.shift ?? NO_SHIFT,
  });
  const framesOf = (part: TimelinePart, first: number, count: number): Frame[] => {
    const shows = declared.shows.filter((show) => show.part === part);
    const shown = listShown(shows, row, frameOf, report);
    if (shown.length > 0) return shown;
    return Array.from({ length: count }, (_, index) => frameOf(first + index));
  };
  const { intro, outro } = fitExtraFrames(declared, row, report);
  return {
    cycle: framesOf('cycle', 0, row.frames),
    intro: framesOf('intro', row.frames, intro),
    outro: framesOf('outro', row.frames + intro, outro),
  };
}

/** The intro and outro, if the sheet holds them after the frames that repeat. */
function fitExtraFrames(
  { intro = 0, outro = 0 }: DeclaredActivity,
  { pixmap, pictures, frames }: SheetRow,
  report: Report,
): { intro: number; outro: number } {
  const spare = pictures - frames;
  if (intro + outro <= spare) return { intro, outro };
  const room = `${quoted(pixmap.text)} holds ${spare} frames after its first ${frames}`;
  report.warn(pixmap, `${room}, and the intro and outro need ${intro + outro}; they are left out`);
  return { intro: 0, outro: 0 };
}

function listShown(
  shows: readonly DeclaredFrames[],
  { pixmap, pictures }: SheetRow,
  frameOf: (picture: number, timing: Timing) => Frame,
  report: Report,
): Frame[] {
  const shown: Frame[] = [];
  for (const show of shows) {
    if (show.ranges.some(([first, last]) => Math.max(first, last) >= pictures)) {
      const room = `${quoted(pixmap.text)} holds only ${counted(pictures, 'picture')}`;
      report.warn(show.place, `${room}, so ${quoted(show.place.text)} is left out`);
      continue;
    }
    for (const [first, last] of show.ranges) {
      const step = last < first ? -1 : 1;
      for (let picture = first; picture !== last + step; picture += step) {
        if (shown.length === LIMITS.frames) {
          report.warn(
            show.place,
            `this passes the limit of ${LIMITS.frames} frames; the rest are left out`,
          );
          return shown;
        }
        shown.push(frameOf(picture, show));
      }
    }
  }
  return shown;
}

// Holds what an activity declares against the sheet that is really there.

import { contains, formatRect, type Rect } from '../common/geometry.ts';
import { ACTIVITIES, isClassicActivity, kindOf } from './activities.ts';
import type { DeclaredActivity } from './config-reader.ts';
import type { Report } from './diagnostic.ts';
import { fitSheet, type SheetLayout } from './fit-sheet.ts';
import { fitTimeline } from './fit-timeline.ts';
import { isStrip, type Cut, type Sheets } from './sheets.ts';
import { framesOf, type Bitmap, type Timeline } from './theme.ts';

/** Lengths are still the sheet's own, as its first row faces. */
export interface FittedActivity extends Cut {
  readonly declared: DeclaredActivity;
  readonly body: Rect;
  readonly timeline: Timeline;
}

export const REQUIRED_ACTIVITIES: readonly string[] = ['walker', 'faller'];

export function fitActivity(
  id: string,
  declared: DeclaredActivity,
  delay: number,
  sheets: Sheets,
  report: Report,
): FittedActivity | 'absent' | 'refused' {
  const { place, pixmap, hasBadSize } = declared;
  const loss = `${id} is left out`;
  if (!pixmap) {
    report.warn(place, `no pixmap is given; ${loss}`);
    return 'absent';
  }
  const opened = sheets.open(pixmap, loss, REQUIRED_ACTIVITIES.includes(id));
  if (!opened) return 'absent';
  if (hasBadSize) return 'refused';
  const wanted = wantedLayout(declared, opened.bitmap);
  const columns = columnsOf(declared, opened.bitmap);
  const source = columns > 0 ? sheets.inOneRow(opened, wanted, columns, pixmap) : opened;
  if (!source) return 'refused';
  const { bitmap } = source;
  // A theme that named a new activity before it meant anything must still run.
  const cut = fitSheet(bitmap, wanted, pixmap, report, isClassicActivity(id) ? null : loss);
  if (!cut) return 'refused';

  const { width, height, frames, directions } = cut;
  const durations = isStrip(bitmap) ? bitmap.durations : [];
  const row = { pixmap, frames, pictures: Math.floor(bitmap.width / width), durations };
  const timeline = keepClimbing(id, fitTimeline(declared, row, delay, report), declared, report);
  const lastPicture = framesOf(timeline).reduce((last, { picture }) => Math.max(last, picture), 0);
  const layout = { width, height, frames: lastPicture + 1, directions, faces: wanted.faces };
  return { source, layout, pixmap, declared, timeline, body: fitBody(declared, layout, report) };
}

/** A reel has sizes of its own, and faces right unless the config says otherwise, as most art does. */
function wantedLayout(declared: DeclaredActivity, bitmap: Bitmap): SheetLayout {
  const { properties, columns, intro = 0, outro = 0 } = declared;
  const drawn = declared.faces ?? (isStrip(bitmap) ? 'right' : undefined);
  const faces = drawn === 'front' ? undefined : drawn;
  if (!isStrip(bitmap)) {
    return { ...properties, faces, directions: drawn || columns ? 1 : properties.directions };
  }
  const frames = bitmap.frames > intro + outro ? bitmap.frames - intro - outro : bitmap.frames;
  return {
    width: bitmap.width / bitmap.frames,
    height: bitmap.height,
    frames,
    directions: 1,
    faces,
  };
}

/** How many frames each row of a grid has; 0 if the sheet is read as one row. */
function columnsOf({ columns = 0, properties }: DeclaredActivity, bitmap: Bitmap): number {
  if (isStrip(bitmap) || bitmap.height < properties.height) return 0;
  return Math.min(columns, Math.floor(bitmap.width / properties.width));
}

function fitBody(
  { body, place }: DeclaredActivity,
  { width, height }: SheetLayout,
  report: Report,
): Rect {
  const frame = { x: 0, y: 0, width, height };
  if (body === undefined || contains(frame, body)) return body ?? frame;
  const fault = `the body ${formatRect(body)} reaches outside the ${width}x${height} frame`;
  report.warn(place, `${fault}; the whole frame is used instead`);
  return frame;
}

/** A toon on a wall has no other way off it, so it would hang there for good. */
function keepClimbing(
  id: string,
  timeline: Timeline,
  { place }: DeclaredActivity,
  report: Report,
): Timeline {
  const isOnWall = ACTIVITIES[kindOf(id)!].support === 'wall';
  if (!isOnWall || timeline.cycle.some(({ move }) => move !== 0)) return timeline;
  report.warn(place, `every frame of ${id} has "move 0"; its speed is used instead`);
  return { ...timeline, cycle: timeline.cycle.map((frame) => ({ ...frame, move: null })) };
}

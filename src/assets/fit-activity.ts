// Holds what an activity declares against the sheet that is really there.

import { contains, formatRect, type Rect } from '../common/geometry.ts';
import { ACTIVITIES, isClassicActivity, kindOf } from './activities.ts';
import type { DeclaredActivity } from './config-reader.ts';
import type { Report } from './diagnostic.ts';
import { fitSheet, type SheetLayout } from './fit-sheet.ts';
import { fitTimeline } from './fit-timeline.ts';
import type { Cut, Sheets } from './sheets.ts';
import { framesOf, type Timeline } from './theme.ts';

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
  const { place, pixmap, properties, faces, hasBadSize } = declared;
  const loss = `${id} is left out`;
  if (!pixmap) {
    report.warn(place, `no pixmap is given; ${loss}`);
    return 'absent';
  }
  const source = sheets.open(pixmap, loss);
  if (!source) return 'absent';
  if (hasBadSize) return 'refused';
  const wanted = faces ? { ...properties, directions: 1 } : properties;
  // A theme that named a new activity before it meant anything must still run.
  const cut = fitSheet(source.bitmap, wanted, pixmap, report, isClassicActivity(id) ? null : loss);
  if (!cut) return 'refused';

  const { width, height, frames, directions } = cut;
  const row = { pixmap, frames, pictures: Math.floor(source.bitmap.width / width) };
  const timeline = keepClimbing(id, fitTimeline(declared, row, delay, report), declared, report);
  const lastPicture = framesOf(timeline).reduce((last, { picture }) => Math.max(last, picture), 0);
  const layout = { width, height, frames: lastPicture + 1, directions, faces };
  return { source, layout, pixmap, declared, timeline, body: fitBody(declared, layout, report) };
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

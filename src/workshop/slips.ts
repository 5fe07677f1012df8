// What a config may say, but its artist can hardly have meant. Only `theme check` looks for these.

import { ACTIVITIES, kindOf } from '../assets/activities.ts';
import { cropped, isOpaque, LEAST_VISIBLE_ALPHA } from '../assets/bitmaps.ts';
import type { Report } from '../assets/diagnostic.ts';
import type { FittedActivity } from '../assets/fit-activity.ts';
import { fittingSizes } from '../assets/fit-sheet.ts';
import { guessGrid, keysOf } from '../assets/guess-grid.ts';
import { isStrip } from '../assets/sheets.ts';
import { framesOf, type Bitmap } from '../assets/theme.ts';
import { bottom, formatRect } from '../common/geometry.ts';
import { quoted } from '../common/wording.ts';

/** A gap this small is lost in the outline of a window. */
const MOST_CLEAR_ROWS = 1;
/** A background has the colour of both top corners, and at least this share of the frame's border. */
const BACKGROUND_SHARE = 0.6;
/** A scan or a photograph strays this far from that colour. */
const GRAIN = 16;

export function reportSlips(activities: readonly [string, FittedActivity][], report: Report): void {
  // An activity may well borrow one picture of a sheet that another plays.
  const played = new Set(
    activities.filter(([, { layout }]) => layout.frames > 1).map(([, { source }]) => source.path),
  );
  for (const [id, activity] of activities) {
    const { declared, pixmap, source } = activity;
    const ofSheet =
      unevenSheet(activity) ??
      (played.has(source.path) ? null : unplayedFrames(activity)) ??
      opaqueBackground(activity) ??
      clearRows(id, activity);
    if (ofSheet) report.warn(pixmap, `${quoted(pixmap.text)} ${ofSheet}`);
    if (slides(id, activity)) {
      const fault = `${id} slides along at speed ${declared.properties.speed}, which it has by default`;
      report.warn(declared.place, `${fault}; add "speed 0", or give it the speed that you mean`);
    }
    if (declared.strayDelay) {
      const mend = `use "duration" for the frames of ${id}, or move this line to the top`;
      report.warn(declared.strayDelay, `delay sets the pace of the whole theme; ${mend}`);
    }
  }
}

const pictureOf = (
  { source, layout: { width, height } }: FittedActivity,
  picture: number,
): Bitmap => cropped(source.bitmap, { x: picture * width, y: 0, width, height });

/** Using the first few frames of a sheet is common; a part of a frame left over is a slip. */
function unevenSheet({ source: { bitmap }, declared, layout }: FittedActivity): string | null {
  const wanted = { ...declared.properties, directions: layout.directions };
  const { width, height, frames } = wanted;
  const holdsAll = bitmap.width >= width * frames && bitmap.height >= height * wanted.directions;
  const isUneven = bitmap.width % width !== 0 || bitmap.height % height !== 0;
  if (isStrip(bitmap) || !holdsAll || !isUneven) return null;
  const fault = `is ${bitmap.width}x${bitmap.height}, which does not divide into ${width}x${height} frames`;
  return `${fault}${fittingSizes(bitmap, wanted)}`;
}

function unplayedFrames(activity: FittedActivity): string | null {
  const { source, declared, layout } = activity;
  const { bitmap } = source;
  if (isStrip(bitmap) || declared.stated.has('frames') || declared.shows.length > 0) return null;
  const across = bitmap.width / layout.width;
  if (across > 1) {
    const first = Buffer.from(pictureOf(activity, 0).pixels);
    const differs = (_: unknown, picture: number): boolean =>
      !first.equals(pictureOf(activity, picture).pixels);
    if (!Array.from({ length: across }, differs).includes(true)) return null;
    if (bitmap.height <= 2 * layout.height) {
      return `holds ${across} frames, and only the first is shown; add "frames ${across}"`;
    }
  }
  const grid = guessGrid(bitmap);
  // One gap may just as well part a figure from its shadow or its prop.
  if (grid.frames <= 2 * layout.directions) return null;
  return `seems to hold ${grid.frames} frames, which do not play; use "${keysOf(grid)}"`;
}

function opaqueBackground(activity: FittedActivity): string | null {
  const first = pictureOf(activity, activity.timeline.cycle[0].picture);
  if (!isOpaque(first)) return null;
  const { width, height, pixels } = first;
  const dots = Array.from({ length: width * height }, (_, dot) => dot);
  const border = dots.filter((dot) => {
    const [x, y] = [dot % width, Math.floor(dot / width)];
    return x === 0 || y === 0 || x === width - 1 || y === height - 1;
  });
  const isBackground = (dot: number): boolean =>
    [0, 1, 2].every((channel) => Math.abs(pixels[4 * dot + channel] - pixels[channel]) <= GRAIN);
  // A character that is a block fills its frame too, and is all figure.
  if (dots.every(isBackground) || !isBackground(width - 1)) return null;
  if (border.filter(isBackground).length < BACKGROUND_SHARE * border.length) return null;
  return 'has an opaque background, so the toon shows in a box; export it with transparency';
}

function clearRows(id: string, activity: FittedActivity): string | null {
  const { body, timeline } = activity;
  const kind = kindOf(id)!;
  if (ACTIVITIES[kind].support !== 'floor' || kind === 'jumper') return null;
  const shifts = new Map(framesOf(timeline).map(({ picture, shift }) => [picture, shift.y]));
  const depths = [...shifts].map(([picture, shift]) => {
    const { width, pixels } = pictureOf(activity, picture);
    const last = pixels.findLastIndex((value, at) => at % 4 === 3 && value >= LEAST_VISIBLE_ALPHA);
    return Math.floor(last / 4 / width) + 1 + shift;
  });
  const deepest = Math.max(...depths);
  const gap = bottom(body) - deepest;
  // A toon that swims or flies has no one row that most of its pictures stand on.
  const hasFeet = 2 * depths.filter((depth) => depth >= deepest - 1).length > depths.length;
  if (!hasFeet || gap <= MOST_CLEAR_ROWS || gap >= body.height) return null;
  const mend = `crop them, or use "body ${formatRect({ ...body, height: body.height - gap })}"`;
  return `has ${gap} clear rows under the feet, so the toon hovers; ${mend}`;
}

function slides(id: string, { declared, timeline }: FittedActivity): boolean {
  if (kindOf(id) !== 'action' || declared.stated.has('speed')) return false;
  return declared.properties.speed > 0 && timeline.cycle.every(({ move }) => move === null);
}

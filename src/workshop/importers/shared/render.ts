// Makes the sheet of a planned activity, and the definitions that go with it.

import { ACTIVITIES, kindOf } from '../../../assets/activities.ts';
import { LIMITS } from '../../../assets/limits.ts';
import { encodePng } from '../../../assets/png.ts';
import { area, clamp, formatRect } from '../../../common/geometry.ts';
import type { Definition } from './config-text.ts';
import { frameFigures, frameTightly, type Posture, type Stance } from './framing.ts';
import type { Figure } from './pictures.ts';
import {
  bodyOf,
  densityAt,
  drawPicture,
  drawSheet,
  fadeOut,
  mostPictures,
  sizeOf,
} from './sheet.ts';

/** What an importer wants made of some figures. Lengths are their pictures' pixels. */
export interface PlannedActivity {
  /** These activities share one sheet, which is named after the first. */
  readonly ids: readonly string[];
  /** What the pack calls the animations that it is made from. */
  readonly sources: readonly string[];
  /** The first of them has this name and this weight. */
  readonly name?: string;
  readonly weight?: number;
  readonly posture: Posture;
  readonly figures: readonly Figure[];
  readonly outro?: readonly Figure[];
  readonly speeds?: Readonly<
    Partial<Record<'speed' | 'acceleration' | 'terminal_velocity', number>>
  >;
  readonly loop?: number;
  /** It faces the viewer, and so is never mirrored. */
  readonly isFrontal?: boolean;
  /** Each figure is fainter than the one before. */
  readonly fades?: boolean;
}

/** What all of a character's activities have in common. */
export interface Build {
  readonly stance: Stance;
  /** The factor from the images' pixels to the screen's. */
  readonly scale: number;
  /** The milliseconds in a step, which speeds count by. */
  readonly delay: number;
}

export interface RenderedActivity {
  readonly definitions: readonly Definition[];
  readonly pixmap: string;
  readonly png: Buffer;
  readonly isShortened: boolean;
}

const SLOWEST = 0.01;

/** Null if its figures lie too far apart for a frame. */
export function renderActivity(
  plan: PlannedActivity,
  { stance, scale, delay }: Build,
): RenderedActivity | null {
  const { ids, posture, figures, isFrontal, fades } = plan;
  const framing = frameFigures([...figures, ...(plan.outro ?? [])], posture, stance);
  const most = mostPictures(framing, scale);
  if (most === 0) return null;
  const outro = thinned(plan.outro ?? [], most >> 1);
  const cycle = thinned(figures, most - distinct(outro).length);
  const stored = fades ? cycle.slice(0, most) : distinct([...cycle, ...outro]);
  const sheet = drawSheet(stored, framing, scale);
  if (fades) fadeOut(sheet, stored.length);

  const zoom = scale * densityAt(scale);
  const timingOf = ({ duration, move }: Figure): string =>
    (duration === delay ? '' : `  duration ${duration}`) +
    (move === undefined ? '' : `  move ${rounded(move * zoom, LIMITS.frameSide)}`);
  const show = (key: string, part: readonly Figure[]): string[] =>
    runsOf(part, timingOf).map((run) => {
      const numbers = run.map(
        (figure) =>
          1 + stored.findIndex((each) => (fades ? each === figure : looksAlike(each, figure))),
      );
      return `${key} ${numbers.join()}${timingOf(run[0])}`;
    });

  const pixmap = `${ids[0]}.png`;
  const { width, height } = sizeOf(framing, scale);
  const body = bodyOf(framing, scale);
  const lines = [
    `pixmap ${pixmap}  width ${width}  height ${height}`,
    sheet.height > height ? 'directions 2' : `faces ${isFrontal ? 'front' : 'left'}`,
    ...(area(body) > 0 && area(framing.body) < area(framing.frame)
      ? [`body ${formatRect(body)}`]
      : []),
    ...speedKeysOf(plan, zoom),
    ...show('show', fades ? stored : cycle),
    ...show('show_outro', outro),
  ];
  return {
    definitions: definitionsOf(plan, lines, plan.sources.join(', then ')),
    pixmap,
    png: encodePng(sheet),
    isShortened: cycle.length < figures.length,
  };
}

const rounded = (length: number, limit: number): number =>
  length === 0 ? 0 : Number(clamp(length, SLOWEST, limit).toFixed(3));

/** The keys for its speeds, each with its value. `zoom` is from its pictures to its sheet. */
export const speedKeysOf = ({ speeds = {} }: PlannedActivity, zoom: number): string[] =>
  Object.entries(speeds).map(([key, value]) => `${key} ${rounded(value * zoom, LIMITS.speed)}`);

/** One for each of its ids, with these `lines` and the keys that suit that id. */
export function definitionsOf(
  { ids, name, weight, loop }: PlannedActivity,
  lines: readonly string[],
  origin?: string,
): Definition[] {
  return ids.map((id, index) => {
    const own = [
      index === 0 && name && `name ${name}`,
      ...lines,
      loop && ACTIVITIES[kindOf(id)!].usualLoop && `loop ${loop}`,
      index === 0 && weight !== undefined && `weight ${weight}`,
    ];
    return { id, origin, lines: own.filter((line) => typeof line === 'string') };
  });
}

export function renderIcon(figure: Figure, scale: number): Buffer {
  const framing = frameTightly([figure]);
  return encodePng(drawPicture(figure.left, framing.cornerOf(figure), framing, scale));
}

const looksAlike = (a: Figure, b: Figure): boolean =>
  a.left === b.left &&
  a.right === b.right &&
  a.anchor.x === b.anchor.x &&
  a.anchor.y === b.anchor.y;

export const distinct = (figures: readonly Figure[]): Figure[] =>
  figures.filter((figure) => figures.find((each) => looksAlike(each, figure)) === figure);

/** Skips figures evenly, if there are more than a timeline or a sheet can hold. */
function thinned(figures: readonly Figure[], mostDistinct: number): readonly Figure[] {
  const every = (count: number, most: number): number => Math.ceil(count / most);
  const few = figures.filter((_, index) => index % every(figures.length, LIMITS.frames) === 0);
  if (distinct(few).length <= mostDistinct) return few;
  return few.filter((_, index) => index % every(few.length, mostDistinct) === 0);
}

/** Splits a list wherever `describe` changes. */
function runsOf<Item>(items: readonly Item[], describe: (item: Item) => string): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && describe(item) === describe(items[index - 1])) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

// What the rows of a Codex pet's atlas show. The facts are from OpenAI's description of the format.

import { cellsOf, LEAST_VISIBLE_ALPHA } from '../../../assets/bitmaps.ts';
import type { Reel } from '../../../assets/reels/reel.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import { clamp } from '../../../common/geometry.ts';
import { isNumber, optional, shaped } from '../../../common/json-shape.ts';
import { UserError } from '../../../common/user-error.ts';
import type { Motion } from '../shared/motions.ts';

/** What some pets' `animations` say of a row. */
interface RowSettings {
  readonly row?: number;
  readonly frames?: number;
  readonly fps?: number;
}

const COLUMNS = 8;
const CELL = { width: 192, height: 208 };
const VERSION_ROWS = [9, 11];
const GAZE_MS = 180;
/** Of the 16 gazes, clockwise from up, these look up and to the right, and up and to the left. */
const [UP_RIGHT, UP_LEFT] = [2, 14];

const heldAtTheEnd = (frames: number, ms: number, last: number): number[] => [
  ...Array<number>(frames - 1).fill(ms),
  last,
];

/** In the atlas's order: each row's own name, and its frames' milliseconds. */
const ROWS = {
  idle: [280, 110, 110, 140, 140, 320],
  'running-right': heldAtTheEnd(8, 120, 220),
  'running-left': heldAtTheEnd(8, 120, 220),
  waving: heldAtTheEnd(4, 140, 280),
  jumping: heldAtTheEnd(5, 140, 280),
  failed: heldAtTheEnd(8, 140, 240),
  waiting: heldAtTheEnd(6, 150, 260),
  running: heldAtTheEnd(6, 120, 220),
  review: heldAtTheEnd(6, 150, 280),
};

type RowName = keyof typeof ROWS;

const isRowSettings = shaped<RowSettings>({
  row: optional(isNumber),
  frames: optional(isNumber),
  fps: optional(isNumber),
});

const isFilled = ({ pixels }: Bitmap): boolean =>
  pixels.some((value, at) => at % 4 === 3 && value >= LEAST_VISIBLE_ALPHA);

/** Throws a UserError if the image is no atlas. The version is told by its height, as files lose their own word for it. */
export function motionsOfAtlas(atlas: Bitmap, animations: unknown, name: string): Motion[] {
  const width = atlas.width / COLUMNS;
  const rows = Math.round((atlas.height * CELL.width) / (width * CELL.height));
  if (!Number.isInteger(width) || !VERSION_ROWS.includes(rows) || atlas.height % rows !== 0) {
    const sizes = VERSION_ROWS.map((count) => `${COLUMNS * CELL.width}x${count * CELL.height}`);
    const fault = `${name} is ${atlas.width}x${atlas.height}, and a pet's atlas is ${sizes.join(' or ')}`;
    throw new UserError(`${fault}; download it again`);
  }
  const cells = cellsOf(atlas, { width, height: atlas.height / rows }, COLUMNS);
  const reelOf = (row: RowName): Reel | undefined =>
    readRow(cells, row, (animations as Record<string, unknown> | null | undefined)?.[row]);
  const [rightwards, leftwards] = [reelOf('running-right'), reelOf('running-left')];
  const gazes = cells.slice(VERSION_ROWS[0] * COLUMNS);
  const hasGazes = gazes.length > 0 && gazes.every(isFilled);
  const gaze = (...pictures: Bitmap[]): Reel | undefined =>
    hasGazes ? { pictures, durations: pictures.map(() => GAZE_MS) } : undefined;
  const frontal = ['idle', 'waving', 'jumping', 'failed', 'waiting', 'review'] as const;
  const motions: (Omit<Motion, 'reel'> & { reel?: Reel })[] = [
    {
      name: 'walk',
      reel: rightwards ?? leftwards,
      faces: rightwards ? 'right' : 'left',
      leftwards,
    },
    ...frontal.map((row) => ({ name: row, reel: reelOf(row), faces: 'front' as const })),
    // This row does not move: its "running" means at work.
    { name: 'working', reel: reelOf('running'), faces: 'front' },
    { name: 'gaze', reel: gaze(gazes[UP_RIGHT]), faces: 'right', leftwards: gaze(gazes[UP_LEFT]) },
    { name: 'look-around', reel: gaze(...gazes), faces: 'front' },
  ];
  return motions.filter((motion): motion is Motion => motion.reel !== undefined);
}

/** A row has every cell that is filled, unless the pet itself says how many frames it has. */
function readRow(cells: readonly Bitmap[], name: RowName, settings: unknown): Reel | undefined {
  const own = isRowSettings(settings) ? settings : {};
  const { row = Object.keys(ROWS).indexOf(name), frames = COLUMNS, fps } = own;
  const start = COLUMNS * Math.max(0, Math.floor(row));
  const pictures = cells.slice(start, start + clamp(frames, 1, COLUMNS)).filter(isFilled);
  if (pictures.length === 0) return undefined;
  const usual = ROWS[name];
  const durationAt = (index: number): number =>
    index === pictures.length - 1 ? usual.at(-1)! : usual[Math.min(index, usual.length - 2)];
  const durations = pictures.map((_, index) =>
    fps ? Math.round(1000 / clamp(fps, 1, 50)) : durationAt(index),
  );
  return { pictures, durations };
}

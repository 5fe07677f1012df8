// Reads a character's drawings, and tells from their names which way each faces.

import { basename } from 'node:path';
import { FileFault } from '../../../assets/file-fault.ts';
import type { Grid } from '../../../assets/guess-grid.ts';
import { UserError } from '../../../common/user-error.ts';
import { someOf } from '../../../common/wording.ts';
import { isKnownName } from '../shared/casting.ts';
import type { Motion } from '../shared/motions.ts';
import { startPixelCount } from '../shared/pictures.ts';
import type { Drawing } from './drawings.ts';

export interface DrawnMotion extends Motion {
  readonly pixmap: string;
  readonly grid?: Grid;
}

/** The ways that a name may say it faces, the most useful first. Games seen from above have them all. */
const WAYS = [
  'right',
  'east',
  'side',
  'left',
  'west',
  'down',
  'south',
  'front',
  'up',
  'north',
  'back',
];
const LEFT = ['left', 'west'];
const MOST_DRAWINGS = 100;

/** Throws a UserError if none can be read. */
export function readMotions(drawings: readonly Drawing[]): {
  motions: DrawnMotion[];
  notes: string[];
} {
  const count = startPixelCount();
  const faults: string[] = [];
  const read = ({ pixmap, read: readReel }: Drawing): ReturnType<Drawing['read']> | undefined => {
    try {
      return readReel(count);
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      faults.push(`${basename(pixmap)} ${error.reason}`);
      return undefined;
    }
  };
  const groups = [...byState(drawings)].toSorted(
    ([a], [b]) => Number(isKnownName(b)) - Number(isKnownName(a)),
  );
  const motions = groups.slice(0, MOST_DRAWINGS).flatMap(([state, sides]): DrawnMotion[] => {
    const [main, left] = [sides[0], sides.find((each) => LEFT.includes(wayOf(each)))];
    const reel = read(main);
    if (!reel) return [];
    const name = sides.length > 1 || main === left ? state : main.name;
    const leftwards = left && left !== main ? read(left) : undefined;
    const faces = main === left ? 'left' : 'right';
    return [{ name, reel, faces, leftwards, pixmap: main.pixmap, grid: reel.grid }];
  });
  if (motions.length === 0) throw new UserError(faults[0]);
  const surplus = groups.slice(MOST_DRAWINGS).map(([state]) => state);
  const notes = [
    ...faults.map((fault) => `Left out: ${fault}.`),
    ...(surplus.length > 0 ? [`Left out, as there are too many: ${someOf(surplus)}.`] : []),
  ];
  return { motions, notes };
}

const wayOf = ({ name }: Drawing): string =>
  name.split('_').find((word) => WAYS.includes(word)) ?? '';

/** Puts walk_left with walk_right. One that names no way comes first, and then the most useful way. */
function byState(drawings: readonly Drawing[]): Map<string, Drawing[]> {
  const groups = new Map<string, Drawing[]>();
  for (const drawing of drawings) {
    const way = wayOf(drawing);
    const state =
      drawing.name
        .split('_')
        .filter((word) => word !== way)
        .join('_') || 'walk';
    groups.set(state, [...(groups.get(state) ?? []), drawing]);
  }
  const rank = (drawing: Drawing): number => WAYS.indexOf(wayOf(drawing));
  return new Map(
    [...groups].map(([state, sides]) => [state, sides.toSorted((a, b) => rank(a) - rank(b))]),
  );
}

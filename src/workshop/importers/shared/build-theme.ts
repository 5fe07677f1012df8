// From a character's planned activities to the files of an ordinary theme, whatever format it came in.

import { REQUIRED_ACTIVITIES } from '../../../assets/fit-activity.ts';
import { UserError } from '../../../common/user-error.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { aboutText } from './about-text.ts';
import { configText } from './config-text.ts';
import { frameTightly, stanceOf } from './framing.ts';
import type { Figure } from './pictures.ts';
import {
  renderActivity,
  renderIcon,
  type Build,
  type PlannedActivity,
  type RenderedActivity,
} from './render.ts';
import { densityAt } from './sheet.ts';

/** Art up to this height is left as it is. Taller art is shown at half its size, or less. */
const TALLEST_UNSCALED = 64;
const TALLEST_TOON = 96;

export type MadeActivity = PlannedActivity & RenderedActivity;

interface Description {
  readonly name: string;
  /** What it was converted from, such as "a Shimeji pack". */
  readonly origin: string;
  readonly artist: string;
  readonly notes: readonly string[];
  readonly creditFiles: readonly NewFile[];
}

/** Sizes a character for a desktop by its walk. */
export function buildOf(walk: readonly Figure[], delay: number): Build {
  const { frame } = frameTightly(walk);
  const side = Math.max(frame.height, frame.width / 2);
  const scale = side <= TALLEST_UNSCALED ? 1 : Math.min(1 / 2, TALLEST_TOON / side);
  return { stance: stanceOf(walk), scale, delay };
}

/** Leaves out those that cannot be drawn, or throws a UserError if a toon needs one of them. */
export function makeActivities(plans: readonly PlannedActivity[], build: Build): MadeActivity[] {
  return plans.flatMap((plan) => {
    const rendered = renderActivity(plan, build);
    if (rendered) return [{ ...plan, ...rendered }];
    if (!REQUIRED_ACTIVITIES.includes(plan.ids[0])) return [];
    throw new UserError(
      `the poses of ${plan.sources[0]} are too large or far apart; check their anchors`,
    );
  });
}

/** The first activity gives the icon. */
export function themeFilesOf(
  made: readonly MadeActivity[],
  { scale, delay }: Build,
  { name, origin, artist, notes, creditFiles }: Description,
): NewFile[] {
  const comments = [
    `${name}, converted from ${origin} by "xpenguins theme install".`,
    'The images are altered: trimmed, laid out in rows, and scaled if they were large.',
    ...notes,
  ];
  const definitions = made.flatMap((each) => each.definitions);
  const own: [string, Buffer][] = [
    [
      'config',
      Buffer.from(configText({ comments, delay, density: densityAt(scale) }, definitions)),
    ],
    ['about', Buffer.from(aboutText(creditFiles, artist, origin))],
    ['icon.png', renderIcon(made[0].figures[0], scale)],
    ...made.map(({ pixmap, png }): [string, Buffer] => [pixmap, png]),
  ];
  const savedAt = new Date();
  return [...own.map(([file, bytes]) => ({ name: file, bytes, savedAt })), ...creditFiles];
}

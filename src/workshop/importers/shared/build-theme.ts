// From a character's planned activities to the files of an ordinary theme, whatever format it came in.

import { REQUIRED_ACTIVITIES } from '../../../assets/fit-activity.ts';
import { UserError } from '../../../common/user-error.ts';
import { someOf } from '../../../common/wording.ts';
import { configText } from './config-text.ts';
import { aboutText, describeCredits, type Credits } from './credits.ts';
import { frameTightly, stanceOf } from './framing.ts';
import type { Conversion } from './offer.ts';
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
/** Smaller art is enlarged by a whole factor, which keeps its pixels sharp. */
const SMALLEST_TOON = 24;
const MOST_ENLARGED = 4;
const LONGEST_NAME = 60;
const FADING_FIGURES = 6;

export type MadeActivity = PlannedActivity & RenderedActivity;

interface Description {
  readonly name: string;
  /** What it was converted from, such as "a Shimeji pack". */
  readonly origin: string;
  /** What its maker says of it. */
  readonly comment?: string;
  readonly notes: readonly string[];
  readonly credits: Credits;
}

/** Sizes a character for a desktop by its walk. */
export function buildOf(walk: readonly Figure[], delay: number): Build {
  const { frame } = frameTightly(walk);
  const side = Math.max(frame.height, frame.width / 2);
  const enlarged = Math.min(MOST_ENLARGED, Math.ceil(SMALLEST_TOON / side));
  const scale = side <= TALLEST_UNSCALED ? enlarged : Math.min(1 / 2, TALLEST_TOON / side);
  return { stance: stanceOf(walk), scale, delay };
}

/** Leaves out those that cannot be drawn, or throws a UserError if a toon needs one of them. */
export function makeActivities(plans: readonly PlannedActivity[], build: Build): MadeActivity[] {
  return withSoundNames(plans).flatMap((plan) => {
    const rendered = renderActivity(plan, build);
    if (rendered) return [{ ...plan, ...rendered }];
    if (!REQUIRED_ACTIVITIES.includes(plan.ids[0])) return [];
    throw new UserError(
      `the poses of ${plan.sources[0]} are too large or far apart; check their anchors`,
    );
  });
}

/** Each name as one word, unless an id or an earlier name is that word. */
export function withSoundNames<Plan extends PlannedActivity>(plans: readonly Plan[]): Plan[] {
  const taken = new Set(plans.flatMap(({ ids }) => ids));
  return plans.map((plan) => {
    const word = [...(plan.name ?? '').replace(/[^\p{L}\p{N}\p{M}_-]+/gu, '_')]
      .slice(0, LONGEST_NAME)
      .join('');
    const isFree = word !== '' && !taken.has(word.toLowerCase());
    taken.add(word.toLowerCase());
    return { ...plan, name: isFree ? word : undefined };
  });
}

/** A way to go, for a character that has none: it fades out in the pose of `figure`. */
export const fadingAway = (figure: Figure, source: string, delay: number): PlannedActivity => ({
  ids: ['explosion', 'zapped', 'exit'],
  sources: [source],
  posture: 'upright',
  figures: Array.from({ length: FADING_FIGURES }, () => ({ ...figure, duration: 2 * delay })),
  fades: true,
});

/** The first activity gives the icon. */
export function themeOf(
  made: readonly MadeActivity[],
  { scale, delay }: Build,
  { name, origin, comment, notes: ownNotes, credits }: Description,
): Conversion {
  const shortened = made.filter(({ isShortened }) => isShortened).map(({ sources }) => sources[0]);
  const notes = [
    ...ownNotes,
    ...(shortened.length > 0 ? [`Shortened, to save memory: ${someOf(shortened)}.`] : []),
    ...(scale < 1 / 2
      ? [`Its images are large, so even HiDPI has them at ${Math.round(200 * scale)}%.`]
      : []),
  ];
  const comments = [
    `${name}, converted from ${origin} by "xpenguins theme install".`,
    'The images are altered: trimmed, laid out in rows, and scaled if they were large.',
    ...notes,
  ];
  const definitions = made.flatMap((each) => each.definitions);
  const heading = { comments, delay, scale: 1 / densityAt(scale) };
  const own: [string, Buffer][] = [
    ['config', Buffer.from(configText(heading, definitions))],
    ['about', Buffer.from(aboutText(credits, comment || `Converted from ${origin}.`))],
    ['icon.png', renderIcon(made[0].figures[0], scale)],
    ...made.map(({ pixmap, png }): [string, Buffer] => [pixmap, png]),
  ];
  const savedAt = new Date();
  return {
    files: [...own.map(([file, bytes]) => ({ name: file, bytes, savedAt })), ...credits.files],
    notes: [...notes, describeCredits(credits)],
    hasOurImages: true,
  };
}

// Checks the name of an activity that the user has typed.

import { nearest } from '../common/nearest.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { quoted, someOf } from '../common/wording.ts';
import { activityNamed, type NamedActivity } from './activities.ts';

const MOST_LISTED = 100;

/** Throws a UserError that lists the known names, unless one of the activities answers to this one. */
export function requireActivity(wanted: string, activities: readonly NamedActivity[]): void {
  if (activityNamed(wanted, activities)) return;
  // The number of an action that has a name tells nobody anything.
  const words = activities.flatMap(({ id, name }) => (/\d$/.test(id) ? name : [id, name]));
  const names = [...new Set(words)].toSorted();
  const [near] = nearest(wanted, names);
  const guess = near ? ` (did you mean ${quoted(near)}?)` : '';
  throw new UserError(
    `no toon has an activity called ${quoted(wanted)}${guess}; choose from ${someOf(names, MOST_LISTED)}`,
    BAD_COMMAND_LINE,
  );
}

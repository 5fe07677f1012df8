// Checks the name of an activity that the user has typed.

import { nearest } from '../common/nearest.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { quoted, someOf } from '../common/wording.ts';

interface Named {
  readonly id: string;
  readonly name: string;
}

const MOST_LISTED = 100;

export const answersTo = ({ id, name }: Named, wanted: string): boolean =>
  id === wanted.toLowerCase() || name.toLowerCase() === wanted.toLowerCase();

/** Throws a UserError that lists the known names, unless one of the activities answers to this one. */
export function requireActivity(wanted: string, activities: readonly Named[]): void {
  if (activities.some((activity) => answersTo(activity, wanted))) return;
  const names = [...new Set(activities.map(({ name }) => name))].toSorted();
  const [near] = nearest(wanted, names);
  const guess = near ? ` (did you mean ${quoted(near)}?)` : '';
  throw new UserError(
    `no toon has an activity called ${quoted(wanted)}${guess}; choose from ${someOf(names, MOST_LISTED)}`,
    BAD_COMMAND_LINE,
  );
}

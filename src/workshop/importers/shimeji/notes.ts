// What the user is told of a conversion, in sentences.

import { someOf } from '../../../common/wording.ts';
import type { Pictures } from '../shared/pictures.ts';
import type { Action } from './actions.ts';
import { goesBackwards } from './cast.ts';
import type { Character } from './characters.ts';
import { STANDARD_ACTIONS } from './standard-actions.ts';

const MOST_NAMED = 12;

export function describeSource({ actions, actionsFile, weights }: Character): string {
  if (actions !== STANDARD_ACTIONS) {
    const often = weights.size > 0 ? ', and its behaviours say how often each plays' : '';
    return `Its actions are from ${actionsFile}${often}. Scripts and sounds are left out.`;
  }
  const cause = actionsFile
    ? `${actionsFile} does not name its images`
    : 'No actions.xml goes with its images';
  return `${cause}, so they have their standard meaning.`;
}

export function describeLosses(
  leftOut: readonly Action[],
  giants: ReadonlySet<Action>,
  pictures: Pictures,
): string[] {
  const why = (action: Action): string =>
    giants.has(action) ? "they are many times the character's size" : whyLeftOut(action);
  const reasons = namesByReason(leftOut.map((action) => [action.name, why(action)]));
  return [
    ...reasons.map(([reason, names]) => `Left out, as ${reason}: ${names}.`),
    ...imageFaults(pictures).map((fault) => `Poses are left out, as ${fault}.`),
  ];
}

export const imageFaults = ({ faults }: Pictures): string[] =>
  namesByReason(faults).map(([reason, names]) => `images are ${reason}: ${names}`);

function whyLeftOut(action: Action): string {
  if (action.kind.endsWith('ie')) return 'toons do not carry windows';
  if (action.kind.startsWith('breed')) return 'toons do not multiply';
  if (goesBackwards(action)) return 'toons do not go backwards';
  if (action.kind === 'stay' && ['wall', 'ceiling'].includes(action.border)) {
    return 'toons do not stop on a wall or a ceiling';
  }
  return 'others stand for them';
}

function namesByReason(
  pairs: Iterable<readonly [name: string, reason: string]>,
): [string, string][] {
  const groups = new Map<string, Set<string>>();
  for (const [name, reason] of pairs)
    groups.set(reason, (groups.get(reason) ?? new Set<string>()).add(name));
  return [...groups].map(([reason, names]) => [reason, someOf([...names], MOST_NAMED)]);
}

// What the user is told of a conversion, in sentences.

import { someOf } from '../../../common/wording.ts';
import type { Pictures } from '../shared/pictures.ts';
import type { Action } from './actions.ts';
import type { Character } from './characters.ts';
import { STANDARD_ACTIONS } from './standard-actions.ts';

interface Losses {
  readonly leftOut: readonly Action[];
  readonly shortened: readonly string[];
  readonly pictures: Pictures;
  readonly scale: number;
}

const MOST_NAMED = 12;

export function describeSource({ actions, actionsFile }: Character): string {
  if (actions !== STANDARD_ACTIONS) {
    return `Its actions are from ${actionsFile}. Scripts, behaviours and sounds are left out.`;
  }
  const cause = actionsFile
    ? `${actionsFile} does not name its images`
    : 'No actions.xml goes with its images';
  return `${cause}, so they have their standard meaning.`;
}

export function describeLosses({ leftOut, shortened, pictures, scale }: Losses): string[] {
  const reasons = namesByReason(leftOut.map((action) => [action.name, whyLeftOut(action)]));
  return [
    ...reasons.map(([reason, names]) => `Left out, as ${reason}: ${names}.`),
    ...imageFaults(pictures).map((fault) => `Poses are left out, as ${fault}.`),
    ...(shortened.length > 0 ? [`Shortened, to save memory: ${someOf(shortened)}.`] : []),
    ...(scale < 1 / 2
      ? [`Its images are large, so even HiDPI has them at ${Math.round(200 * scale)}%.`]
      : []),
  ];
}

export const describeCreditFiles = (names: readonly string[]): string =>
  names.length > 0
    ? `Its credits and licence are kept: ${someOf(names)}.`
    : 'The pack has no credits or licence; ask its artist before you share it.';

export const imageFaults = ({ faults }: Pictures): string[] =>
  namesByReason(faults).map(([reason, names]) => `images are ${reason}: ${names}`);

function whyLeftOut(action: Action): string {
  if (action.kind.endsWith('ie')) return 'toons do not carry windows';
  if (action.kind.startsWith('breed')) return 'toons do not multiply';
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

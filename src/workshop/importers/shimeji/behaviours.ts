// How often each action is played, from the frequencies in behaviors.xml. Conditions are not weighed.

import { LIMITS } from '../../../assets/limits.ts';
import { elementsNamed, type XmlElement } from './xml.ts';

/** Real packs have about a hundred. This keeps the search through a hostile one short. */
const MOST_BEHAVIOURS = 1000;

const nameOf = ({ attributes }: XmlElement): string => attributes.get('name')?.trim() ?? '';

/** By the name of an action, the actions that it puts in order. */
export const readSequences = (actions: XmlElement): Map<string, string[]> =>
  new Map(
    elementsNamed('action', actions).map((action) => [
      nameOf(action),
      elementsNamed('actionreference', action).map(nameOf),
    ]),
  );

/** By the name of an action, the sum of the frequencies of all behaviours that come to it. */
export function readWeights(
  behaviours: XmlElement,
  sequences: ReadonlyMap<string, readonly string[]>,
): Map<string, number> {
  const defined = elementsNamed('behavior', behaviours);
  const actionOf = new Map(
    defined.map((each) => [nameOf(each), each.attributes.get('action')?.trim()]),
  );
  // A behaviour that never starts by itself may still follow another.
  const all = [...defined, ...elementsNamed('behaviorreference', behaviours)];
  const weights = new Map<string, number>();
  for (const behaviour of all.slice(0, MOST_BEHAVIOURS)) {
    const frequency = Math.round(Number(behaviour.attributes.get('frequency')));
    if (!(frequency > 0)) continue;
    const reached = new Set([actionOf.get(nameOf(behaviour)) || nameOf(behaviour)]);
    for (const name of reached) {
      weights.set(name, Math.min(LIMITS.weight, (weights.get(name) ?? 0) + frequency));
      for (const next of sequences.get(name) ?? []) reached.add(next);
    }
  }
  return weights;
}

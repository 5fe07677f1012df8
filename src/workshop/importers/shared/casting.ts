// Tells from the names of a character's animations which of our activities each one plays.

import { ACTIVITIES, kindOf, type ActivityKind } from '../../../assets/activities.ts';
import { hasStem } from './naming.ts';

export interface Casting<Animation> {
  readonly animation: Animation;
  readonly kinds: readonly ActivityKind[];
}

export const WALKING = 'walk|move|moving|trot';
export const RUNNING = 'run|dash|sprint|gallop|walk\\w* fast|fast walk';
/** It follows a fall or a hop, and is no activity by itself. */
export const LANDING = 'land';

/**
 * The stems of a name, and what it then plays. Of two that could play the same, the earlier row has
 * it. docs/characters.md lists these; keep the two alike.
 */
const ROWS: readonly (readonly [stems: string, ...kinds: ActivityKind[]])[] = [
  ['(wall)?climb', 'climber'],
  [RUNNING, 'runner'],
  [WALKING, 'walker'],
  ['fall|drop', 'faller'],
  ['jump|hop|leap', 'jumper'],
  ['fly|float', 'floater'],
  ['drag|held|grab', 'held'],
  ['die|dying|dea(d|th)|explo', 'explosion', 'zapped', 'exit'],
  ['hurt|startle|scare', 'startled'],
  ['work|typ(e|ing)|bus(y|i)', 'action', 'busy'],
  ['cheer|celebrat|happy', 'cheer'],
  ['wav(e|ing)|greet|hello', 'greeter', 'cheer'],
  ['fail|sad|cry|droop', 'droop'],
  ['yawn', 'yawner'],
  ['watch|gaze', 'watcher'],
  ['sleep|nap', 'action', 'sleeper'],
  ['lie|lying|rest', 'action', 'sleeper'],
  ['sit', 'action', 'sitter'],
  ['idle|stand', 'action', 'huddler', 'watcher', 'sleeper'],
];

export const isKnownName = (name: string): boolean =>
  kindOf(name) !== null ||
  [LANDING, ...ROWS.map(([stems]) => stems)].some((stems) => hasStem(name, stems));

/** Any name that it does not know is an action. One whose every part is taken gets no kinds. */
export function castByName<Animation extends { readonly name: string }>(
  animations: readonly Animation[],
): Casting<Animation>[] {
  const ranked = animations.map((animation) => {
    const own = kindOf(animation.name);
    const row = ROWS.findIndex(([stems]) => hasStem(animation.name, stems));
    const [, ...kinds] = own ? ['', own] : (ROWS[row] ?? ['', 'action']);
    return { animation, kinds, rank: own ? -1 : row < 0 ? ROWS.length : row };
  });
  const taken = new Set<ActivityKind>();
  return ranked
    .toSorted((a, b) => a.rank - b.rank || a.animation.name.length - b.animation.name.length)
    .map(({ animation, kinds: wanted }) => {
      const kinds = wanted.filter((kind) => ACTIVITIES[kind].isNumbered || !taken.has(kind));
      for (const kind of kinds) taken.add(kind);
      return { animation, kinds };
    });
}

// Which cue each toon is to answer.

import type { Cue } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { storeOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';

interface Cues {
  /** By toon, a cue to play once that it has not begun yet. */
  readonly owed: Map<number, Cue>;
  /** By the name of a theme, the cue that its toons repeat, newcomers too. */
  readonly repeated: Map<string, Cue>;
  /** By toon, the cue that it performs, or `null` once a later one has ended that. */
  readonly performed: (Cue | null)[];
  /** By toon, whether it performs on the spot, as it does in the nook. */
  readonly staysPut: Uint8Array;
}

export const Cued: Store<Cues> = (size) => ({
  owed: new Map(),
  repeated: new Map(),
  performed: Array<Cue | null>(size).fill(null),
  staysPut: new Uint8Array(size),
});

/** Nothing is repeated for a user who is away, so that the toons can sleep. */
export function cueOf(world: World, toon: number): Cue | undefined {
  const { owed, repeated } = storeOf(world, Cued);
  const isAway = world.user.state === 'away';
  return owed.get(toon) ?? (isAway ? undefined : repeated.get(speciesOf(world, toon).theme));
}

/** Each cue takes the place of all that its themes were asked for before. */
export function takeCues(world: World): void {
  if (world.cues.length === 0) return;
  const { owed, repeated, performed } = storeOf(world, Cued);
  for (const cue of world.cues.splice(0)) {
    for (const theme of cue.themes) {
      if (cue.repeats) repeated.set(theme, cue);
      else repeated.delete(theme);
    }
    for (const toon of world.toons) {
      if (!cue.themes.includes(speciesOf(world, toon).theme)) continue;
      performed[toon] = null;
      if (cue.repeats) owed.delete(toon);
      else owed.set(toon, cue);
    }
  }
}

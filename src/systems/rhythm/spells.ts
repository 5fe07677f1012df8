// The flock has quiet spells and lively ones, in turn. All the numbers of its rhythm stand here.

import { SPELLS, type Spell } from '../../assets/activities.ts';
import type { Store } from '../../components/component.ts';
import { flockCueIn } from '../../engine/flock-cues.ts';
import { storeOf } from '../../engine/queries.ts';
import { stepsOfPlay, type World } from '../../engine/world.ts';

/** In the themes' own time, which goes faster with `--speed`. */
type Seconds = readonly [least: number, most: number];

interface Manner {
  readonly lasts: Seconds;
  /** About how many seconds a toon walks before it stops. */
  readonly walk: number;
  /** The share of its stops that are rests. The others are for an action. */
  readonly rests: number;
  readonly rest: Seconds;
  /** The share of its rests that end with an action. */
  readonly actsAfterRest: number;
}

const MANNERS: Readonly<Record<Spell, Manner>> = {
  quiet: { lasts: [70, 160], walk: 3, rests: 0.9, rest: [20, 55], actsAfterRest: 0.45 },
  lively: { lasts: [35, 80], walk: 8, rests: 0.5, rest: [4, 10], actsAfterRest: 0.3 },
};

/** The spell that the flock is in, and the steps at which that began and will end. */
export const Mood: Store<{ spell: Spell; since: number; until: number | null }> = () => ({
  spell: 'lively',
  since: 0,
  until: null,
});

export const mannerOf = (world: World): Manner => MANNERS[storeOf(world, Mood).spell];

/** The step that comes a random time from now, within that range. */
export function stepAfter(world: World, [least, most]: Seconds): number {
  return world.steps + stepsOfPlay(world, world.random.between(1000 * least, 1000 * most));
}

export function changeSpells(world: World): void {
  if (world.toons.length === 0) return;
  const mood = storeOf(world, Mood);
  for (let index = 0; index < world.cues.length; index++) {
    const spell = flockCueIn(world, world.cues[index], SPELLS);
    if (spell !== undefined) begin(world, spell);
    if (spell !== undefined && world.cues[index].repeats) mood.until = Infinity;
    else if (mood.until === Infinity) mood.until = null;
  }
  mood.until ??= stepAfter(world, mannerOf(world).lasts);
  if (world.steps >= mood.until) begin(world, mood.spell === 'quiet' ? 'lively' : 'quiet');
}

function begin(world: World, spell: Spell): void {
  Object.assign(storeOf(world, Mood), { spell, since: world.steps, until: null });
}

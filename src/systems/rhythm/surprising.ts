// Surprises are drawn for the whole flock, so each is as rare among a hundred toons as among eight. The
// draw has no memory: a restart or a reload brings none nearer, and puts none off.

import type { Store } from '../../components/component.ts';
import { Walking } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import type { Clip } from '../../engine/clips.ts';
import { trySettling } from '../../engine/neighbours.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import type { Species } from '../../engine/species.ts';
import { mustMakeWay } from '../../engine/workplaces.ts';
import { speciesOf, stepsIn, type World } from '../../engine/world.ts';

const DRAW_EVERY_MS = 6000;
const MINUTE_MS = 60_000;
const VOLUNTEERS_ONE_IN = 16;

/** The surprise that has been drawn, and that no toon has played yet. */
const Drawn: Store<{ key: string | null }> = () => ({ key: null });

const walkers = defineQuery(Walking);

/** Toons of one theme that have a surprise of the same name share it. */
const keyOf = ({ theme }: Species, { name }: Clip): string => `${theme}\n${name}`;

export function surprise(world: World): void {
  if (world.user.state === 'away') return;
  if ((world.steps + 1) % stepsIn(world, DRAW_EVERY_MS) === 0) draw(world);
  if (storeOf(world, Drawn).key !== null)
    forOneIn(world, VOLUNTEERS_ONE_IN, walkers(world), volunteer);
}

function draw(world: World): void {
  const minutes = (stepsIn(world, DRAW_EVERY_MS) * world.rules.stepMs) / MINUTE_MS;
  const rarities = new Map<string, number>();
  for (const species of new Set(world.toons.map((toon) => speciesOf(world, toon)))) {
    for (const clip of species.choices.surprise) rarities.set(keyOf(species, clip), clip.every);
  }
  for (const [key, every] of rarities) {
    if (world.random.chance(minutes / every)) storeOf(world, Drawn).key = key;
  }
}

function drawnFor(world: World, toon: number): Clip | undefined {
  const species = speciesOf(world, toon);
  const { key } = storeOf(world, Drawn);
  return species.choices.surprise.find((clip) => keyOf(species, clip) === key);
}

function volunteer(world: World, toon: number): void {
  if (drawnFor(world, toon) && !mustMakeWay(world, toon)) windDown(world, toon, play);
}

function play(world: World, toon: number): void {
  const clip = drawnFor(world, toon);
  if (clip && trySettling(world, toon, clip)) storeOf(world, Drawn).key = null;
}

// Lets a system declare its query, and keep data of its own, with no entry in the world.

import { noCommit, query, type QueryTerm } from 'bitecs';
import type { Store } from '../components/component.ts';
import { speciesOf, type World } from './world.ts';

/**
 * bitecs's `query()` allocates on every call, so it is called only for a new world; systems with
 * the same terms share its result. That is live, but loses no toon until the system is over, so a
 * loop may change the tags that it selects by.
 */
export function defineQuery(...terms: QueryTerm[]): (world: World) => readonly number[] {
  let lastWorld: World | null = null;
  let toons: readonly number[] = [];
  return (world) => {
    if (world !== lastWorld) {
      toons = query(world, terms, noCommit) as number[];
      lastWorld = world;
    }
    return toons;
  };
}

/** Visits each toon with a chance of 1 in `chances` for each of its own steps, at the cost of those visited alone. */
export function forOneIn(
  world: World,
  chances: number,
  toons: readonly number[],
  visit: (world: World, toon: number) => unknown,
): void {
  for (let index = world.random.below(chances); index < toons.length; index += chances) {
    const toon = toons[index];
    if (world.random.chance(speciesOf(world, toon).pace)) visit(world, toon);
  }
}

/** A reused entity id keeps its old values, so whoever starts to use them for a toon sets each one. */
export function storeOf<Data>(world: World, store: Store<Data>): Data {
  let data = world.stores.get(store) as Data | undefined;
  if (data === undefined) {
    data = store(world.capacity + 1);
    world.stores.set(store, data);
  }
  return data;
}

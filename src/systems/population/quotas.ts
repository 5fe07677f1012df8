// How many toons of each species there should be, and sending off those beyond that.

import { addComponent, Not } from 'bitecs';
import type { Store } from '../../components/component.ts';
import { Leaving } from '../../components/life-cycle.ts';
import { Ascending } from '../../components/states.ts';
import { die, isAlive, vanish } from '../../engine/deaths.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';
import { apportion, grant, type Wish } from './apportion.ts';

interface HeadcountData {
  /** The part of the population that the system load allows, from 0 to 1. */
  loadShare: number;
  /** Set by whatever changes how many toons there should be. */
  isRecountDue: boolean;
}

export const Headcount: Store<HeadcountData> = () => ({ loadShare: 1, isRecountDue: true });

const staying = defineQuery(Not(Leaving));

/** By species: its part of the count that the user gave its theme, or else the theme's own number. */
function wishesOf({ tables: { species }, rules }: World): Wish[] {
  return species.map((one) => {
    const count = rules.counts.get(one.folder) ?? null;
    if (count === null) return { number: one.definition.number, isFirm: false };
    const kin = species.filter(({ folder }) => folder === one.folder);
    const shares = apportion(
      count,
      kin.map(({ definition }) => definition.number),
    );
    return { number: shares[kin.indexOf(one)], isFirm: true };
  });
}

export function askedPopulation(world: World): number {
  const wished = wishesOf(world).reduce((sum, { number }) => sum + number, 0);
  return Math.min(world.maxPopulation, world.rules.population ?? wished);
}

export function fullPopulation(world: World): number {
  return Math.min(askedPopulation(world), world.rules.mostToons);
}

/** By species, how many there are while the load allows all. */
export const fullQuotas = (world: World): number[] => grant(fullPopulation(world), wishesOf(world));

export function quotasBySpecies(world: World): number[] {
  const share = world.stopping ? 0 : storeOf(world, Headcount).loadShare;
  return grant(Math.round(fullPopulation(world) * share), wishesOf(world));
}

/** Gives the places that are left, by species. */
export function dismissSurplus(world: World): number[] {
  const vacancies = quotasBySpecies(world);
  for (const toon of staying(world)) {
    const species = world.Activity.species[toon];
    if (vacancies[species] > 0) vacancies[species]--;
    else dismiss(world, toon);
  }
  return vacancies;
}

function dismiss(world: World, toon: number): void {
  addComponent(world, toon, Leaving);
  if (isAlive(world, toon)) die(world, toon, 'exit');
  else if (world.states[toon] === Ascending) vanish(world, toon);
}

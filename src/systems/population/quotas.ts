// How many toons of each species there should be, and sending off those beyond that.

import { addComponent, Not } from 'bitecs';
import type { Store } from '../../components/component.ts';
import { Leaving } from '../../components/life-cycle.ts';
import { Ascending } from '../../components/states.ts';
import { die, isAlive, vanish } from '../../engine/deaths.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';
import { apportion } from './apportion.ts';

interface HeadcountData {
  /** The part of the population that the system load allows, from 0 to 1. */
  loadShare: number;
  /** Set by whatever changes how many toons there should be. */
  isRecountDue: boolean;
}

export const Headcount: Store<HeadcountData> = () => ({ loadShare: 1, isRecountDue: true });

const staying = defineQuery(Not(Leaving));

export function askedPopulation(world: World): number {
  const themed = world.tables.species.reduce((sum, species) => sum + species.definition.number, 0);
  return Math.min(world.maxPopulation, world.rules.population ?? themed);
}

export function fullPopulation(world: World): number {
  return Math.min(askedPopulation(world), world.rules.mostToons);
}

export function quotasBySpecies(world: World): number[] {
  const numbers = world.tables.species.map((species) => species.definition.number);
  const total = world.stopping
    ? 0
    : Math.round(fullPopulation(world) * storeOf(world, Headcount).loadShare);
  return total === 0 ? numbers.map(() => 0) : apportion(total, numbers);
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

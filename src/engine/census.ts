// How many toons of each species there are, and how many there should be.

import { apportion } from './apportion.ts';
import type { World } from './world.ts';

export function askedPopulation(world: World): number {
  const themed = world.cast.species.reduce((sum, species) => sum + species.number, 0);
  return Math.min(world.maxPopulation, world.rules.population ?? themed);
}

export function fullPopulation(world: World): number {
  return Math.min(askedPopulation(world), world.rules.mostToons);
}

export function wantedBySpecies(world: World): number[] {
  const numbers = world.cast.species.map((species) => species.number);
  const total = world.stopping ? 0 : Math.round(fullPopulation(world) * world.loadShare);
  return total === 0 ? numbers.map(() => 0) : apportion(total, numbers);
}

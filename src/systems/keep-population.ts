// Adds toons, or sends them off for good, until each species has its share.

import { addComponents, addEntity } from 'bitecs';
import { Kind } from '../components/activity.ts';
import { wantedBySpecies } from '../engine/census.ts';
import { die, isAlive, vanish } from '../engine/deaths.ts';
import { toonComponents, type World } from '../engine/world.ts';

export function keepPopulation(world: World): void {
  if (!world.censusDue) return;
  const { toons, Activity } = world;
  const vacancies = wantedBySpecies(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!Activity.leaving[toon] && --vacancies[Activity.species[toon]] < 0) dismiss(world, toon);
  }
  world.censusDue = false;
  for (let species = 0; species < vacancies.length; species++) {
    for (let added = 0; added < vacancies[species]; added++) {
      // When leavers fill the stores, the rest are added as they go.
      if (toons.length === 2 * world.maxPopulation) world.censusDue = true;
      else recruit(world, species);
    }
  }
}

function dismiss(world: World, toon: number): void {
  world.Activity.leaving[toon] = 1;
  if (isAlive(world, toon)) die(world, toon, Kind.Exit);
  else if (world.Activity.kind[toon] === Kind.Angel) vanish(world, toon);
}

function recruit(world: World, species: number): void {
  const toon = addEntity(world);
  addComponents(world, toon, toonComponents(world));
  // Ids are recycled with their old data; `enter` sets the other fields.
  world.Activity.species[toon] = species;
  world.Activity.leaving[toon] = 0;
  vanish(world, toon);
}

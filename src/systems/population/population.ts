// Adds toons, or sends them off for good, until each species has its quota.

import { addComponents, addEntity } from 'bitecs';
import { Waiting } from '../../components/life-cycle.ts';
import { storeOf } from '../../engine/queries.ts';
import { toonComponents, type World } from '../../engine/world.ts';
import { dismissSurplus, Headcount } from './quotas.ts';

export function keepPopulation(world: World): void {
  const headcount = storeOf(world, Headcount);
  if (!headcount.isRecountDue) return;
  headcount.isRecountDue = false;
  for (const [species, vacancies] of dismissSurplus(world).entries()) {
    for (let added = 0; added < vacancies; added++) {
      // When leavers fill the stores, the rest are added as they go.
      if (world.toons.length === world.capacity) headcount.isRecountDue = true;
      else spawn(world, species);
    }
  }
}

function spawn(world: World, species: number): void {
  const toon = addEntity(world);
  addComponents(world, toon, [...toonComponents(world), Waiting]);
  // Ids are recycled with their old data; `enter` sets the other fields.
  world.Activity.species[toon] = species;
}

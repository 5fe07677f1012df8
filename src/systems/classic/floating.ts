// Floaters rise, bounce off walls, and fall when they hit a ceiling.

import { Floating } from '../../components/states.ts';
import { driftAndBounce, slideY } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startFalling } from '../../engine/transitions.ts';
import { takeDy } from '../../engine/travel.ts';
import type { World } from '../../engine/world.ts';

const floaters = defineQuery(Floating);

export function float(world: World): void {
  const toons = floaters(world);
  for (let index = 0; index < toons.length; index++) floatOne(world, toons[index]);
}

function floatOne(world: World, toon: number): void {
  driftAndBounce(world, toon);
  if (!slideY(world, toon, takeDy(world, toon))) startFalling(world, toon, true);
}

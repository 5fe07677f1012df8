// Floaters rise, bounce off walls, and fall when they hit a ceiling.

import { driftAndBounce, slideY } from '../engine/motion.ts';
import { startFalling } from '../engine/transitions.ts';
import type { World } from '../engine/world.ts';

export function float(world: World): void {
  const { count, toons } = world.rosters.floating;
  for (let index = 0; index < count; index++) floatOne(world, toons[index]);
}

function floatOne(world: World, toon: number): void {
  driftAndBounce(world, toon);
  if (!slideY(world, toon, world.Velocity.y[toon])) startFalling(world, toon);
}

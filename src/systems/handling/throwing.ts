// A thrown toon flies in an arc, and bounces off walls, until it lands.

import { Thrown } from '../../components/states.ts';
import { driftAndBounce, FASTEST_THROW, slideY } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { land } from '../../engine/transitions.ts';
import type { World } from '../../engine/world.ts';

const thrown = defineQuery(Thrown);

export function hurl(world: World): void {
  const toons = thrown(world);
  if (world.hurled.length > 0) world.hurled.length = 0;
  for (let index = 0; index < toons.length; index++) hurlOne(world, toons[index]);
}

function hurlOne(world: World, toon: number): void {
  const { Velocity } = world;
  world.hurled.push(toon);
  if (driftAndBounce(world, toon)) Velocity.x[toon] = Math.trunc(Velocity.x[toon] / 2);
  Velocity.y[toon] = Math.min(Velocity.y[toon] + 2 * world.pixel, FASTEST_THROW * world.pixel);
  if (slideY(world, toon, Velocity.y[toon])) return;
  if (Velocity.y[toon] < 0) Velocity.y[toon] = 0;
  else land(world, toon);
}

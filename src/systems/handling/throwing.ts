// A thrown toon flies in an arc, and bounces off walls, until it lands.

import { Thrown } from '../../components/states.ts';
import { land } from '../../engine/landing.ts';
import { driftAndBounce, slideY } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { paced } from '../../engine/species.ts';
import { takeDy } from '../../engine/travel.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { FASTEST_THROW } from './grip.ts';

/** What each step adds to its speed, in pixels at scale 1. */
const GRAVITY = 2;

const thrown = defineQuery(Thrown);

export function hurl(world: World): void {
  const toons = thrown(world);
  for (let index = 0; index < toons.length; index++) hurlOne(world, toons[index]);
}

function hurlOne(world: World, toon: number): void {
  const { Velocity } = world;
  const species = speciesOf(world, toon);
  world.Position.glides[toon] = 1;
  if (driftAndBounce(world, toon)) Velocity.x[toon] = Math.trunc(Velocity.x[toon] / 2);
  Velocity.y[toon] = Math.min(
    Velocity.y[toon] + paced(species, GRAVITY) * species.pace,
    paced(species, FASTEST_THROW),
  );
  if (slideY(world, toon, takeDy(world, toon))) return;
  if (Velocity.y[toon] < 0) Velocity.y[toon] = 0;
  else land(world, toon);
}

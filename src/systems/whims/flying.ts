// A floater follows its route, swaying a little, and lets itself down over the ledge.

import { clamp } from '../../common/geometry.ts';
import { Flying } from '../../components/states.ts';
import { slideX, slideY } from '../../engine/motion.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { paced, sized } from '../../engine/species.ts';
import { FASTEST_FLOAT_DRIFT, startFalling } from '../../engine/transitions.ts';
import { takeDx, takeDy } from '../../engine/travel.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';
import { Aim } from '../../engine/aim.ts';
import { Leg, Route } from '../../engine/routes.ts';

/** A window has come into the way for good. */
const MOST_BUMPS = 30;
/** Across its way, in pixels a step at scale 1; each lasts four steps. */
const SWAY = [0, 1, 1, 1, 0, -1, -1, -1];
/** Within this many pixels of a turning point, at scale 1, it flies straight. */
const NEAR = 32;

const fliers = defineQuery(Flying);

export function fly(world: World): void {
  const toons = fliers(world);
  for (let index = 0; index < toons.length; index++) flyOne(world, toons[index]);
}

function flyOne(world: World, toon: number): void {
  const { Position, Velocity } = world;
  const species = speciesOf(world, toon);
  const { pace } = species;
  const near = sized(species, NEAR);
  const { leg, columnX, columnFoot, columnTop, bumps } = storeOf(world, Route);
  const toAim = storeOf(world, Aim).x[toon] - (world.Body.width[toon] >> 1) - Position.x[toon];
  const dx = leg[toon] === Leg.Cross ? toAim : columnX[toon] - Position.x[toon];
  const dy = (leg[toon] === Leg.Approach ? columnFoot : columnTop)[toon] - Position.y[toon];
  const climbRate = clipOf(world, toon).speed;
  const fastestDrift = paced(species, FASTEST_FLOAT_DRIFT);
  const steps = Math.max(1, Math.abs(dx) / fastestDrift, Math.abs(dy) / climbRate);
  const swing = paced(species, SWAY[((pace * world.steps + 5 * toon) >> 2) % SWAY.length]);
  const sway = Math.abs(dy) > near ? swing : 0;
  const bob = sway === 0 && Math.abs(dx) > near ? swing : 0;

  const thrust = pace * paced(species, 1);
  Velocity.x[toon] += clamp(dx / steps + sway - Velocity.x[toon], -thrust, thrust);
  Velocity.y[toon] += clamp(dy / steps + bob - Velocity.y[toon], -thrust, thrust);
  const isClearAcross = slideX(world, toon, takeDx(world, toon));
  const isClearUp = slideY(world, toon, takeDy(world, toon));
  const facing = Math.abs(dx) > near ? dx : toAim;
  if (Math.abs(facing) > species.bumpHeight) world.Activity.heading[toon] = Math.sign(facing);

  // It turns into the next leg a little early, which rounds the corner.
  const isThere =
    pace * Math.abs(dx) <= 2 * fastestDrift && pace * Math.abs(dy) <= 2 * Math.max(pace, climbRate);
  const givesUp = !(isClearAcross && isClearUp) && ++bumps[toon] > MOST_BUMPS;
  if (givesUp || (isThere && leg[toon]++ === Leg.Cross)) startFalling(world, toon, true);
}

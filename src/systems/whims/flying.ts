// A floater follows its route, swaying a little, and lets itself down over the ledge.

import { clamp } from '../../common/geometry.ts';
import { Aim } from '../../components/aim.ts';
import { Flying, Leg } from '../../components/flying.ts';
import { airSpeed, slideX, slideY } from '../../engine/motion.ts';
import { arraysOf, defineQuery } from '../../engine/queries.ts';
import { FASTEST_FLOAT_DRIFT, startFalling } from '../../engine/transitions.ts';
import { clipOf, type World } from '../../engine/world.ts';

/** A window has come into the way for good. */
const MOST_BUMPS = 30;
/** Across its way, in classic pixels a step; each lasts four steps. */
const SWAY = [0, 1, 1, 1, 0, -1, -1, -1];

const fliers = defineQuery(Flying);

export function fly(world: World): void {
  const toons = fliers(world);
  for (let index = 0; index < toons.length; index++) flyOne(world, toons[index]);
}

function flyOne(world: World, toon: number): void {
  const { Position, Velocity, pixel, stride } = world;
  const { leg, columnX, columnFoot, columnTop, bumps } = arraysOf(world, Flying);
  const toAim = arraysOf(world, Aim).x[toon] - (world.Sprite.width[toon] >> 1) - Position.x[toon];
  const dx = leg[toon] === Leg.Cross ? toAim : columnX[toon] - Position.x[toon];
  const dy = (leg[toon] === Leg.Approach ? columnFoot : columnTop)[toon] - Position.y[toon];
  const climbRate = airSpeed(clipOf(world, toon));
  const fastestDrift = FASTEST_FLOAT_DRIFT * pixel;
  const steps = Math.max(1, Math.abs(dx) / fastestDrift, Math.abs(dy) / climbRate);
  const swing = pixel * SWAY[((world.steps + 5 * toon) >> 2) % SWAY.length];
  const sway = Math.abs(dy) > 4 * stride ? swing : 0;
  const bob = sway === 0 && Math.abs(dx) > 4 * stride ? swing : 0;

  Velocity.x[toon] += clamp(Math.round(dx / steps) + sway - Velocity.x[toon], -pixel, pixel);
  Velocity.y[toon] += clamp(Math.round(dy / steps) + bob - Velocity.y[toon], -pixel, pixel);
  const isClearAcross = slideX(world, toon, Velocity.x[toon]);
  const isClearUp = slideY(world, toon, Velocity.y[toon]);
  const facing = Math.abs(dx) > 4 * stride ? dx : toAim;
  if (Math.abs(facing) > stride) world.Activity.heading[toon] = Math.sign(facing);

  // It turns into the next leg a little early, which rounds the corner.
  const isThere = Math.abs(dx) <= 2 * fastestDrift && Math.abs(dy) <= 2 * climbRate;
  const givesUp = !(isClearAcross && isClearUp) && ++bumps[toon] > MOST_BUMPS;
  if (givesUp || (isThere && leg[toon]++ === Leg.Cross)) startFalling(world, toon);
}

// A toon that comes up against a ceiling may hang from it, and travel along it until it ends or the toon lets go.

import { Climbing, Floating, Hanging } from '../../components/states.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import { clearance, isBlocked, middleOf, slideX } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { inEngineSteps } from '../../engine/species.ts';
import { startActivity } from '../../engine/state.ts';
import { startFalling } from '../../engine/transitions.ts';
import { accelerate, speedAlong, takeDistanceAhead } from '../../engine/travel.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const HANG_ONE_IN = 2;
/** For each of the toon's steps. */
const LET_GO_ONE_IN = 200;

const climbers = defineQuery(Climbing);
const floaters = defineQuery(Floating);
const hangers = defineQuery(Hanging);

export function hang(world: World): void {
  visit(world, climbers(world), catchHold);
  visit(world, floaters(world), catchHold);
  visit(world, hangers(world), travel);
}

function visit(
  world: World,
  toons: readonly number[],
  move: (world: World, toon: number) => void,
): void {
  for (let index = 0; index < toons.length; index++) move(world, toons[index]);
}

function catchHold(world: World, toon: number): void {
  const { Activity, Position } = world;
  const { hanger } = speciesOf(world, toon).clips;
  if (hanger === undefined) return;
  // Its own system would bump into the ceiling within this step, and fall.
  const reach = Math.ceil(speedAlong(world, toon, world.Velocity.y));
  const gap = clearance(world, toon, 0, 0 - reach);
  if (gap === reach || !world.random.oneIn(HANG_ONE_IN)) return;
  if (!world.terrain.blocks(middleOf(world, toon), Position.y[toon] - gap - 1, 1, 1)) return;
  Position.y[toon] -= gap;
  if (!setBodyNudged(world, toon, hanger, Anchor.Top)) return;
  if (world.states[toon] === Climbing) Activity.heading[toon] *= -1;
  startActivity(world, toon, Hanging, hanger, Activity.heading[toon] * hanger.speed, 0);
}

function travel(world: World, toon: number): void {
  const heading = world.Activity.heading[toon];
  const isClear = slideX(world, toon, Math.imul(heading, takeDistanceAhead(world, toon)));
  accelerate(world, toon, world.Velocity.x, heading);
  const letsGo = world.random.oneIn(inEngineSteps(speciesOf(world, toon), LET_GO_ONE_IN));
  if (letsGo || !isClear || !isBlocked(world, toon, 0, -1)) startFalling(world, toon, true);
}

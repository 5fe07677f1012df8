// Walkers and runners: along the ground, off edges, and what to do at a wall.

import { Walking } from '../../components/states.ts';
import { startAnyAction, tryAction, windDown } from '../../engine/actions.ts';
import { die } from '../../engine/deaths.ts';
import { findFooting, stepAhead } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startTumbling, tryClimbing, tryFloating, turnRound } from '../../engine/transitions.ts';
import { accelerate, takeDistanceAhead } from '../../engine/travel.ts';
import type { World } from '../../engine/world.ts';

/** This chance is taken at each step of a walk. */
const ACTION_ONE_IN = 100;
const WALL_CHOICES = 8;
/** A toon wedged so tightly that it can only turn round gives up and drops in afresh. */
const MOST_FUTILE_TURNS = 30;

const walkers = defineQuery(Walking);

export function walk(world: World): void {
  const toons = walkers(world);
  for (let index = 0; index < toons.length; index++) walkOne(world, toons[index]);
}

function walkOne(world: World, toon: number): void {
  const { Activity, Position, Velocity } = world;
  const start = Position.x[toon];
  const unhindered = stepAhead(world, toon, takeDistanceAhead(world, toon));
  if (Position.x[toon] !== start) Activity.futileTurns[toon] = 0;
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (!unhindered) return windDown(world, toon, meetWall);

  accelerate(world, toon, Velocity.x, Activity.heading[toon]);
  // Otherwise the flock's rhythm says when to stop.
  if (world.rules.classic && world.random.oneIn(ACTION_ONE_IN)) {
    startAnyAction(world, toon, tryAction);
  }
}

function meetWall(world: World, toon: number): void {
  const { Activity } = world;
  if (++Activity.futileTurns[toon] > MOST_FUTILE_TURNS) return die(world, toon, 'exit');
  const choice = world.random.below(WALL_CHOICES);
  const climbs = choice === 0 || Activity.climbsNextWall[toon] === 1;
  Activity.climbsNextWall[toon] = 0;
  if (climbs && tryClimbing(world, toon)) return;
  if (choice === 1 && tryFloating(world, toon)) return;
  turnRound(world, toon);
}

// At the end of a ledge a walker hops on to the next, sits down, turns, or steps off after all.

import { clamp } from '../../common/geometry.ts';
import { Sequel } from '../../components/activity.ts';
import { Walking } from '../../components/states.ts';
import { trySettling } from '../../engine/actions.ts';
import { HIGHEST_JUMP, LONGEST_JUMP, tryJump } from './jumps.ts';
import { ledgeUnder } from './ledges.ts';
import { hasGroundAhead } from '../../engine/motion.ts';
import { crowding } from './neighbours.ts';
import { defineQuery } from '../../engine/queries.ts';
import { turnRound } from '../../engine/transitions.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const HOP_ONE_IN = 2;
const SIT_ONE_IN = 3;
/** A toon walks about this many steps on a ledge, short or long, before it steps off. */
const STAY_STEPS = 900;
// The chance of stepping off, in percent.
const LEAST_DARING = 8;
const MOST_DARING = 45;
const DARING_IN_A_CRUSH = 80;
/** The crowding at which toons are glad to leave. */
const CRUSH = 1.3;

const walkers = defineQuery(Walking);

export function mindEdges(world: World): void {
  const toons = walkers(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const speed = Math.abs(world.Velocity.x[toon]);
    // Only the step that would take it over asks, so one that goes on is not asked again.
    if (!hasGroundAhead(world, toon, speed) && hasGroundAhead(world, toon, 0)) {
      meetEdge(world, toon, speed);
    }
  }
}

function meetEdge(world: World, toon: number, speed: number): void {
  const { random } = world;
  if (random.oneIn(HOP_ONE_IN) && hopAcross(world, toon)) return;
  if (random.below(100) < daring(world, toon, speed)) return;
  if (random.oneIn(SIT_ONE_IN) && trySettling(world, toon, speciesOf(world, toon).roles.sitter)) {
    world.Activity.sequel[toon] = Sequel.TurnBack;
  } else {
    turnRound(world, toon);
  }
}

function hopAcross(world: World, toon: number): boolean {
  const { stride } = world;
  const width = world.Sprite.width[toon];
  const reach = HIGHEST_JUMP * stride;
  for (let gap = world.random.below(3 * stride); gap <= LONGEST_JUMP * stride; gap += 3 * stride) {
    if (tryJump(world, toon, width + gap, -reach, reach)) return true;
  }
  return false;
}

function daring(world: World, toon: number, speed: number): number {
  const ledge = ledgeUnder(world, toon);
  if (ledge === null) return MOST_DARING;
  if (crowding(world, toon, ledge) > CRUSH) return DARING_IN_A_CRUSH;
  const stepsAcross = (ledge.right - ledge.left) / speed;
  return clamp((100 * stepsAcross) / STAY_STEPS, LEAST_DARING, MOST_DARING);
}

// Bringing a waiting toon in from just above a monitor.

import { addComponent, removeComponent } from 'bitecs';
import type { Rect } from '../common/geometry.ts';
import type { Store } from '../components/component.ts';
import { Alive, Waiting } from '../components/life-cycle.ts';
import { Falling } from '../components/states.ts';
import { setBodyAt } from './body-change.ts';
import { showFrame } from './playback.ts';
import { storeOf } from './queries.ts';
import { inEngineSteps, paced, type Species } from './species.ts';
import { startActivity } from './state.ts';
import { speciesOf, type World } from './world.ts';

/** The steps from one newcomer to the next, at the most. */
const LONGEST_GAP = 15;
/** A larger flock comes in more closely, so that all are in within this many steps. */
const LONGEST_ENTRANCE = 120;

const NextEntry: Store<{ step: number }> = () => ({ step: 0 });

/** Does so only if the toon can come into view at `x`, and tells whether it can. */
export function tryDroppingIn(world: World, toon: number, area: Rect, x: number): boolean {
  const { Activity, terrain } = world;
  const species = speciesOf(world, toon);
  const { faller, walker } = species.clips;
  if (terrain.blocks(x, area.y, faller.body.width, walker.body.height)) return false;
  // Under another monitor there is no sky: toons come down from that one instead.
  if (!terrain.blocks(x, area.y - 1, 1, 1)) return false;

  const heading = world.random.oneIn(2) ? -1 : 1;
  removeComponent(world, toon, Waiting);
  addComponent(world, toon, Alive);
  setBodyAt(world, toon, faller, x, area.y - faller.body.height);
  // Its way in, such as a parachute that opens, has happened out of sight.
  showFrame(world, toon, faller, 0);
  world.Position.entryEdge[toon] = area.y;
  world.Position.entersAt[toon] = world.rules.classic ? 0 : takeTurnToEnter(world, species);
  Activity.heading[toon] = heading;
  Activity.climbsNextWall[toon] = 0;
  Activity.futileTurns[toon] = 0;
  Activity.isSpared[toon] = 0;
  startActivity(world, toon, Falling, faller, paced(species, heading), faller.speed);
  return true;
}

/** Newcomers follow one another, so that they do not come down in a level row. */
function takeTurnToEnter(world: World, species: Species): number {
  const next = storeOf(world, NextEntry);
  const entrance = inEngineSteps(species, LONGEST_ENTRANCE);
  // Toons that come again, as when a panel appears over them, fill the queue. It then starts afresh.
  const isFull = next.step > world.steps + entrance;
  const turn = isFull ? world.steps : Math.max(next.step, world.steps);
  const longestGap = Math.min(entrance / world.toons.length, inEngineSteps(species, LONGEST_GAP));
  next.step = turn + (longestGap * world.random.between(4, 10)) / 10;
  return turn;
}

// Bringing a waiting toon in from just above a monitor.

import { addComponent, removeComponent } from 'bitecs';
import type { Rect } from '../common/geometry.ts';
import { Alive, Waiting } from '../components/life-cycle.ts';
import { Falling } from '../components/states.ts';
import { setBodyAt } from './body-change.ts';
import { paced } from './species.ts';
import { startActivity } from './state.ts';
import { speciesOf, type World } from './world.ts';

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
  world.Position.entryEdge[toon] = area.y;
  Activity.heading[toon] = heading;
  Activity.climbsNextWall[toon] = 0;
  Activity.futileTurns[toon] = 0;
  Activity.isSpared[toon] = 0;
  startActivity(world, toon, Falling, faller, paced(species, heading), faller.speed);
  return true;
}

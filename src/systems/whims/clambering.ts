// A climber whose hands reach the top of its wall pulls itself up. The clamberer's body stands on the
// ledge from the start, and its picture hangs down the wall to where the climber was.

import { bottom } from '../../common/geometry.ts';
import { Departure } from '../../components/activity.ts';
import { Acting, Climbing } from '../../components/states.ts';
import { setBodyAt } from '../../engine/body-change.ts';
import type { Clip } from '../../engine/clips.ts';
import { clearance, feetOf } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startActivity } from '../../engine/state.ts';
import { shownClipOf, speciesOf, type World } from '../../engine/world.ts';

const climbers = defineQuery(Climbing);

/** How far a clip's picture reaches below its body. */
const overhangOf = ({ sheet, body }: Clip): number => sheet.height - bottom(body);

export function clamber(world: World): void {
  const toons = climbers(world);
  for (let index = 0; index < toons.length; index++) {
    const { clamberer } = speciesOf(world, toons[index]).clips;
    if (clamberer !== undefined) reachForTop(world, toons[index], clamberer);
  }
}

function reachForTop(world: World, toon: number, clip: Clip): void {
  const { Activity, Position, terrain } = world;
  const heading = Activity.heading[toon];
  const wall = Position.x[toon] + (heading > 0 ? world.Body.width[toon] : -1);
  const feet = feetOf(world, toon);
  let top = feet - Math.max(1, overhangOf(clip) - overhangOf(shownClipOf(world, toon)));
  if (terrain.blocks(wall, top - 1, 1, 1)) return;
  while (top < feet && !terrain.blocks(wall, top, 1, 1)) top++;

  const { width, height } = clip.body;
  const x = heading > 0 ? wall : wall + 1 - width;
  if (top === feet || terrain.blocks(x, top - height, width, height)) return;
  if (clearance(world, toon, 0, top - feet) < feet - top) return;
  setBodyAt(world, toon, clip, x, top - height);
  Activity.plays[toon] = 0;
  Activity.departure[toon] = Departure.Ahead;
  Activity.climbsNextWall[toon] = 1;
  startActivity(world, toon, Acting, clip, 0, 0);
}

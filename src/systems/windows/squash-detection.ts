// Squashes the toons that a window has come over. Only a change of scene can do that.

import { Not } from 'bitecs';
import { Alive } from '../../components/life-cycle.ts';
import { ENTERED } from '../../components/position.ts';
import { Held } from '../../components/states.ts';
import { die, vanish } from '../../engine/deaths.ts';
import { isBlocked, liftClear } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const squashable = defineQuery(Alive, Not(Held));

export function detectSquashes(world: World): void {
  if (world.previousScene === null) return;
  const toons = squashable(world);
  for (let index = 0; index < toons.length; index++) {
    if (isBlocked(world, toons[index], 0, 0)) overrun(world, toons[index]);
  }
}

function overrun(world: World, toon: number): void {
  if (world.Position.entryEdge[toon] !== ENTERED) vanish(world, toon);
  else if (!world.scene.rearranged) die(world, toon, 'squashed');
  else if (!liftClear(world, toon, 4 * world.Body.height[toon])) vanish(world, toon);
}

// Squashes the toons that a window has come over. Only a change of scene can do that.

import { Grip, Kind } from '../components/activity.ts';
import { ENTERED } from '../components/position.ts';
import { die, isAlive, vanish } from '../engine/deaths.ts';
import { isBlocked, liftClear } from '../engine/motion.ts';
import type { World } from '../engine/world.ts';

export function detectSquashes(world: World): void {
  if (world.previousScene === null) return;
  const { toons, Activity } = world;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!isAlive(world, toon) || Activity.grip[toon] === Grip.Held) continue;
    if (isBlocked(world, toon, 0, 0)) overrun(world, toon);
  }
}

function overrun(world: World, toon: number): void {
  if (world.Position.entryEdge[toon] !== ENTERED) vanish(world, toon);
  else if (!world.scene.rearranged) die(world, toon, Kind.Squashed);
  else if (!liftClear(world, toon, 4 * world.Sprite.height[toon])) vanish(world, toon);
}

// Writes down what to draw.

import { hasComponent } from 'bitecs';
import { cellOf, type DrawList } from '../common/draw-list.ts';
import { Waiting } from '../components/life-cycle.ts';
import { isAlive } from '../engine/deaths.ts';
import type { World } from '../engine/world.ts';

export function listSprites(world: World, list: DrawList): void {
  const { toons, Activity, Position, Sprite, clips } = world;
  let count = 0;
  // Not a query: its order, and so who is in front, would change whenever a toon vanished.
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (hasComponent(world, toon, Waiting)) continue;
    const clip = clips[Sprite.clip[toon]];
    const facesRight = clip.directions > 1 && Activity.heading[toon] > 0;
    list.id[count] = toon;
    list.clip[count] = clip.index;
    list.cell[count] = cellOf(clip.frames, clip.hold, Sprite.frame[toon], facesRight ? 1 : 0);
    list.x[count] = Position.x[toon];
    list.y[count] = Position.y[toon];
    list.clickable[count] = isAlive(world, toon) ? 1 : 0;
    count++;
  }
  list.count = count;
}

// Writes down what to draw.

import { hasComponent } from 'bitecs';
import { cellOf, type DrawList } from '../../common/draw-list.ts';
import { Waiting } from '../../components/life-cycle.ts';
import { columnOf } from '../../engine/clips.ts';
import { isAlive } from '../../engine/deaths.ts';
import type { World } from '../../engine/world.ts';

/**
 * `phase` runs from 0 to 1 between one step and the next. Thrown toons, and with `isSmooth` all, are
 * drawn that far along their last move.
 */
export function listSprites(world: World, list: DrawList, phase: number, isSmooth: boolean): void {
  const { toons, Activity, Position, Sprite, clips, hurled } = world;
  let count = 0;
  // Not a query: its order, and so who is in front, would change whenever a toon vanished.
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (hasComponent(world, toon, Waiting)) continue;
    const clip = clips[Sprite.clip[toon]];
    const facesRight = clip.directions > 1 && Activity.heading[toon] > 0;
    const column = columnOf(clip, Sprite.frame[toon]);
    list.id[count] = toon;
    list.clip[count] = clip.index;
    list.cell[count] = cellOf(clip.frames, clip.hold, column, facesRight ? 1 : 0);
    list.x[count] = Position.x[toon];
    list.y[count] = Position.y[toon];
    if (phase < 1 && (isSmooth || hurled.includes(toon))) {
      list.x[count] += Math.round((1 - phase) * (Position.fromX[toon] - Position.x[toon]));
      list.y[count] += Math.round((1 - phase) * (Position.fromY[toon] - Position.y[toon]));
    }
    list.clickable[count] = isAlive(world, toon) ? 1 : 0;
    count++;
  }
  list.count = count;
}

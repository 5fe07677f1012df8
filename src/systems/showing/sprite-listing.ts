// Writes down what to draw.

import { cellOf } from '../../assets/theme.ts';
import type { DrawList } from '../../common/draw-list.ts';
import { Treats } from '../../components/treats.ts';
import { isAlive } from '../../engine/deaths.ts';
import { facesRight, pictureX, pictureY } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

/**
 * `phase` runs from 0 to 1 between one step and the next. Toons that glide, and with `isSmooth` all,
 * are drawn that far along their last move.
 */
export function listSprites(world: World, list: DrawList, phase: number, isSmooth: boolean): void {
  const { toons, states, Position, Playback } = world;
  const { clips, sheetOfClip } = world.tables;
  let count = listTreats(world, list);
  // Not a query: its order, and so who is in front, would change whenever a toon vanished.
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (states[toon] === null) continue;
    const clip = clips[Playback.clip[toon]];
    const { picture } = clip.frames[Playback.frame[toon]];
    list.id[count] = toon;
    list.sheet[count] = sheetOfClip[clip.index];
    list.cell[count] = cellOf(clip.sheet, picture, facesRight(world, toon, clip) ? 1 : 0);
    list.x[count] = pictureX(world, toon, clip);
    list.y[count] = pictureY(world, toon, clip);
    if (phase < 1 && (isSmooth || Position.glides[toon] === 1)) {
      list.x[count] += Math.round((1 - phase) * (Position.fromX[toon] - Position.x[toon]));
      list.y[count] += Math.round((1 - phase) * (Position.fromY[toon] - Position.y[toon]));
    }
    list.clickable[count] = isAlive(world, toon) ? 1 : 0;
    count++;
  }
  list.count = count;
}

/** They come first, and so lie behind the toons. Their ids follow those of the toons. */
function listTreats(world: World, list: DrawList): number {
  const treats = storeOf(world, Treats);
  for (let index = 0; index < treats.length; index++) {
    const { slot, clip, picture, x, y } = treats[index];
    const { sheet, body } = world.tables.clips[clip];
    list.id[index] = world.capacity + 1 + slot;
    list.sheet[index] = world.tables.sheetOfClip[clip];
    list.cell[index] = cellOf(sheet, picture, 0);
    list.x[index] = x - (body.width >> 1) - body.x;
    list.y[index] = y - body.height - body.y;
    list.clickable[index] = 0;
  }
  return treats.length;
}

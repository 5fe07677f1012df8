// Angels rise through everything until they are off the top. One with a way out plays it there.

import { bottom, right } from '../../common/geometry.ts';
import { Ended } from '../../components/playback.ts';
import { Ascending } from '../../components/states.ts';
import { vanish } from '../../engine/deaths.ts';
import { middleOf } from '../../engine/motion.ts';
import { playOutro } from '../../engine/playback.ts';
import { defineQuery } from '../../engine/queries.ts';
import { takeDx, takeDy } from '../../engine/travel.ts';
import type { World } from '../../engine/world.ts';

const angels = defineQuery(Ascending);

export function ascend(world: World): void {
  const toons = angels(world);
  for (let index = 0; index < toons.length; index++) ascendOne(world, toons[index]);
}

function ascendOne(world: World, toon: number): void {
  const { Position, Velocity, Body } = world;
  const drift = takeDx(world, toon);
  const leadingEdge = Position.x[toon] + drift + (drift > 0 ? Body.width[toon] - 1 : 0);
  if (showsColumn(world, leadingEdge, Position.y[toon], Body.height[toon])) {
    Position.x[toon] += drift;
  } else if (drift !== 0) {
    Velocity.x[toon] *= -1;
    world.Activity.heading[toon] = -Math.sign(drift);
  }
  Position.y[toon] += takeDy(world, toon);
  const middle = middleOf(world, toon);
  const isOffScreen = !showsColumn(world, middle, Position.y[toon], Body.height[toon]);
  if (isOffScreen || world.Playback.ended[toon] === Ended.Outro) vanish(world, toon);
  else if (!showsColumn(world, middle, Position.y[toon] - Body.height[toon], 1))
    playOutro(world, toon);
}

/** Whether a monitor shows any of a column of pixels. */
function showsColumn(world: World, x: number, top: number, height: number): boolean {
  const { areas } = world.scene;
  const past = top + height;
  for (let index = 0; index < areas.length; index++) {
    const area = areas[index];
    if (x >= area.x && x < right(area) && past > area.y && top < bottom(area)) return true;
  }
  return false;
}

// Angels rise through everything until they are off the top.

import { bottom, right } from '../../common/geometry.ts';
import { Ascending } from '../../components/states.ts';
import { vanish } from '../../engine/deaths.ts';
import { middleOf } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const angels = defineQuery(Ascending);

export function ascend(world: World): void {
  const toons = angels(world);
  for (let index = 0; index < toons.length; index++) ascendOne(world, toons[index]);
}

function ascendOne(world: World, toon: number): void {
  const { Position, Velocity, Sprite } = world;
  const drift = Velocity.x[toon];
  const leadingEdge = Position.x[toon] + drift + (drift > 0 ? Sprite.width[toon] - 1 : 0);
  if (showsColumn(world, toon, leadingEdge)) {
    Position.x[toon] += drift;
  } else if (drift !== 0) {
    Velocity.x[toon] = -drift;
    world.Activity.heading[toon] = -Math.sign(drift);
  }
  Position.y[toon] += Velocity.y[toon];
  if (!showsColumn(world, toon, middleOf(world, toon))) vanish(world, toon);
}

/** Whether a monitor shows any of the toon's height at `x`. */
function showsColumn(world: World, toon: number, x: number): boolean {
  const { areas } = world.scene;
  const top = world.Position.y[toon];
  const past = top + world.Sprite.height[toon];
  for (let index = 0; index < areas.length; index++) {
    const area = areas[index];
    if (x >= area.x && x < right(area) && past > area.y && top < bottom(area)) return true;
  }
  return false;
}

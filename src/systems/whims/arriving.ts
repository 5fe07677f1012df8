// Most newcomers drop in within steering distance of a ledge. The classic rules bring in the others.

import { Not } from 'bitecs';
import { right } from '../../common/geometry.ts';
import { Leaving, Waiting } from '../../components/life-cycle.ts';
import { tryDroppingIn } from '../../engine/drop-in.ts';
import { inviteToLedge } from '../../engine/ledges.ts';
import { defineQuery } from '../../engine/queries.ts';
import type { World } from '../../engine/world.ts';

const STRAY_ONE_IN = 3;

const waiting = defineQuery(Waiting, Not(Leaving));

export function arriveNearLedges(world: World): void {
  const toons = waiting(world);
  for (let index = 0; index < toons.length; index++) {
    if (!world.random.oneIn(STRAY_ONE_IN)) arrive(world, toons[index]);
  }
}

function arrive(world: World, toon: number): void {
  const ledge = inviteToLedge(world, toon);
  if (ledge === null) return;
  for (const area of world.scene.areas) {
    if (area.y >= ledge.y || ledge.right <= area.x || ledge.left >= right(area)) continue;
    const spread = (ledge.y - area.y) >> 1;
    const x = world.random.between(ledge.left - spread, ledge.right + spread);
    if (tryDroppingIn(world, toon, area, x)) return;
  }
}

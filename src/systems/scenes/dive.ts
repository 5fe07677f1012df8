// They queue at the end of a window, and take turns to bounce on its edge and dive off.

import { overlaps } from '../../common/geometry.ts';
import { startFalling } from '../../engine/transitions.ts';
import { middleOf } from '../../engine/motion.ts';
import { workAreasOf } from '../../engine/workplaces.ts';
import {
  dismiss,
  inLine,
  leap,
  lineUp,
  takePlace,
  together,
  wait,
  type Act,
  type Script,
  type Troupe,
} from './stagecraft.ts';

// In toon widths.
const SPACING = 1.15;
const LEAST_DROP = 2;
const DIVE_LENGTH = 1.5;

export const dive: Script = {
  mostToons: 5,
  room: (toons) => SPACING * toons + 0.5,
  write(troupe) {
    const { world, stage, cast } = troupe;
    const nearer = 2 * middleOf(world, cast[cast.length >> 1]) < stage.left + stage.right ? -1 : 1;
    const heading = [nearer, -nearer].find((side) => isOpenEnd(troupe, side));
    return heading === undefined ? null : play(troupe, heading);
  },
};

/** Unless they are asked to, they do not come down in front of the user's work. */
function isOpenEnd({ world, stage, width, isCued }: Troupe, side: number): boolean {
  const reach = Math.ceil((DIVE_LENGTH + 0.5) * width);
  const x = side > 0 ? stage.right + 1 : stage.left - reach;
  const pool = { x, y: stage.y - width, width: reach, height: (1 + LEAST_DROP) * width };
  if (world.terrain.blocks(pool.x, pool.y, pool.width, pool.height)) return false;
  return isCued || !workAreasOf(world).some((work) => overlaps(work, pool));
}

function* play(troupe: Troupe, heading: number): Act {
  const { world, stage, width } = troupe;
  const spacing = SPACING * width;
  const edge = (heading > 0 ? stage.right : stage.left) - heading * 0.4 * width;
  const queue = inLine(troupe, heading);
  yield* lineUp(troupe, edge, heading, spacing);

  for (let diver = queue.shift(); diver !== undefined; diver = queue.shift()) {
    yield* wait(world, 400);
    yield* leap(world, diver, 0, 0, 0);
    // Each goes higher than the last, where there is room.
    const arch = (2 - queue.length / 5) * width;
    const dx = heading * DIVE_LENGTH * width;
    const hasDived =
      (yield* leap(world, diver, dx, 0, arch)) || (yield* leap(world, diver, dx, 0, 0));
    dismiss(troupe, diver);
    if (hasDived) startFalling(world, diver);
    yield* together(
      queue.map((toon, place) =>
        takePlace(troupe, toon, edge - heading * place * spacing, heading),
      ),
    );
  }
}

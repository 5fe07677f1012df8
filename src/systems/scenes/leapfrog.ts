// Leapfrog: the last in the line hops over each of the others, and takes its place at the front.

import { middleOf } from '../../engine/motion.ts';
import {
  cheerInTurn,
  courseOf,
  inLine,
  leap,
  lineUp,
  takePlace,
  type Act,
  type Script,
  type Troupe,
} from './stagecraft.ts';

/** In toon widths. There is room to land between each two. */
const SPACING = 1.9;

export const leapfrog: Script = {
  mostToons: 4,
  room: (toons) => SPACING * (toons + 1) + 1,
  write: play,
};

function* play(troupe: Troupe): Act {
  const { world, cast, width } = troupe;
  const spacing = Math.round(SPACING * width);
  const { start, end, heading } = courseOf(troupe, (cast.length + 3) * spacing);
  const line = inLine(troupe, heading);
  let front = start + heading * (cast.length - 1) * spacing;
  yield* lineUp(troupe, front, heading, spacing);

  for (front += heading * spacing; heading * (end - front) >= 0; front += heading * spacing) {
    const frog = line.pop()!;
    const runUp = middleOf(world, line.at(-1)!) - (heading * spacing) / 2;
    yield* takePlace(troupe, frog, runUp, heading);
    for (const back of line.toReversed()) {
      const dx = middleOf(world, back) + (heading * spacing) / 2 - middleOf(world, frog);
      yield* leap(world, frog, dx, 0, world.Body.height[back] + (width >> 2));
    }
    yield* takePlace(troupe, frog, front, heading);
    line.unshift(frog);
  }
  yield* cheerInTurn(world, line);
}

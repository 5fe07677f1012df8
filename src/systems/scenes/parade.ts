// Follow my leader: they march in a line, and each hops just where the leader did.

import { middleOf } from '../../engine/motion.ts';
import { stepsOfPlay, walkOf, type World } from '../../engine/world.ts';
import {
  cheerInTurn,
  commonPace,
  courseOf,
  go,
  inLine,
  leap,
  lineUp,
  perform,
  pose,
  together,
  wait,
  type Act,
  type Script,
  type Troupe,
} from './stagecraft.ts';

/** In toon widths. */
const SPACING = 1.1;
// In milliseconds. A hop covers as much ground as a walk of its length, so the line keeps its gaps.
const LONGEST_MARCH = 16_000;
const HOP_TIME = 840;

export const parade: Script = {
  mostToons: 6,
  room: (toons) => SPACING * toons + 3,
  write: play,
};

function* play(troupe: Troupe): Act {
  const { world, cast, width } = troupe;
  const spacing = Math.round(SPACING * width);
  const pace = commonPace(troupe, walkOf);
  const length = (cast.length - 1) * spacing;
  const { start, end, heading } = courseOf(
    troupe,
    length + Math.round(pace * stepsOfPlay(world, LONGEST_MARCH)),
  );
  const front = start + heading * length;
  const line = inLine(troupe, heading);
  yield* lineUp(troupe, front, heading, spacing);

  // The leader turns to review the line before it sets off.
  yield* pose(world, line[0], 'stander', -heading);
  yield* perform(world, line[0], 'greeter');
  yield* pose(world, line[0], 'stander', heading);
  yield* wait(world, 500);

  const hop = heading * pace * stepsOfPlay(world, HOP_TIME);
  const takeOffs = [0.15, 0.5].map((share) => Math.round(front + share * (end - front)));
  yield* together(
    line.map((toon, place) =>
      march(world, toon, takeOffs, hop, end - heading * place * spacing, pace),
    ),
  );
  yield* cheerInTurn(world, line);
}

function* march(
  world: World,
  toon: number,
  takeOffs: readonly number[],
  hop: number,
  halt: number,
  pace: number,
): Act {
  const heading = Math.sign(hop);
  for (const x of takeOffs) {
    if (heading * (x - middleOf(world, toon)) < 0 || heading * (halt - x - hop) < 0) continue;
    yield* go(world, toon, x, walkOf(world, toon), pace);
    yield* leap(world, toon, hop, 0, 0);
  }
  yield* go(world, toon, halt, walkOf(world, toon), pace);
  yield* pose(world, toon, 'stander');
}

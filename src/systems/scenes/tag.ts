// Tag: the others chase one into a corner, and it leaps over them all. In the end they make up.

import { middleOf } from '../../engine/motion.ts';
import { runOf } from '../../engine/world.ts';
import {
  after,
  commonPace,
  courseOf,
  go,
  inLine,
  leap,
  lineUp,
  perform,
  pose,
  together,
  type Act,
  type Script,
  type Troupe,
} from './stagecraft.ts';

const ROUNDS = 3;
/** In toon widths. */
const LONGEST_RUN = 11;
/** The milliseconds that each chaser is slower to start than the one before it. */
const REACTION_TIME = 240;

export const tag: Script = {
  mostToons: 3,
  room: (toons) => toons + 5,
  write: play,
};

function* play(troupe: Troupe): Act {
  const { world, cast, width } = troupe;
  const course = courseOf(troupe, LONGEST_RUN * width);
  const pace = commonPace(troupe, runOf);
  let { heading } = course;
  const [quarry, ...chasers] = inLine(troupe, heading);
  yield* lineUp(troupe, course.start + heading * cast.length * width, heading, width);
  yield* pose(world, quarry, 'stander', -heading);
  yield* perform(world, quarry, 'startled');

  function* run(toon: number, x: number, facing: number): Act {
    yield* go(world, toon, x, runOf(world, toon), pace);
    yield* pose(world, toon, 'stander', facing);
  }

  for (let round = 1; round <= ROUNDS; round++) {
    const corner = heading === course.heading ? course.end : course.start;
    yield* together([
      run(quarry, corner, -heading),
      ...chasers.map((toon, place) =>
        after(
          world,
          REACTION_TIME * (place + 1),
          run(toon, corner - heading * (place + 1) * width, heading),
        ),
      ),
    ]);
    if (round === ROUNDS) break;
    heading = -heading;
    const dx = middleOf(world, chasers.at(-1)!) + heading * 1.5 * width - middleOf(world, quarry);
    const arch = width / 2 + Math.max(...chasers.map((toon) => world.Body.height[toon]));
    yield* leap(world, quarry, dx, 0, arch);
    chasers.reverse();
  }
  yield* together(
    [quarry, ...chasers].map((toon, place) =>
      perform(world, toon, place < 2 ? 'greeter' : 'cheer', place < 2 ? 1 : 2),
    ),
  );
}

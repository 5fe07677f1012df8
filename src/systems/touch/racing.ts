// The toons that a treat will land among watch it fall, and then run for it. The first one there eats it.

import { Racing } from '../../components/states.ts';
import { Treats, type Treat } from '../../components/treats.ts';
import { tryAction, walkAhead, windDown } from '../../engine/actions.ts';
import type { Clip } from '../../engine/clips.ts';
import { groundsOf } from '../../engine/grounds.ts';
import { bringToFeet } from '../../engine/interrupting.ts';
import { feetOf, findFooting, middleOf, stepAhead } from '../../engine/motion.ts';
import { isTurning } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { takeDistanceAhead } from '../../engine/travel.ts';
import { clipOf, runOf, speciesOf, stepsOfPlay, type World } from '../../engine/world.ts';

/** The treat lies in front of the eater for this many milliseconds, while it bends down. */
const BITE_TIME = 300;

const racers = defineQuery(Racing);

export function race(world: World): void {
  if (storeOf(world, Treats).length > 0) enter(world);
  const toons = racers(world);
  for (let index = 0; index < toons.length; index++) runOne(world, toons[index]);
}

function enter(world: World): void {
  for (const { left, right, toons } of groundsOf(world, world.toons)) {
    for (const toon of toons) {
      const treat = nearestTreat(world, toon);
      if (!treat || treat.x < left || treat.x > right || !bringToFeet(world, toon)) continue;
      tryAction(world, toon, clipFor(world, toon, treat), Racing);
    }
  }
}

function nearestTreat(world: World, toon: number): Treat | undefined {
  const feet = feetOf(world, toon);
  const distanceTo = ({ x }: Treat): number => Math.abs(x - middleOf(world, toon));
  const comesHere = ({ x, y }: Treat): boolean =>
    y === feet ||
    (y < feet && !world.terrain.blocks(x, y, 1, feet - y) && world.terrain.blocks(x, feet, 1, 1));
  const { theme } = speciesOf(world, toon);
  return storeOf(world, Treats)
    .filter(
      ({ isWon, themes, quitters }) => !isWon && themes.includes(theme) && !quitters.includes(toon),
    )
    .filter(comesHere)
    .sort((a, b) => distanceTo(a) - distanceTo(b))
    .at(0);
}

function clipFor(world: World, toon: number, { speed }: Treat): Clip {
  return speed > 0 ? speciesOf(world, toon).roles.watcher : runOf(world, toon);
}

function runOne(world: World, toon: number): void {
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  const treat = nearestTreat(world, toon);
  if (treat === undefined) return windDown(world, toon, walkAhead);
  const offset = treat.x - middleOf(world, toon);
  const { clips } = speciesOf(world, toon);
  const reach = (clips.walker.body.width + world.tables.clips[treat.clip].body.width) >> 1;
  const heading = Math.sign(offset) || world.Activity.heading[toon];
  const hasTurned = heading !== world.Activity.heading[toon];
  world.Activity.heading[toon] = heading;
  const clip = clipFor(world, toon, treat);
  if (clipOf(world, toon) !== clip) tryAction(world, toon, clip, Racing);
  if (treat.speed > 0 || hasTurned || isTurning(world, toon)) return;

  const left = Math.max(0, Math.abs(offset) - reach);
  const isClear = stepAhead(world, toon, Math.min(left, takeDistanceAhead(world, toon)));
  if (!findFooting(world, toon)) startTumbling(world, toon);
  else if (left === 0 || (!isClear && left <= reach)) win(world, toon, treat);
  else if (!isClear) treat.quitters.push(toon);
}

function win(world: World, toon: number, treat: Treat): void {
  treat.isWon = true;
  // It goes even if something comes between the winner and its meal.
  treat.goneAt = world.steps + stepsOfPlay(world, 10 * BITE_TIME);
  windDown(world, toon, () => {
    if (!tryAction(world, toon, speciesOf(world, toon).roles.eater)) walkAhead(world, toon);
    treat.goneAt = world.steps + stepsOfPlay(world, BITE_TIME);
  });
}

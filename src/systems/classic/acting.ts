// Actions play for as long as their `loop` says, moving at their own speed. Ways out play here too.

import { Ended } from '../../components/playback.ts';
import { Acting } from '../../components/states.ts';
import { makeNextMove, walkOn, windDown } from '../../engine/actions.ts';
import { findFooting, stepAhead } from '../../engine/motion.ts';
import { isPlayingOutro } from '../../engine/playback.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { takeDistanceAhead } from '../../engine/travel.ts';
import { clipOf, type World } from '../../engine/world.ts';

const actors = defineQuery(Acting);

export function act(world: World): void {
  const toons = actors(world);
  for (let index = 0; index < toons.length; index++) actOne(world, toons[index]);
}

function actOne(world: World, toon: number): void {
  const distance = takeDistanceAhead(world, toon);
  const hitWall = distance > 0 && !stepAhead(world, toon, distance);
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  const ended = world.Playback.ended[toon];
  if (ended === Ended.Outro) makeNextMove(world, toon);
  else if (hitWall && !isPlayingOutro(world, toon)) walkOn(world, toon);
  else if (ended === Ended.Cycle && hasPlayedOut(world, toon)) windDown(world, toon);
}

function hasPlayedOut(world: World, toon: number): boolean {
  const { loop } = clipOf(world, toon);
  return loop >= 0 ? ++world.Activity.plays[toon] >= loop : world.random.oneIn(-loop);
}

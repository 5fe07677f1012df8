// Actions play for as long as their `loop` says, moving at their own speed.

import { Acting } from '../../components/states.ts';
import { walkOn, windDown } from '../../engine/actions.ts';
import { findFooting, stepAhead } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { clipOf, type World } from '../../engine/world.ts';

const LOOP_WHEN_UNSET = -10;

const actors = defineQuery(Acting);

export function act(world: World): void {
  const toons = actors(world);
  for (let index = 0; index < toons.length; index++) actOne(world, toons[index]);
}

function actOne(world: World, toon: number): void {
  const { speed, loop } = clipOf(world, toon);
  const hitWall = speed > 0 && !stepAhead(world, toon, speed);
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (hitWall) return walkOn(world, toon);
  if (world.Sprite.wrapped[toon] === 0) return;
  if (world.Activity.isEnding[toon] === 1) walkOn(world, toon);
  else if (hasPlayedOut(world, toon, loop)) windDown(world, toon);
}

function hasPlayedOut(world: World, toon: number, loop: number): boolean {
  if (loop > 0) return ++world.Activity.plays[toon] >= loop;
  return world.random.oneIn(-(loop || LOOP_WHEN_UNSET));
}

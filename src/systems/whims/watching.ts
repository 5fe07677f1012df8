// Watchers keep facing the pointer, and hiders stay hidden, until it rests, leaves or bores them.

import { Ended } from '../../components/playback.ts';
import { Hiding, Watching } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { findFooting } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import type { World } from '../../engine/world.ts';
import { facePointer, isStillInterested } from './attention.ts';

const watchers = defineQuery(Watching);
const hiders = defineQuery(Hiding);

export function watch(world: World): void {
  const toons = watchers(world);
  for (let index = 0; index < toons.length; index++) {
    if (isStillInterested(world, toons[index])) facePointer(world, toons[index]);
    wait(world, toons[index]);
  }
  const hidden = hiders(world);
  for (let index = 0; index < hidden.length; index++) wait(world, hidden[index]);
}

function wait(world: World, toon: number): void {
  if (!findFooting(world, toon)) return startTumbling(world, toon);
  if (world.Playback.ended[toon] === Ended.Cycle && !isStillInterested(world, toon))
    windDown(world, toon);
}

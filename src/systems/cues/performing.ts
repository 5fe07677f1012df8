// A toon plays what it was asked for. Only what is drawn for the floor moves it, and never off its ledge.

import { Departure } from '../../components/activity.ts';
import { Ended } from '../../components/playback.ts';
import { Performing } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { cycleTimeOf } from '../../engine/clips.ts';
import { findFooting, hasGroundAhead, stepAhead } from '../../engine/motion.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { startTumbling, turnRound } from '../../engine/transitions.ts';
import { takeDistanceAhead } from '../../engine/travel.ts';
import { clipOf, type World } from '../../engine/world.ts';
import { Cued, cueOf } from './cued.ts';

/** An activity whose `loop` gives no count plays for at least this many milliseconds. */
const USUAL_LENGTH = 2500;

const performers = defineQuery(Performing);

export function perform(world: World): void {
  const toons = performers(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    moveAlong(world, toon);
    if (!findFooting(world, toon)) startTumbling(world, toon);
    else if (isOver(world, toon)) bowOut(world, toon);
  }
}

function moveAlong(world: World, toon: number): void {
  if (clipOf(world, toon).rule.support !== 'floor' || storeOf(world, Cued).staysPut[toon]) return;
  const distance = takeDistanceAhead(world, toon);
  if (distance === 0) return;
  if (!hasGroundAhead(world, toon, distance) || !stepAhead(world, toon, distance)) {
    turnRound(world, toon);
  }
}

function isOver(world: World, toon: number): boolean {
  const cue = storeOf(world, Cued).performed[toon];
  if (cue === null) return true;
  if (cue.repeats) return cue !== cueOf(world, toon);
  if (world.Playback.ended[toon] !== Ended.Cycle) return false;
  const clip = clipOf(world, toon);
  const rounds = clip.loop > 0 ? clip.loop : USUAL_LENGTH / cycleTimeOf(clip);
  return ++world.Activity.plays[toon] >= rounds;
}

function bowOut(world: World, toon: number): void {
  world.Activity.departure[toon] = Departure.Ahead;
  windDown(world, toon);
}

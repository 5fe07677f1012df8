// Gets each toon that has a cue on to its feet, and starts its performance.

import { entityExists } from 'bitecs';
import { activityNamed } from '../../assets/activities.ts';
import { Huddling, Performing, Sleeping } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import { bringDown, isFree } from '../../engine/interrupting.ts';
import { isOnItsWayOut } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import { startActivity } from '../../engine/state.ts';
import { speciesOf, type World } from '../../engine/world.ts';
import { Cued, cueOf } from './cued.ts';

export function prompt(world: World): void {
  const { owed, repeated, performed } = storeOf(world, Cued);
  if (owed.size === 0 && repeated.size === 0) return;
  // A toon that has left must not pass its cue on to the next one that gets its id.
  for (const toon of owed.keys()) if (!entityExists(world, toon)) owed.delete(toon);
  for (const toon of world.toons) {
    const cue = cueOf(world, toon);
    if (cue === undefined || (world.states[toon] === Performing && performed[toon] === cue))
      continue;
    if (!activityNamed(cue.activity, speciesOf(world, toon).ownClips)) owed.delete(toon);
    else if (isFree(world, toon) || world.states[toon] === Performing) interrupt(world, toon);
  }
}

function interrupt(world: World, toon: number): void {
  const state = world.states[toon]!;
  if (!bringDown(world, toon) || isOnItsWayOut(world, toon)) return;
  if (state !== Performing) {
    storeOf(world, Cued).staysPut[toon] = Number(state === Huddling || state === Sleeping);
  }
  windDown(world, toon, begin);
}

function begin(world: World, toon: number): void {
  const { owed, performed } = storeOf(world, Cued);
  const species = speciesOf(world, toon);
  const cue = cueOf(world, toon);
  const clip = cue && activityNamed(cue.activity, species.ownClips);
  owed.delete(toon);
  if (!clip) return;
  // Its body needs the floor that a walker needs, even if it is a climber's.
  if (!setBodyNudged(world, toon, { ...clip, rule: species.clips.walker.rule }, Anchor.Feet))
    return;
  performed[toon] = cue;
  world.Activity.plays[toon] = 0;
  startActivity(world, toon, Performing, clip, world.Activity.heading[toon] * clip.speed, 0);
}

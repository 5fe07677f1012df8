// The cues that ask something of the flock as a whole, and not one activity of each toon.

import { activityNamed, type FlockCueName } from '../assets/activities.ts';
import type { Cue } from '../common/scene.ts';
import { speciesOf, type World } from './world.ts';

/** Which of `names` a cue asks for. An activity that its themes call by the same name comes first. */
export function flockCueIn<Name extends FlockCueName>(
  world: World,
  { activity, themes }: Cue,
  names: readonly Name[],
): Name | undefined {
  const isOwn = world.tables.species.some(
    ({ theme, ownClips }) => themes.includes(theme) && activityNamed(activity, ownClips),
  );
  return isOwn ? undefined : names.find((name) => name === activity.toLowerCase());
}

export const toonsOf = (world: World, themes: readonly string[]): number[] =>
  world.toons.filter((toon) => themes.includes(speciesOf(world, toon).theme));

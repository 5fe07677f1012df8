// Sorts the toons by which system moves them, so that each is moved exactly once in a step.

import { Grip, Kind } from '../components/activity.ts';
import type { Roster, World } from '../engine/world.ts';

export function callRoll(world: World): void {
  const { toons, Activity, rosters } = world;
  rosters.walking.count = rosters.falling.count = rosters.climbing.count = 0;
  rosters.floating.count = rosters.acting.count = rosters.dying.count = 0;
  rosters.ascending.count = rosters.waiting.count = rosters.carried.count = 0;
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const free = Activity.grip[toon] === Grip.Free;
    const roster = free ? rosterFor(rosters, Activity.kind[toon]) : rosters.carried;
    roster.toons[roster.count++] = toon;
  }
}

function rosterFor(rosters: World['rosters'], kind: Kind): Roster {
  if (kind <= Kind.Runner) return rosters.walking;
  if (kind <= Kind.Tumbler) return rosters.falling;
  if (kind === Kind.Climber) return rosters.climbing;
  if (kind === Kind.Floater) return rosters.floating;
  if (kind <= Kind.Action6) return rosters.acting;
  if (kind <= Kind.Exit) return rosters.dying;
  return kind === Kind.Angel ? rosters.ascending : rosters.waiting;
}

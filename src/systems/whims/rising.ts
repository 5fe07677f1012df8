// Now and then a walker floats up to a ceiling that is near. On cue, all go up to whatever is above them.

import type { Store } from '../../components/component.ts';
import { Rising, Walking } from '../../components/states.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import { flockCueIn, toonsOf } from '../../engine/flock-cues.ts';
import { bringToFeet } from '../../engine/interrupting.ts';
import { ledgeUnder } from '../../engine/ledges.ts';
import { clearance } from '../../engine/motion.ts';
import { defineQuery, forOneIn, storeOf } from '../../engine/queries.ts';
import { sized } from '../../engine/species.ts';
import { startActivity } from '../../engine/state.ts';
import { mustMakeWay } from '../../engine/workplaces.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const RISE_ONE_IN = 300;
/** Of those times, on a window's top, where toons like to stay. */
const LEAVES_LEDGE_ONE_IN = 4;
// In pixels at scale 1.
const NEAR_CEILING = 320;
const SHORTEST_WAY = 160;

/** The toons that have been asked to go up, and have not left the ground yet. */
const Asked: Store<Set<number>> = () => new Set();

const walkers = defineQuery(Walking);

export function riseToCeilings(world: World): void {
  const asked = storeOf(world, Asked);
  for (let index = 0; index < world.cues.length; index++) {
    const cue = world.cues[index];
    const isWanted = flockCueIn(world, cue, ['ceiling']) !== undefined;
    for (const toon of toonsOf(world, cue.themes)) {
      if (isWanted && speciesOf(world, toon).clips.hanger) asked.add(toon);
      else asked.delete(toon);
    }
  }
  forOneIn(world, RISE_ONE_IN, walkers(world), lookUp);
  if (asked.size > 0) for (const toon of asked) if (answer(world, toon)) asked.delete(toon);
}

/** Tells whether the toon is done with its cue. While it makes way for the user, it waits. */
function answer(world: World, toon: number): boolean {
  if (world.states[toon] === null) return true;
  if (mustMakeWay(world, toon)) return false;
  if (!bringToFeet(world, toon)) return false;
  takeOff(world, toon);
  return true;
}

function lookUp(world: World, toon: number): void {
  const reach = sized(speciesOf(world, toon), NEAR_CEILING);
  if (clearance(world, toon, 0, -reach) === reach) return;
  if (ledgeUnder(world, toon) === null || world.random.oneIn(LEAVES_LEDGE_ONE_IN))
    takeOff(world, toon);
}

function takeOff(world: World, toon: number): void {
  const species = speciesOf(world, toon);
  const { floater } = species.roles;
  if (!species.clips.hanger || !setBodyNudged(world, toon, floater, Anchor.Feet)) return;
  // It goes on along the ceiling the way that it faces, and would let go at a wall.
  const way = sized(species, SHORTEST_WAY);
  const { heading } = world.Activity;
  if (clearance(world, toon, heading[toon] * way, 0) < way) heading[toon] *= -1;
  startActivity(world, toon, Rising, floater, 0, -floater.speed);
}

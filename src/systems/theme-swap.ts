// Swapping the themes, or the classic rules, under the running toons. Nobody dies of it.

import { addComponent, commitRemovals, hasComponent } from 'bitecs';
import type { Theme } from '../assets/theme.ts';
import { Leaving } from '../components/life-cycle.ts';
import { Acting, Falling, Walking } from '../components/states.ts';
import { Treats } from '../components/treats.ts';
import { anchorOn, setBody, setBodyNudged } from '../engine/body-change.ts';
import type { Clip } from '../engine/clips.ts';
import { isAlive, vanish } from '../engine/deaths.ts';
import { isBlocked, liftClear } from '../engine/motion.ts';
import { showFrame } from '../engine/playback.ts';
import { storeOf } from '../engine/queries.ts';
import { paced, tabulateThemes, type Species, type ThemeTables } from '../engine/species.ts';
import { applyStateChanges, setState } from '../engine/state.ts';
import { speciesOf, type World } from '../engine/world.ts';
import { refitHandled } from './handling/carried.ts';
import { Hand } from './handling/gestures.ts';
import { Headcount, quotasBySpecies } from './population/quotas.ts';

/** Call it between steps. */
export function swapThemes(world: World, themes: readonly Theme[]): void {
  const { Activity, toons, states, tables: old } = world;
  world.tables = tabulateThemes(themes, world.rules.classic);
  const indexByKey = new Map(world.tables.species.map(({ key }, index) => [key, index]));
  storeOf(world, Headcount).isRecountDue = true;
  storeOf(world, Treats).length = 0;

  const vacancies = quotasBySpecies(world);
  const assign = (toon: number, species = -1): boolean => {
    if (species < 0 || vacancies[species] === 0 || hasComponent(world, toon, Leaving)) return false;
    vacancies[species]--;
    const before = old.species[Activity.species[toon]];
    Activity.species[toon] = species;
    if (states[toon] !== null) carryOver(world, toon, old, before);
    return true;
  };
  // Toons whose own type still has a place keep it; the others fill what is left, or go.
  const place = (group: readonly number[]): void => {
    const successorOf = (toon: number): number | undefined =>
      indexByKey.get(old.species[Activity.species[toon]]?.key);
    for (const toon of group.filter((each) => !assign(each, successorOf(each)))) {
      const vacant = vacancies.findIndex((count) => count > 0);
      if (assign(toon, vacant)) continue;
      // It is removed only at the end of the next step, and its own species may be gone by then.
      Activity.species[toon] = 0;
      addComponent(world, toon, Leaving);
      vanish(world, toon);
    }
  };
  // The user is watching a toon that is held or thrown, so it is the last to go.
  const isWatched = (toon: number): boolean =>
    states[toon]?.isHandled || storeOf(world, Hand).press?.toon === toon;
  const [watched, others] = [toons.filter(isWatched), toons.filter((toon) => !isWatched(toon))];
  place(watched);
  place(others);
  applyStateChanges(world);
  commitRemovals(world);
}

function carryOver(world: World, toon: number, old: ThemeTables, before: Species): void {
  const { Activity, Playback } = world;
  const now = speciesOf(world, toon);
  const isUnchanged =
    now.definition === before.definition &&
    now.pace === before.pace &&
    old.isClassic === world.tables.isClassic;
  if (!isUnchanged) return refit(world, toon, old.clips[Activity.clip[toon]]);
  // A species' clips stand together, so they have all moved by as much as its walker.
  const moved = now.clips.walker.index - before.clips.walker.index;
  Activity.clip[toon] += moved;
  Playback.clip[toon] += moved;
}

function refit(world: World, toon: number, before: Clip): void {
  const { isHandled, isPlanned, isWhim } = world.states[toon]!;
  if (isHandled) return refitHandled(world, toon);
  const { clips } = speciesOf(world, toon);
  // Any activity's way out plays in the state of an action, where its cycle could not go on.
  const isWindingDown = world.states[toon] === Acting && before.rule.usualLoop === undefined;
  const mustEnd = isPlanned || isWindingDown || (isWhim && world.rules.classic);
  const clip = mustEnd ? undefined : clips[before.id];
  if (clip !== undefined) return continueWith(world, toon, clip);
  if (!isAlive(world, toon)) return vanish(world, toon);
  const grounded = isBlocked(world, toon, 0, 1);
  setState(world, toon, grounded ? Walking : Falling);
  continueWith(world, toon, grounded ? clips.walker : clips.faller);
}

function continueWith(world: World, toon: number, clip: Clip): void {
  const { Activity, Playback, Velocity } = world;
  const alive = isAlive(world, toon);
  const frame = Playback.frame[toon];
  const anchor = anchorOn(clip.rule.support);
  if (!alive || !setBodyNudged(world, toon, clip, anchor)) setBody(world, toon, clip, anchor);
  if (alive && !liftClear(world, toon, clip.body.height)) return vanish(world, toon);
  showFrame(world, toon, clip, frame % clip.cycle);
  Activity.clip[toon] = clip.index;

  // Start over from the new speed; the systems accelerate from there.
  if (clip.rule.travel === 'down') {
    Velocity.x[toon] = paced(speciesOf(world, toon), Math.sign(Velocity.x[toon]));
    Velocity.y[toon] = clip.speed;
  } else if (clip.rule.travel === 'up') {
    Velocity.y[toon] = -clip.speed;
  } else {
    Velocity.x[toon] = Activity.heading[toon] * clip.speed;
    Velocity.y[toon] = 0;
  }
}

// Swapping the themes under the running toons. Nobody dies of it.

import { addComponent, commitRemovals, hasComponent } from 'bitecs';
import type { ActivityName, Theme } from '../assets/theme.ts';
import { Held } from './handling/grip.ts';
import { Leaving, Waiting } from '../components/life-cycle.ts';
import { Ascending, Climbing, Falling, Floating, Thrown, Walking } from '../components/states.ts';
import type { Clip } from '../engine/clips.ts';
import { isAlive, vanish } from '../engine/deaths.ts';
import { airSpeed, isBlocked, liftClear } from '../engine/motion.ts';
import { quotasBySpecies } from './population/quotas.ts';
import { refitHeld, refitThrown } from './handling/carried.ts';
import { tabulateThemes } from '../engine/species.ts';
import { Anchor, setSprite, setSpriteNudged } from '../engine/body-change.ts';
import { applyStateChanges, setState } from '../engine/state.ts';
import { speciesOf, type World } from '../engine/world.ts';

const CLASSIC_STRIDE = 8;

/** Call it between steps. Distances that the rules give in pixels grow with `scale`. */
export function swapThemes(world: World, themes: readonly Theme[], scale: number): void {
  const { Activity, toons, states, clips: oldClips } = world;
  const tables = tabulateThemes(themes);
  const successors = world.species.map(({ key }) =>
    tables.species.findIndex((species) => species.key === key),
  );
  world.species = tables.species;
  world.clips = tables.clips;
  world.pixel = Math.max(1, Math.round(scale));
  world.stride = Math.max(1, Math.round(CLASSIC_STRIDE * scale));
  world.hasNoWayIn = new Uint8Array(world.species.length);
  world.ledges = null;
  world.isRecountDue = true;

  const vacancies = quotasBySpecies(world);
  const assign = (toon: number, species: number): boolean => {
    if (species < 0 || vacancies[species] === 0 || hasComponent(world, toon, Leaving)) return false;
    vacancies[species]--;
    Activity.species[toon] = species;
    if (!hasComponent(world, toon, Waiting)) refit(world, toon, oldClips[Activity.clip[toon]].name);
    return true;
  };
  // Toons whose own type still has a place keep it; the others fill what is left, or go.
  const place = (group: readonly number[]): void => {
    const displaced = group.filter((toon) => !assign(toon, successors[Activity.species[toon]]));
    for (const toon of displaced) {
      const vacant = vacancies.findIndex((count) => count > 0);
      if (assign(toon, vacant)) continue;
      addComponent(world, toon, Leaving);
      vanish(world, toon);
    }
  };
  // The user is watching a toon that is held or thrown, so it is the last to go.
  const isWatched = (toon: number): boolean =>
    states[toon] === Held || states[toon] === Thrown || world.press?.toon === toon;
  const [watched, others] = [toons.filter(isWatched), toons.filter((toon) => !isWatched(toon))];
  place(watched);
  place(others);
  applyStateChanges(world);
  commitRemovals(world);
}

function refit(world: World, toon: number, activity: ActivityName): void {
  if (world.states[toon] === Held) return refitHeld(world, toon);
  if (world.states[toon] === Thrown) return refitThrown(world, toon);
  const { clips } = speciesOf(world, toon);
  // An arc suits only the size that it was planned for.
  const clip = activity === 'jumper' ? undefined : clips[activity];
  if (clip !== undefined) return continueWith(world, toon, clip);
  if (!isAlive(world, toon)) return vanish(world, toon);
  const grounded = isBlocked(world, toon, 0, 1);
  setState(world, toon, grounded ? Walking : Falling);
  continueWith(world, toon, grounded ? clips.walker : clips.faller);
}

function continueWith(world: World, toon: number, clip: Clip): void {
  const { Activity, Sprite, Velocity } = world;
  const state = world.states[toon];
  const alive = isAlive(world, toon);
  const frame = Sprite.frame[toon];
  const anchor = state === Climbing ? Anchor.WallCorner : Anchor.Feet;
  if (!alive || !setSpriteNudged(world, toon, clip, anchor)) setSprite(world, toon, clip, anchor);
  if (alive && !liftClear(world, toon, clip.height)) return vanish(world, toon);
  Sprite.frame[toon] = frame % clip.cycle;
  Activity.clip[toon] = clip.index;

  // Start over from the new speed; the systems accelerate from there.
  if (state === Falling) {
    Velocity.x[toon] = Math.sign(Velocity.x[toon]) * world.pixel;
    Velocity.y[toon] = airSpeed(clip);
  } else if (state === Climbing || state === Floating || state === Ascending) {
    Velocity.y[toon] = -airSpeed(clip);
  } else {
    Velocity.x[toon] = Activity.heading[toon] * clip.speed;
    Velocity.y[toon] = 0;
  }
}

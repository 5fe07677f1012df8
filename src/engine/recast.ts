// Swapping the themes under the running toons. Nobody dies of it.

import { Grip, Kind } from '../components/activity.ts';
import type { Cast } from './cast.ts';
import { wantedBySpecies } from './census.ts';
import { isAlive, vanish } from './deaths.ts';
import { airSpeed, isBlocked, liftClear } from './motion.ts';
import { refitHeld, refitThrown } from './refit-carried.ts';
import { Anchor, wear, wearNudged } from './sprite-change.ts';
import { speciesOf, type World } from './world.ts';

const CLASSIC_STRIDE = 8;

export function recast(world: World, cast: Cast): void {
  const { Activity } = world;
  const successors = world.cast.species.map(({ key }) =>
    cast.species.findIndex((species) => species.key === key),
  );
  world.cast = cast;
  world.pixel = Math.max(1, Math.round(cast.scale));
  world.stride = Math.max(1, Math.round(CLASSIC_STRIDE * cast.scale));
  world.shutOut = new Uint8Array(cast.species.length);
  world.censusDue = true;

  const vacancies = wantedBySpecies(world);
  const assign = (toon: number, species: number): boolean => {
    if (species < 0 || vacancies[species] === 0 || Activity.leaving[toon]) return false;
    vacancies[species]--;
    Activity.species[toon] = species;
    refit(world, toon);
    return true;
  };
  // Toons whose own type still has a place keep it; the others fill what is left, or go.
  const place = (toons: readonly number[]): void => {
    const displaced = toons.filter((toon) => !assign(toon, successors[Activity.species[toon]]));
    for (const toon of displaced) {
      const vacant = vacancies.findIndex((count) => count > 0);
      if (assign(toon, vacant)) continue;
      Activity.leaving[toon] = 1;
      vanish(world, toon);
    }
  };
  // The user is watching a toon that is held or thrown, so it is the last to go.
  const toons = Array.from(world.toons);
  const isWatched = (toon: number): boolean =>
    Activity.grip[toon] !== Grip.Free || world.hand.toon === toon;
  const [watched, others] = [toons.filter(isWatched), toons.filter((toon) => !isWatched(toon))];
  place(watched);
  place(others);
}

function refit(world: World, toon: number): void {
  const { Activity, Sprite, Velocity } = world;
  const kind = Activity.kind[toon];
  if (kind === Kind.Waiting) return;
  if (Activity.grip[toon] === Grip.Held) return refitHeld(world, toon);
  if (Activity.grip[toon] === Grip.Thrown) return refitThrown(world, toon);
  const { clips, walker, faller } = speciesOf(world, toon);
  const alive = isAlive(world, toon);
  const grounded = alive && isBlocked(world, toon, 0, 1);
  const clip = clips[kind] ?? (alive ? (grounded ? walker : faller) : undefined);
  if (clip === undefined) return vanish(world, toon);

  const frame = Sprite.frame[toon];
  const anchor = clip.kind === Kind.Climber ? Anchor.WallCorner : Anchor.Feet;
  if (!alive || !wearNudged(world, toon, clip, anchor)) wear(world, toon, clip, anchor);
  if (alive && !liftClear(world, toon, clip.height)) return vanish(world, toon);
  Sprite.frame[toon] = frame % clip.frames;
  Activity.kind[toon] = clip.kind;

  // Start over from the new speed; the systems accelerate from there.
  if (clip.kind === Kind.Faller || clip.kind === Kind.Tumbler) {
    Velocity.x[toon] = Math.sign(Velocity.x[toon]) * world.pixel;
    Velocity.y[toon] = airSpeed(clip);
  } else if (clip.kind === Kind.Climber || clip.kind === Kind.Floater || kind === Kind.Angel) {
    Velocity.y[toon] = -airSpeed(clip);
  } else {
    Velocity.x[toon] = Activity.heading[toon] * clip.speed;
    Velocity.y[toon] = 0;
  }
}

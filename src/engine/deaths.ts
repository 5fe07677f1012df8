// How a toon leaves the screen.

import { Grip, Kind } from '../components/activity.ts';
import { Anchor, wear } from './sprite-change.ts';
import { speciesOf, type World } from './world.ts';

export type Death = Kind.Squashed | Kind.Zapped | Kind.Splatted | Kind.Exit;

export function isAlive(world: World, toon: number): boolean {
  return world.Activity.kind[toon] <= Kind.Action6;
}

function letGo(world: World, toon: number): void {
  world.Activity.grip[toon] = Grip.Free;
  if (world.hand.toon === toon) world.hand.toon = 0;
}

/** Takes the toon off the screen with no animation. It drops in again unless it is leaving. */
export function vanish(world: World, toon: number): void {
  letGo(world, toon);
  world.Activity.kind[toon] = Kind.Waiting;
}

export function die(world: World, toon: number, death: Death): void {
  const { clips } = speciesOf(world, toon);
  const clip = (world.rules.blood ? clips[death] : undefined) ?? clips[Kind.Explosion];
  if (clip === undefined) return vanish(world, toon);

  letGo(world, toon);
  const centred = clip.kind === Kind.Explosion || clip.kind === Kind.Squashed;
  wear(world, toon, clip, centred ? Anchor.Centre : Anchor.Feet);
  world.Activity.kind[toon] = clip.kind;
  world.Velocity.x[toon] = 0;
  world.Velocity.y[toon] = 0;
}

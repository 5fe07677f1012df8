// What the systems that mind the pointer share. Only one that moves is of interest: people leave
// theirs lying anywhere, and some desktops tell only where it was last seen.

import type { Store } from '../../components/component.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { storeOf } from '../../engine/queries.ts';
import { inEngineSteps, sized } from '../../engine/species.ts';
import { speciesOf, type World } from '../../engine/world.ts';

// In steps since the pointer moved.
const CATCHES_THE_EYE = 6;
const HOLDS_THE_EYE = 40;
// In pixels at scale 1.
const SIGHT = 144;
const HUNTERS_SIGHT = 288;
const SIGHT_UP = 128;
const SIGHT_DOWN = 48;
const OVERHEAD = 8;

/** Times in the world's steps. A reused entity id keeps them, which at worst delays its first look. */
interface AttentionTimes {
  readonly nextGreeting: Float64Array;
  readonly nextLook: Float64Array;
  readonly nextFright: Float64Array;
  /** When it tires of the pointer. */
  readonly boredAt: Float64Array;
}

/** What keeps noticing occasional. */
export const Attention: Store<AttentionTimes> = (size) => ({
  nextGreeting: new Float64Array(size),
  nextLook: new Float64Array(size),
  nextFright: new Float64Array(size),
  boredAt: new Float64Array(size),
});

export function isPointerStirring({ pointer, steps }: World): boolean {
  return pointer.isKnown && steps - pointer.movedAt <= CATCHES_THE_EYE;
}

/** From the toon's middle to the pointer; below 0 if that is to the left. */
export function offsetToPointer(world: World, toon: number): number {
  return world.pointer.x - middleOf(world, toon);
}

export function seesPointer(world: World, toon: number): boolean {
  const { pointer } = world;
  const species = speciesOf(world, toon);
  const sight = species.temper === 'playful' ? HUNTERS_SIGHT : SIGHT;
  return (
    Math.abs(offsetToPointer(world, toon)) <= sized(species, sight) &&
    pointer.y >= world.Position.y[toon] - sized(species, SIGHT_UP) &&
    pointer.y <= feetOf(world, toon) + sized(species, SIGHT_DOWN)
  );
}

export function isStillInterested(world: World, toon: number): boolean {
  const { pointer, steps } = world;
  return (
    pointer.isKnown &&
    steps - pointer.movedAt <= inEngineSteps(speciesOf(world, toon), HOLDS_THE_EYE) &&
    steps < storeOf(world, Attention).boredAt[toon] &&
    seesPointer(world, toon)
  );
}

/** One that is right overhead turns nobody, or they would flicker to and fro. */
export function facePointer(world: World, toon: number): void {
  const offset = offsetToPointer(world, toon);
  if (Math.abs(offset) <= sized(speciesOf(world, toon), OVERHEAD)) return;
  world.Activity.heading[toon] = Math.sign(offset);
  world.Velocity.x[toon] = Math.sign(offset) * Math.abs(world.Velocity.x[toon]);
}

/** A time from `least` to twice that many of the toon's own steps from now. */
export function inAWhile(world: World, toon: number, least: number): number {
  const steps = inEngineSteps(speciesOf(world, toon), least);
  return world.steps + world.random.between(steps, 2 * steps);
}

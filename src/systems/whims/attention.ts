// What the systems that mind the pointer share. Only one that moves is of interest: people leave
// theirs lying anywhere, and some desktops tell only where it was last seen.

import { Attention } from '../../components/attention.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { arraysOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';

// In steps since the pointer moved.
const CATCHES_THE_EYE = 6;
const HOLDS_THE_EYE = 40;
// In strides.
const SIGHT = 18;
const HUNTERS_SIGHT = 36;
const SIGHT_UP = 16;
const SIGHT_DOWN = 6;

export function isPointerStirring({ pointer, steps }: World): boolean {
  return pointer.isKnown && steps - pointer.movedAt <= CATCHES_THE_EYE;
}

/** From the toon's middle to the pointer; below 0 if that is to the left. */
export function offsetToPointer(world: World, toon: number): number {
  return world.pointer.x - middleOf(world, toon);
}

export function seesPointer(world: World, toon: number): boolean {
  const { pointer, stride } = world;
  const sight = speciesOf(world, toon).temper === 'playful' ? HUNTERS_SIGHT : SIGHT;
  return (
    Math.abs(offsetToPointer(world, toon)) <= sight * stride &&
    pointer.y >= world.Position.y[toon] - SIGHT_UP * stride &&
    pointer.y <= feetOf(world, toon) + SIGHT_DOWN * stride
  );
}

export function isStillInterested(world: World, toon: number): boolean {
  const { pointer, steps } = world;
  return (
    pointer.isKnown &&
    steps - pointer.movedAt <= HOLDS_THE_EYE &&
    steps < arraysOf(world, Attention).boredAt[toon] &&
    seesPointer(world, toon)
  );
}

/** One that is right overhead turns nobody, or they would flicker to and fro. */
export function facePointer(world: World, toon: number): void {
  const offset = offsetToPointer(world, toon);
  if (Math.abs(offset) <= world.stride) return;
  world.Activity.heading[toon] = Math.sign(offset);
  world.Velocity.x[toon] = Math.sign(offset) * Math.abs(world.Velocity.x[toon]);
}

/** A time from `least` to twice that many steps from now. */
export function inAWhile(world: World, least: number): number {
  return world.steps + world.random.between(least, 2 * least);
}

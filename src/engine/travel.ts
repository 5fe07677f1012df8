// From speeds, which may be fractions, to the whole pixels that a toon goes in this step.

import { isTurning } from './playback.ts';
import { clipOf, type World } from './world.ts';

/** Starting from half a pixel rounds each place to the nearest, in place of rounding it down. */
export const FIRST_REMAINDER = 0.5;

/** The speed at which it goes along whatever supports it: that of its frame, or else its own. */
export function speedAlong(world: World, toon: number, velocities: Float64Array): number {
  const { Playback } = world;
  if (isTurning(world, toon)) return 0;
  const clip = clipOf(world, toon);
  if (clip.hasMoves && Playback.clip[toon] === clip.index) {
    const { move, duration } = clip.frames[Playback.frame[toon]];
    if (move !== null) return (move * clip.stepTime) / duration;
  }
  return Math.abs(velocities[toon]);
}

function spend(remainders: Float64Array, toon: number, speed: number): number {
  const exact = remainders[toon] + speed;
  const whole = exact | 0;
  remainders[toon] = exact - whole;
  return whole;
}

/** What `takeDistanceAhead` will give in this step. */
export function distanceAhead(world: World, toon: number): number {
  const { x, remainderX } = world.Velocity;
  return (remainderX[toon] + speedAlong(world, toon, x)) | 0;
}

/** How far it goes along a floor or a ceiling. Each `take` is for one call in a step. */
export function takeDistanceAhead(world: World, toon: number): number {
  const { x, remainderX } = world.Velocity;
  return spend(remainderX, toon, speedAlong(world, toon, x));
}

/** How far it goes up a wall. */
export function takeDistanceUp(world: World, toon: number): number {
  const { y, remainderY } = world.Velocity;
  return spend(remainderY, toon, speedAlong(world, toon, y));
}

function spendEitherWay(remainders: Float64Array, toon: number, velocity: number): number {
  // Negating would give -0, which V8 treats as a fraction.
  return velocity < 0 ? 0 - spend(remainders, toon, -velocity) : spend(remainders, toon, velocity);
}

/** Its move through the air, which is below 0 to the left. */
export function takeDx({ Velocity: { x, remainderX } }: World, toon: number): number {
  return spendEitherWay(remainderX, toon, x[toon]);
}

export function takeDy({ Velocity: { y, remainderY } }: World, toon: number): number {
  return spendEitherWay(remainderY, toon, y[toon]);
}

/** Adds the activity's acceleration to the toon's speed on one axis. `sign` is the way that it goes. */
export function accelerate(
  world: World,
  toon: number,
  velocities: Float64Array,
  sign: number,
): void {
  const { acceleration, terminalVelocity } = clipOf(world, toon);
  const speed = Math.abs(velocities[toon]);
  velocities[toon] =
    sign * (speed < terminalVelocity ? Math.min(terminalVelocity, speed + acceleration) : speed);
}

// Planning a hop. A toon takes off only along an arc that is clear to the end.

import { Jumping } from '../../components/jumping.ts';
import { tryAction } from '../../engine/actions.ts';
import type { Clip } from '../../engine/clips.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { arraysOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';

// In strides.
export const LONGEST_JUMP = 18;
export const HIGHEST_JUMP = 12;
const LEAST_CLEARANCE = 2;
/** In strides a step, each step. */
const GRAVITY = 0.24;

/** How far along a jump is after `age` of its `steps`. */
export function arcX(dx: number, steps: number, age: number): number {
  return Math.round((dx * age) / steps);
}

export function arcY(world: World, dy: number, steps: number, age: number): number {
  return Math.round((dy * age) / steps - (GRAVITY * world.stride * age * (steps - age)) / 2);
}

/** Hops to the ground that lies `distance` ahead, if that is from `highest` to `lowest` pixels further down. */
export function tryJump(
  world: World,
  toon: number,
  distance: number,
  highest: number,
  lowest: number,
): boolean {
  const clip = speciesOf(world, toon).roles.jumper;
  const dx = world.Activity.heading[toon] * distance;
  const x = middleOf(world, toon) - (clip.width >> 1);
  const y = feetOf(world, toon) - clip.height;
  const landing = findLanding(world, clip, x + dx, y + highest, y + lowest);
  if (landing === null) return false;

  const dy = landing - y;
  const steps = stepsInTheAir(world, distance, dy);
  if (!isArcClear(world, clip, x, y, dx, dy, steps)) return false;
  if (!tryAction(world, toon, clip, Jumping)) return false;
  const arc = arraysOf(world, Jumping);
  arc.dx[toon] = x + dx - world.Position.x[toon];
  arc.dy[toon] = dy;
  arc.steps[toon] = steps;
  arc.age[toon] = -Math.max(0, clip.intro - 1);
  return true;
}

/** The highest y, from `top` to `lowest`, at which the clip stands at `x` on both feet. */
function findLanding(
  { terrain }: World,
  { width, height }: Clip,
  x: number,
  top: number,
  lowest: number,
): number | null {
  if (terrain.blocks(x, top, width, height)) return null;
  let free = top;
  let blocked = lowest + 1;
  if (!terrain.blocks(x, top, width, blocked - top + height)) return null;
  while (blocked - free > 1) {
    const trial = (free + blocked) >> 1;
    if (terrain.blocks(x, top, width, trial - top + height)) blocked = trial;
    else free = trial;
  }
  const feet = free + height;
  return terrain.blocks(x, feet, 1, 1) && terrain.blocks(x + width - 1, feet, 1, 1) ? free : null;
}

function stepsInTheAir({ stride }: World, distance: number, dy: number): number {
  const clearance = LEAST_CLEARANCE * stride + distance / 8;
  const fallTime = (height: number): number => Math.sqrt((2 * height) / (GRAVITY * stride));
  return Math.ceil(fallTime(clearance) + fallTime(clearance + Math.abs(dy)));
}

function isArcClear(
  world: World,
  { width, height }: Clip,
  x: number,
  y: number,
  dx: number,
  dy: number,
  steps: number,
): boolean {
  for (let age = 0; age < steps; age++) {
    const x0 = arcX(dx, steps, age);
    const x1 = arcX(dx, steps, age + 1);
    const y0 = arcY(world, dy, steps, age);
    const y1 = arcY(world, dy, steps, age + 1);
    const isBlocked = world.terrain.blocks(
      x + Math.min(x0, x1),
      y + Math.min(y0, y1),
      width + Math.abs(x1 - x0),
      height + Math.abs(y1 - y0),
    );
    if (isBlocked) return false;
  }
  return true;
}

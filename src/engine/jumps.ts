// Planning a hop. A toon takes off only along an arc that is clear to the end.

import { durationOf } from '../assets/theme.ts';
import type { Size } from '../common/geometry.ts';
import { Departure } from '../components/activity.ts';
import type { Store } from '../components/component.ts';
import { Jumping } from '../components/states.ts';
import type { Move } from './actions.ts';
import { setBodyAt } from './body-change.ts';
import { feetOf, middleOf } from './motion.ts';
import { storeOf } from './queries.ts';
import { sized, type Species } from './species.ts';
import { startActivity } from './state.ts';
import { speciesOf, type World } from './world.ts';

// In pixels at scale 1.
export const LONGEST_JUMP = 144;
export const HIGHEST_JUMP = 96;
const LEAST_CLEARANCE = 16;
/** What each of the toon's steps adds to its speed. */
const GRAVITY = 1.92;

interface ArcArrays {
  /** The distance from take-off to landing. */
  readonly dx: Int32Array;
  readonly dy: Int32Array;
  readonly steps: Int32Array;
  /** Steps since take-off; below 0 during the crouch. */
  readonly age: Int32Array;
  /** What it does at the end of the arc, in place of landing and walking on. */
  readonly arrivals: (Move | null)[];
}

export const Arc: Store<ArcArrays> = (size) => ({
  dx: new Int32Array(size),
  dy: new Int32Array(size),
  steps: new Int32Array(size),
  age: new Int32Array(size),
  arrivals: Array<Move | null>(size).fill(null),
});

const gravityOf = ({ scale, pace }: Species): number => GRAVITY * scale * pace * pace;

/** How far along a jump is after `age` of its `steps`. */
export function arcX(dx: number, steps: number, age: number): number {
  return Math.round((dx * age) / steps);
}

export function arcY(species: Species, dy: number, steps: number, age: number): number {
  return Math.round((dy * age) / steps - (gravityOf(species) * age * (steps - age)) / 2);
}

/** Hops to the ground that lies `distance` ahead, if that is from `highest` to `lowest` pixels further down. */
export function tryJump(
  world: World,
  toon: number,
  distance: number,
  highest: number,
  lowest: number,
  arch = 0,
): boolean {
  const { body } = speciesOf(world, toon).roles.jumper;
  const dx = world.Activity.heading[toon] * distance;
  const x = middleOf(world, toon) - (body.width >> 1);
  const y = feetOf(world, toon) - body.height;
  const landing = findLanding(world, body, x + dx, y + highest, y + lowest);
  return landing !== null && tryLeap(world, toon, dx, landing - y, arch);
}

/** Leaps by (dx, dy), whatever is there to land on. It rises at least `arch` pixels above both ends. */
export function tryLeap(
  world: World,
  toon: number,
  dx: number,
  dy: number,
  arch: number,
  arrive: Move | null = null,
): boolean {
  const species = speciesOf(world, toon);
  const clip = species.roles.jumper;
  const { body, cycle, intro } = clip;
  const x = middleOf(world, toon) - (body.width >> 1);
  const y = feetOf(world, toon) - body.height;
  const steps = stepsInTheAir(species, Math.abs(dx), dy, arch);
  if (!isArcClear(world, species, body, x, y, dx, dy, steps)) return false;
  setBodyAt(world, toon, clip, x, y);
  world.Activity.departure[toon] = Departure.Ahead;
  startActivity(world, toon, Jumping, clip, 0, 0);
  const arc = storeOf(world, Arc);
  arc.dx[toon] = dx;
  arc.dy[toon] = dy;
  arc.steps[toon] = steps;
  arc.arrivals[toon] = arrive;
  const crouch = Math.ceil(durationOf(clip.frames.slice(cycle, cycle + intro)) / clip.stepTime);
  arc.age[toon] = -Math.max(0, crouch - 1);
  return true;
}

/** The highest y, from `top` to `lowest`, at which the body stands at `x` on both feet. */
function findLanding(
  { terrain }: World,
  { width, height }: Size,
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

function stepsInTheAir(species: Species, distance: number, dy: number, arch: number): number {
  const clearance = Math.max(arch, sized(species, LEAST_CLEARANCE) + distance / 8);
  const fallTime = (height: number): number => Math.sqrt((2 * height) / gravityOf(species));
  return Math.ceil(fallTime(clearance) + fallTime(clearance + Math.abs(dy)));
}

function isArcClear(
  world: World,
  species: Species,
  { width, height }: Size,
  x: number,
  y: number,
  dx: number,
  dy: number,
  steps: number,
): boolean {
  for (let age = 0; age < steps; age++) {
    const x0 = arcX(dx, steps, age);
    const x1 = arcX(dx, steps, age + 1);
    const y0 = arcY(species, dy, steps, age);
    const y1 = arcY(species, dy, steps, age + 1);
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

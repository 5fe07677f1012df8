// Moving one toon through the terrain.

import { takeDx } from './travel.ts';
import { speciesOf, type World } from './world.ts';

export function middleOf({ Position, Body }: World, toon: number): number {
  return Position.x[toon] + (Body.width[toon] >> 1);
}

/** The row just under the toon: the top of whatever it stands on. */
export function feetOf({ Position, Body }: World, toon: number): number {
  return Position.y[toon] + Body.height[toon];
}

/** A change of place that is not the toon's own move, and so is never drawn as a glide. */
export function displace({ Position }: World, toon: number, dx: number, dy: number): void {
  Position.x[toon] += dx;
  Position.y[toon] += dy;
  Position.fromX[toon] += dx;
  Position.fromY[toon] += dy;
}

/** Whether the toon could not be at (x, y) with this size. */
export function isBlockedAs(
  world: World,
  toon: number,
  x: number,
  y: number,
  width: number,
  height: number,
): boolean {
  // The part of an entering faller that is still above the screen touches nothing.
  const top = Math.max(y, world.Position.entryEdge[toon]);
  return world.terrain.blocks(x, top, width, Math.max(1, y + height - top));
}

/** Whether the toon could not be moved by (dx, dy). */
export function isBlocked(world: World, toon: number, dx: number, dy: number): boolean {
  const { Position, Body } = world;
  const x = Position.x[toon] + dx;
  const y = Position.y[toon] + dy;
  return isBlockedAs(world, toon, x, y, Body.width[toon], Body.height[toon]);
}

/** Whether anything lies along a move of `distance` pixels, 1 or more, in steps of (stepX, stepY). */
function isPathBlocked(
  world: World,
  toon: number,
  stepX: number,
  stepY: number,
  distance: number,
): boolean {
  const { Position, Body } = world;
  const x = Position.x[toon] + (stepX < 0 ? -distance : stepX);
  const y = Position.y[toon] + (stepY < 0 ? -distance : stepY);
  const width = Body.width[toon] + (stepX === 0 ? 0 : distance - 1);
  const height = Body.height[toon] + (stepY === 0 ? 0 : distance - 1);
  return isBlockedAs(world, toon, x, y, width, height);
}

/** How many pixels of a move by (dx, 0) or (0, dy) are free. No wall is too thin to be noticed. */
export function clearance(world: World, toon: number, dx: number, dy: number): number {
  const stepX = Math.sign(dx);
  const stepY = Math.sign(dy);
  const distance = Math.abs(dx + dy);
  let free = 0;
  let blocked = distance + 1;
  // The whole way is usually free; if not, halve.
  for (let trial = distance; trial > free; trial = (free + blocked) >> 1) {
    if (isPathBlocked(world, toon, stepX, stepY, trial)) blocked = trial;
    else free = trial;
  }
  return free;
}

/** Moves as far as there is room, and tells whether that was the whole way. */
export function slideX(world: World, toon: number, dx: number): boolean {
  const free = clearance(world, toon, dx, 0);
  world.Position.x[toon] += Math.imul(Math.sign(dx), free);
  return free === Math.abs(dx);
}

export function slideY(world: World, toon: number, dy: number): boolean {
  const free = clearance(world, toon, 0, dy);
  world.Position.y[toon] += Math.imul(Math.sign(dy), free);
  return free === Math.abs(dy);
}

/** Moves sideways by the toon's velocity, which a wall reverses. Tells whether it bounced. */
export function driftAndBounce(world: World, toon: number): boolean {
  if (slideX(world, toon, takeDx(world, toon))) return false;
  world.Velocity.x[toon] *= -1;
  world.Activity.heading[toon] = Math.sign(world.Velocity.x[toon]);
  return true;
}

/** Walks ahead, up low steps, and tells whether it got the whole way. */
export function stepAhead(world: World, toon: number, distance: number): boolean {
  const { Position } = world;
  const heading = world.Activity.heading[toon];
  const goal = Position.x[toon] + heading * distance;
  while (!slideX(world, toon, goal - Position.x[toon])) {
    if (facesHighWall(world, toon, heading)) return false;
    const headroom = clearance(world, toon, 0, -speciesOf(world, toon).bumpHeight);
    let rise = 1;
    while (rise <= headroom && isBlocked(world, toon, heading, -rise)) rise++;
    if (rise > headroom) return false;
    Position.x[toon] += heading;
    Position.y[toon] -= rise;
  }
  return true;
}

/** Rules out every step up with one look, at the part of the toon that none lifts clear. */
function facesHighWall(world: World, toon: number, heading: number): boolean {
  const { Position, Body } = world;
  const height = Body.height[toon] - speciesOf(world, toon).bumpHeight;
  const x = Position.x[toon] + heading;
  return height > 0 && isBlockedAs(world, toon, x, Position.y[toon], Body.width[toon], height);
}

/** Puts the feet on ground that is at most a low step down, and tells whether there was any. */
export function findFooting(world: World, toon: number): boolean {
  if (isBlocked(world, toon, 0, 1)) return true;
  const { bumpHeight } = speciesOf(world, toon);
  const drop = clearance(world, toon, 0, bumpHeight + 1);
  if (drop > bumpHeight) return false;
  world.Position.y[toon] += drop;
  return true;
}

/** Whether there would be ground under the toon's leading foot, `distance` pixels further on. */
export function hasGroundAhead(world: World, toon: number, distance: number): boolean {
  const lead = (world.Body.width[toon] >> 2) + distance;
  const x = middleOf(world, toon) + world.Activity.heading[toon] * lead;
  return world.terrain.blocks(x, feetOf(world, toon), 1, speciesOf(world, toon).bumpHeight + 1);
}

/** Moves a toon that is inside something straight up or down into the open, at most `reach` px. */
export function liftClear(world: World, toon: number, reach: number): boolean {
  for (let direction = -1; direction <= 1; direction += 2) {
    for (let distance = 0; distance <= reach; distance++) {
      if (isBlocked(world, toon, 0, direction * distance)) continue;
      displace(world, toon, 0, direction * distance);
      return true;
    }
  }
  return false;
}

// Fallers drift and tumblers drop, until they land.

import { ENTERED } from '../../components/position.ts';
import { Falling } from '../../components/states.ts';
import { vanish } from '../../engine/deaths.ts';
import { land } from '../../engine/landing.ts';
import { feetOf, slideX, slideY } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { tryClimbing } from '../../engine/transitions.ts';
import { accelerate, takeDx, takeDy } from '../../engine/travel.ts';
import { shownClipOf, speciesOf, type World } from '../../engine/world.ts';

const fallers = defineQuery(Falling);

export function applyGravity(world: World): void {
  const toons = fallers(world);
  for (let index = 0; index < toons.length; index++) fall(world, toons[index]);
}

function fall(world: World, toon: number): void {
  const { Position, Velocity, Activity } = world;
  if (Position.entryEdge[toon] !== ENTERED && Position.entersAt[toon] > world.steps) return;
  const drift = takeDx(world, toon);
  if (drift !== 0 && !slideX(world, toon, drift)) {
    Activity.heading[toon] = Math.sign(drift);
    // A fall that has a way out ends on the floor, or a parachute would vanish in mid-air.
    const mayGrab = shownClipOf(world, toon).outro === 0 && world.random.oneIn(2);
    if (mayGrab && tryClimbing(world, toon)) return;
    Activity.heading[toon] *= -1;
    Velocity.x[toon] *= -1;
  }

  const landed = !slideY(world, toon, takeDy(world, toon));
  if (Position.y[toon] >= Position.entryEdge[toon]) Position.entryEdge[toon] = ENTERED;
  if (!landed) accelerate(world, toon, Velocity.y, 1);
  else if (Position.entryEdge[toon] === ENTERED) land(world, toon);
  else landAtTheTop(world, toon);
}

/** A faller taller than its walker may land with its top still off the screen. */
function landAtTheTop(world: World, toon: number): void {
  const { Position } = world;
  const headroom = feetOf(world, toon) - Position.entryEdge[toon];
  if (headroom < speciesOf(world, toon).clips.walker.body.height) return vanish(world, toon);
  land(world, toon);
  if (Position.y[toon] < Position.entryEdge[toon]) vanish(world, toon);
  Position.entryEdge[toon] = ENTERED;
}

// A jumper crouches, follows its arc, and lands.

import { Jumping } from '../../components/jumping.ts';
import { windDown } from '../../engine/actions.ts';
import { arcX, arcY } from './jumps.ts';
import { isBlocked, slideX, slideY } from '../../engine/motion.ts';
import { arraysOf, defineQuery } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { clipOf, type World } from '../../engine/world.ts';

const jumpers = defineQuery(Jumping);

export function jump(world: World): void {
  const toons = jumpers(world);
  for (let index = 0; index < toons.length; index++) jumpOne(world, toons[index]);
}

function jumpOne(world: World, toon: number): void {
  const arc = arraysOf(world, Jumping);
  const age = ++arc.age[toon];
  if (age <= 0) return;
  const steps = arc.steps[toon];
  const across = arcX(arc.dx[toon], steps, age) - arcX(arc.dx[toon], steps, age - 1);
  const down = arcY(world, arc.dy[toon], steps, age) - arcY(world, arc.dy[toon], steps, age - 1);
  // The frames are spread over the flight, however long it is.
  world.Sprite.frame[toon] = Math.floor((clipOf(world, toon).cycle * (age - 1)) / steps);
  if (slideX(world, toon, across) && slideY(world, toon, down) && age < steps) return;

  // A window may have moved since take-off.
  if (isBlocked(world, toon, 0, 1)) windDown(world, toon);
  else startTumbling(world, toon);
}

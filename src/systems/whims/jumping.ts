// A jumper crouches, follows its arc, and lands.

import { Jumping } from '../../components/states.ts';
import { windDown } from '../../engine/actions.ts';
import { cycleTimeOf, frameAfter } from '../../engine/clips.ts';
import { Arc, arcX, arcY } from '../../engine/jumps.ts';
import { isBlocked, slideX, slideY } from '../../engine/motion.ts';
import { showFrame } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';

const jumpers = defineQuery(Jumping);

export function jump(world: World): void {
  const toons = jumpers(world);
  for (let index = 0; index < toons.length; index++) jumpOne(world, toons[index]);
}

function jumpOne(world: World, toon: number): void {
  const arc = storeOf(world, Arc);
  const age = ++arc.age[toon];
  if (age <= 0) return;
  const steps = arc.steps[toon];
  const species = speciesOf(world, toon);
  const across = arcX(arc.dx[toon], steps, age) - arcX(arc.dx[toon], steps, age - 1);
  const down =
    arcY(species, arc.dy[toon], steps, age) - arcY(species, arc.dy[toon], steps, age - 1);
  // The frames are spread over the flight, however long it is.
  const clip = clipOf(world, toon);
  showFrame(world, toon, clip, frameAfter(clip, (cycleTimeOf(clip) * (age - 1)) / steps));
  const isClear = slideX(world, toon, across) && slideY(world, toon, down);
  if (isClear && age < steps) return;

  const arrive = arc.arrivals[toon];
  if (isClear && arrive !== null) arrive(world, toon);
  // A window may have moved since take-off.
  else if (isBlocked(world, toon, 0, 1)) windDown(world, toon);
  else startTumbling(world, toon);
}

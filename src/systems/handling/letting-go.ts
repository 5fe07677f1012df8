// A held toon takes on the pointer's speed. Let go, it is thrown with that.

import { boundsOf, clamp } from '../../common/geometry.ts';
import { Held, Thrown } from '../../components/states.ts';
import { Anchor, setBody } from '../../engine/body-change.ts';
import { vanish } from '../../engine/deaths.ts';
import { liftClear } from '../../engine/motion.ts';
import { playOutro } from '../../engine/playback.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { paced } from '../../engine/species.ts';
import { setState } from '../../engine/state.ts';
import { tumblerOf } from '../../engine/transitions.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';
import { keepOnScreen } from './carried.ts';
import { FASTEST_THROW, Grip } from './grip.ts';

const held = defineQuery(Held);

export function letGo(world: World): void {
  const toons = held(world);
  for (let index = 0; index < toons.length; index++) swing(world, toons[index]);
}

function swing(world: World, toon: number): void {
  const { Velocity } = world;
  const { pointerX, pointerY, lastX, lastY, isDropped } = storeOf(world, Grip);
  const limit = paced(speciesOf(world, toon), FASTEST_THROW);
  Velocity.x[toon] = smoothed(limit, Velocity.x[toon], pointerX[toon] - lastX[toon]);
  Velocity.y[toon] = smoothed(limit, Velocity.y[toon], pointerY[toon] - lastY[toon]);
  lastX[toon] = pointerX[toon];
  lastY[toon] = pointerY[toon];
  if (Velocity.x[toon] !== 0) world.Activity.heading[toon] = Math.sign(Velocity.x[toon]);
  if (isDropped[toon]) drop(world, toon);
}

/** The release seldom falls at the end of a step, so the step before it counts too. */
function smoothed(limit: number, before: number, now: number): number {
  return clamp(Math.trunc((before + now) / 2), -limit, limit);
}

function drop(world: World, toon: number): void {
  const tumbler = tumblerOf(world, toon);
  // Its way out plays as it flies, and `animate` then gives it the tumbler's body.
  if (clipOf(world, toon).kind === 'held' && playOutro(world, toon))
    world.Activity.clip[toon] = tumbler.index;
  else if (clipOf(world, toon) !== tumbler) {
    setBody(world, toon, tumbler, Anchor.Centre);
    world.Activity.clip[toon] = tumbler.index;
  }
  keepOnScreen(world, toon, world.Position.x[toon], world.Position.y[toon]);
  // Dropped over a window, a toon is put on top of it rather than squashed.
  if (liftClear(world, toon, boundsOf(world.scene.areas).height)) setState(world, toon, Thrown);
  else vanish(world, toon);
}

// A death plays once. An explosion leaves an angel; after anything else the toon is gone.

import { Kind } from '../components/activity.ts';
import { vanish } from '../engine/deaths.ts';
import { airSpeed } from '../engine/motion.ts';
import { Anchor, wear } from '../engine/sprite-change.ts';
import { speciesOf, type World } from '../engine/world.ts';

const FASTEST_ANGEL_DRIFT = 2;

export function finishDying(world: World): void {
  const { count, toons } = world.rosters.dying;
  for (let index = 0; index < count; index++) {
    if (world.Sprite.wrapped[toons[index]]) passOn(world, toons[index]);
  }
}

function passOn(world: World, toon: number): void {
  const { Activity, Velocity } = world;
  const angel = speciesOf(world, toon).clips[Kind.Angel];
  const earnsWings =
    Activity.kind[toon] === Kind.Explosion && world.rules.angels && !Activity.leaving[toon];
  if (angel === undefined || !earnsWings) return vanish(world, toon);

  wear(world, toon, angel, Anchor.Centre);
  const drift = FASTEST_ANGEL_DRIFT * world.pixel;
  Activity.kind[toon] = Kind.Angel;
  Velocity.x[toon] = world.random.between(-drift, drift);
  Velocity.y[toon] = -airSpeed(angel);
  if (Velocity.x[toon] !== 0) Activity.heading[toon] = Math.sign(Velocity.x[toon]);
}

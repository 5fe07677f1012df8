// A death plays once. An explosion leaves an angel; after anything else the toon is gone.

import { hasComponent } from 'bitecs';
import { Leaving } from '../../components/life-cycle.ts';
import { Ascending, Dying } from '../../components/states.ts';
import { vanish } from '../../engine/deaths.ts';
import { airSpeed } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { Anchor, setSprite } from '../../engine/body-change.ts';
import { startActivity } from '../../engine/state.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';

const FASTEST_ANGEL_DRIFT = 2;

const dying = defineQuery(Dying);

export function finishDying(world: World): void {
  const toons = dying(world);
  for (let index = 0; index < toons.length; index++) {
    if (world.Sprite.wrapped[toons[index]]) passOn(world, toons[index]);
  }
}

function passOn(world: World, toon: number): void {
  const { angel } = speciesOf(world, toon).clips;
  const earnsWings =
    clipOf(world, toon).name === 'explosion' &&
    world.rules.angels &&
    !hasComponent(world, toon, Leaving);
  if (angel === undefined || !earnsWings) return vanish(world, toon);

  setSprite(world, toon, angel, Anchor.Centre);
  const fastest = FASTEST_ANGEL_DRIFT * world.pixel;
  const drift = world.random.between(-fastest, fastest);
  startActivity(world, toon, Ascending, angel, drift, -airSpeed(angel));
  if (drift !== 0) world.Activity.heading[toon] = Math.sign(drift);
}

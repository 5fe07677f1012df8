// A death plays once. An explosion leaves an angel; after anything else the toon is gone.

import { hasComponent } from 'bitecs';
import { Leaving } from '../../components/life-cycle.ts';
import { Ended } from '../../components/playback.ts';
import { Ascending, Dying } from '../../components/states.ts';
import { Anchor, setBody } from '../../engine/body-change.ts';
import { vanish } from '../../engine/deaths.ts';
import { playOutro } from '../../engine/playback.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startActivity } from '../../engine/state.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';

const FASTEST_ANGEL_DRIFT = 2;

const dying = defineQuery(Dying);

export function finishDying(world: World): void {
  const toons = dying(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const ended = world.Playback.ended[toon];
    if (ended === Ended.Outro || (ended === Ended.Cycle && !playOutro(world, toon)))
      passOn(world, toon);
  }
}

function passOn(world: World, toon: number): void {
  const { clips, pixel, pace } = speciesOf(world, toon);
  const { angel } = clips;
  const earnsWings =
    clipOf(world, toon).kind === 'explosion' &&
    world.rules.angels &&
    !hasComponent(world, toon, Leaving);
  if (angel === undefined || !earnsWings) return vanish(world, toon);

  setBody(world, toon, angel, Anchor.Centre);
  const fastest = FASTEST_ANGEL_DRIFT * pixel;
  const drift = pace * world.random.between(-fastest, fastest);
  startActivity(world, toon, Ascending, angel, drift, -angel.speed);
  if (drift !== 0) world.Activity.heading[toon] = Math.sign(drift);
}

// Moves every animation on by one frame.

import { Not } from 'bitecs';
import { Waiting } from '../../components/life-cycle.ts';
import { defineQuery } from '../../engine/queries.ts';
import { Anchor, setSpriteNudged } from '../../engine/body-change.ts';
import { clipOf, type World } from '../../engine/world.ts';

const onScreen = defineQuery(Not(Waiting));

export function animate(world: World): void {
  const { Activity, Sprite, clips } = world;
  const toons = onScreen(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const next = Sprite.frame[toon] + 1;
    const { cycle, intro, outro } = clips[Sprite.clip[toon]];
    const endsIntro = intro > 0 && next === cycle + intro;
    const wraps = next === cycle || next === cycle + intro + outro;
    Sprite.frame[toon] = wraps || endsIntro ? 0 : next;
    Sprite.wrapped[toon] = wraps ? 1 : 0;
    // The right picture had no room when the activity began.
    if (Sprite.clip[toon] !== Activity.clip[toon]) {
      setSpriteNudged(world, toon, clipOf(world, toon), Anchor.Feet);
    }
  }
}

// Moves every toon along its timeline by the time of one step.

import { Not } from 'bitecs';
import { Waiting } from '../../components/life-cycle.ts';
import { Ended } from '../../components/playback.ts';
import { anchorOn, setBodyNudged } from '../../engine/body-change.ts';
import type { Clip } from '../../engine/clips.ts';
import { isPlayingOutro, isTurning } from '../../engine/playback.ts';
import { defineQuery } from '../../engine/queries.ts';
import { clipOf, type World } from '../../engine/world.ts';

const onScreen = defineQuery(Not(Waiting));

export function animate(world: World): void {
  const { Activity, Playback } = world;
  const { clips } = world.tables;
  const toons = onScreen(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    advance(world, toon, clips[Playback.clip[toon]]);
    if (Playback.ended[toon] !== Ended.Nothing) Playback.isTurning[toon] = 0;
    // When the activity began, the last one was still on its way out, or the new body had no room.
    if (Playback.clip[toon] === Activity.clip[toon]) continue;
    if (isTurning(world, toon) || isPlayingOutro(world, toon)) continue;
    const clip = clipOf(world, toon);
    setBodyNudged(world, toon, clip, anchorOn(clip.rule.support));
  }
}

function advance({ Playback }: World, toon: number, clip: Clip): void {
  const { frames, cycle, intro } = clip;
  let frame = Playback.frame[toon];
  let timeLeft = Playback.timeLeft[toon] - clip.stepTime;
  let ended = Ended.Nothing;
  while (timeLeft <= 0) {
    frame++;
    if (frame === cycle) ended ||= Ended.Cycle;
    else if (frame === frames.length) ended = Ended.Outro;
    if (frame === cycle || frame === cycle + intro || frame === frames.length) frame = 0;
    timeLeft += frames[frame].duration;
  }
  Playback.frame[toon] = frame;
  Playback.timeLeft[toon] = timeLeft;
  Playback.ended[toon] = ended;
}

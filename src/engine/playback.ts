// Which of its pictures a toon shows, and where that hangs on its body.

import type { Point } from '../common/geometry.ts';
import { Ended } from '../components/playback.ts';
import type { Clip } from './clips.ts';
import { shownClipOf, type World } from './world.ts';

export function showFrame({ Playback }: World, toon: number, clip: Clip, frame: number): void {
  Playback.frame[toon] = frame;
  Playback.timeLeft[toon] = clip.frames[frame].duration;
}

/** Starts a clip from its way in. The caller fits the body to it. */
export function startPlaying(world: World, toon: number, clip: Clip): void {
  world.Playback.clip[toon] = clip.index;
  world.Playback.isTurning[toon] = 0;
  world.Playback.ended[toon] = Ended.Nothing;
  showFrame(world, toon, clip, clip.intro > 0 ? clip.cycle : 0);
}

export function isPlayingOutro(world: World, toon: number): boolean {
  const { cycle, intro } = shownClipOf(world, toon);
  return world.Playback.frame[toon] >= cycle + intro;
}

/** Whether its way out is playing, or has ended in this step and is yet to be followed by its next move. */
export function isOnItsWayOut(world: World, toon: number): boolean {
  return isPlayingOutro(world, toon) || world.Playback.ended[toon] === Ended.Outro;
}

export const isTurning = ({ Playback }: World, toon: number): boolean =>
  Playback.isTurning[toon] === 1;

/** Starts the way out of what the toon shows, and tells whether there is one. */
export function playOutro(world: World, toon: number): boolean {
  const clip = shownClipOf(world, toon);
  if (clip.outro === 0) return false;
  if (!isPlayingOutro(world, toon)) showFrame(world, toon, clip, clip.cycle + clip.intro);
  world.Playback.ended[toon] = Ended.Nothing;
  return true;
}

/** Whether it shows the second row of its sheet, in which bodies and shifts are mirrored. */
export function facesRight(world: World, toon: number, { sheet }: Clip): boolean {
  return sheet.directions > 1 && world.Activity.heading[toon] > 0;
}

/** The left edge of the picture of `clip`, which is the one that the toon shows. */
export function pictureX(world: World, toon: number, clip: Clip): number {
  const { body, sheet, frames } = clip;
  const overhang = body.x - frames[world.Playback.frame[toon]].shift.x;
  const x = world.Position.x[toon];
  return facesRight(world, toon, clip) ? x + body.width + overhang - sheet.width : x - overhang;
}

export function pictureY(world: World, toon: number, { body, frames }: Clip): number {
  return world.Position.y[toon] - body.y + frames[world.Playback.frame[toon]].shift.y;
}

/** How far a point is from the toon's picture. It is 0 for one that lies on it. */
export function gapToPicture(world: World, toon: number, { x, y }: Point): number {
  const clip = shownClipOf(world, toon);
  const dx = x - pictureX(world, toon, clip);
  const dy = y - pictureY(world, toon, clip);
  return Math.max(0, -dx, dx + 1 - clip.sheet.width, -dy, dy + 1 - clip.sheet.height);
}

/** How far a clip's picture reaches ahead of the middle of its body. */
export const reachOf = ({ body }: Clip): number => body.x + (body.width >> 1);

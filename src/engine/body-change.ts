// Changing the clip that a toon shows, and with it the body that it collides as.

import type { Support } from '../assets/activities.ts';
import { isUnderCeiling } from './ceilings.ts';
import type { Clip } from './clips.ts';
import { displace, isBlockedAs } from './motion.ts';
import { startPlaying } from './playback.ts';
import type { World } from './world.ts';

/** The point that stays put when the size changes. */
export enum Anchor {
  Feet,
  /** The bottom corner on the side that the toon faces. */
  WallCorner,
  Centre,
  /** The middle of the top edge. */
  Top,
}

/** The point by which a toon holds on to this. */
export function anchorOn(support: Support): Anchor {
  return support === 'wall' ? Anchor.WallCorner : support === 'ceiling' ? Anchor.Top : Anchor.Feet;
}

function anchoredX(world: World, toon: number, { body }: Clip, anchor: Anchor): number {
  const shrink = world.Body.width[toon] - body.width;
  const x = world.Position.x[toon];
  if (anchor === Anchor.WallCorner) return world.Activity.heading[toon] > 0 ? x + shrink : x;
  // Rounded towards zero, so that changing there and back ends where it began.
  return x + ((shrink / 2) | 0);
}

function anchoredY(world: World, toon: number, { body }: Clip, anchor: Anchor): number {
  const shrink = anchor === Anchor.Top ? 0 : world.Body.height[toon] - body.height;
  return world.Position.y[toon] + (anchor === Anchor.Centre ? (shrink / 2) | 0 : shrink);
}

/**
 * A narrower body can miss the edge that the old one held on to, and a wider one can catch on the
 * edge that the old one falls past. Neither is a fit.
 */
function fitsAt(world: World, toon: number, { body, rule }: Clip, x: number, y: number): boolean {
  const { width, height } = body;
  if (isBlockedAs(world, toon, x, y, width, height)) return false;
  if (rule.support === 'ceiling') return isUnderCeiling(world, x + (width >> 1), y);
  if (rule.support === 'floor') return isBlockedAs(world, toon, x, y + 1, width, height);
  return rule.travel !== 'down' || !isBlockedAs(world, toon, x, y + 1, width, height);
}

export function setBodyAt(world: World, toon: number, clip: Clip, x: number, y: number): void {
  const { Position, Body } = world;
  displace(world, toon, x - Position.x[toon], y - Position.y[toon]);
  Body.width[toon] = clip.body.width;
  Body.height[toon] = clip.body.height;
  startPlaying(world, toon, clip);
}

/** Makes the change whatever is in the way, which suits toons that no longer collide. */
export function setBody(world: World, toon: number, clip: Clip, anchor: Anchor): void {
  const x = anchoredX(world, toon, clip, anchor);
  setBodyAt(world, toon, clip, x, anchoredY(world, toon, clip, anchor));
}

/** Makes the change if the body fits exactly at the anchor. */
export function setBodyIfRoom(world: World, toon: number, clip: Clip, anchor: Anchor): boolean {
  const x = anchoredX(world, toon, clip, anchor);
  const y = anchoredY(world, toon, clip, anchor);
  if (y < world.Position.entryEdge[toon] || !fitsAt(world, toon, clip, x, y)) return false;
  setBodyAt(world, toon, clip, x, y);
  return true;
}

/** Makes the change if the body fits at the anchor or, failing that, with an edge kept instead. */
export function setBodyNudged(world: World, toon: number, clip: Clip, anchor: Anchor): boolean {
  const { Position, Body } = world;
  const left = Position.x[toon];
  const right = left + Body.width[toon] - clip.body.width;
  const rows = clip.body.height > Body.height[toon] ? 2 : 1;
  for (let row = 0; row < rows; row++) {
    const y = row === 0 ? anchoredY(world, toon, clip, anchor) : Position.y[toon];
    for (let column = 0; column < 3; column++) {
      const x = column === 0 ? anchoredX(world, toon, clip, anchor) : column === 1 ? left : right;
      if (!fitsAt(world, toon, clip, x, y)) continue;
      setBodyAt(world, toon, clip, x, y);
      return true;
    }
  }
  return false;
}

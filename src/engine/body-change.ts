// Changing a toon's picture, and with it the size that it collides as.

import { displace, isBlockedAs } from './motion.ts';
import type { Clip } from './clips.ts';
import type { World } from './world.ts';

/** The point that stays put when the size changes. */
export enum Anchor {
  Feet,
  /** The bottom corner on the side that the toon faces. */
  WallCorner,
  Centre,
}

function anchoredX(world: World, toon: number, clip: Clip, anchor: Anchor): number {
  const shrink = world.Sprite.width[toon] - clip.width;
  const x = world.Position.x[toon];
  if (anchor === Anchor.WallCorner) return world.Activity.heading[toon] > 0 ? x + shrink : x;
  // Rounded towards zero, so that changing there and back ends where it began.
  return x + ((shrink / 2) | 0);
}

function anchoredY(world: World, toon: number, clip: Clip, anchor: Anchor): number {
  const shrink = world.Sprite.height[toon] - clip.height;
  return world.Position.y[toon] + (anchor === Anchor.Centre ? (shrink / 2) | 0 : shrink);
}

/**
 * A narrower picture can miss the edge that the old one stood on, and a wider one can catch on the
 * edge that the old one falls past. Neither is a fit.
 */
function fitsAt(world: World, toon: number, clip: Clip, x: number, y: number): boolean {
  if (isBlockedAs(world, toon, x, y, clip.width, clip.height)) return false;
  if (clip.name === 'climber' || clip.name === 'floater') return true;
  const falls = clip.name === 'faller' || clip.name === 'tumbler';
  return falls !== isBlockedAs(world, toon, x, y + 1, clip.width, clip.height);
}

export function setSpriteAt(world: World, toon: number, clip: Clip, x: number, y: number): void {
  const { Position, Sprite } = world;
  displace(world, toon, x - Position.x[toon], y - Position.y[toon]);
  Sprite.clip[toon] = clip.index;
  Sprite.width[toon] = clip.width;
  Sprite.height[toon] = clip.height;
  Sprite.frame[toon] = 0;
  Sprite.wrapped[toon] = 0;
}

/** Changes the picture whatever is in the way: for toons that no longer collide. */
export function setSprite(world: World, toon: number, clip: Clip, anchor: Anchor): void {
  const x = anchoredX(world, toon, clip, anchor);
  setSpriteAt(world, toon, clip, x, anchoredY(world, toon, clip, anchor));
}

/** Changes the picture if it fits exactly at the anchor. */
export function setSpriteIfRoom(world: World, toon: number, clip: Clip, anchor: Anchor): boolean {
  const x = anchoredX(world, toon, clip, anchor);
  const y = anchoredY(world, toon, clip, anchor);
  if (y < world.Position.entryEdge[toon] || !fitsAt(world, toon, clip, x, y)) return false;
  setSpriteAt(world, toon, clip, x, y);
  return true;
}

/** Changes the picture if it fits at the anchor or, failing that, with an edge kept instead. */
export function setSpriteNudged(world: World, toon: number, clip: Clip, anchor: Anchor): boolean {
  const { Position, Sprite } = world;
  const left = Position.x[toon];
  const right = left + Sprite.width[toon] - clip.width;
  const rows = clip.height > Sprite.height[toon] ? 2 : 1;
  for (let row = 0; row < rows; row++) {
    const y = row === 0 ? anchoredY(world, toon, clip, anchor) : Position.y[toon];
    for (let column = 0; column < 3; column++) {
      const x = column === 0 ? anchoredX(world, toon, clip, anchor) : column === 1 ? left : right;
      if (!fitsAt(world, toon, clip, x, y)) continue;
      setSpriteAt(world, toon, clip, x, y);
      return true;
    }
  }
  return false;
}

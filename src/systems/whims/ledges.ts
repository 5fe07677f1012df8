// The stretches of window top that toons seek.

import { bottom, clamp, right, type Rect } from '../../common/geometry.ts';
import { feetOf, middleOf } from '../../engine/motion.ts';
import { crowding } from './neighbours.ts';
import type { World } from '../../engine/world.ts';

export interface Ledge {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

// In strides.
const SHORTEST = 6;
const HEADROOM = 4;
/** A panel or a dock is no higher than this, and counts as floor. */
const FLOOR_DEPTH = 10;

/** Worked out when first asked for, as a dragged window makes a new scene for every frame. */
export function ledgesOf(world: World): readonly Ledge[] {
  world.ledges ??= world.scene.obstacles
    .flatMap(({ rects }) => rects)
    .filter((rect) => rect.width >= SHORTEST * world.stride && !isFloor(world, rect))
    .flatMap((rect) => openStretches(world, rect));
  return world.ledges;
}

function isFloor({ scene, stride }: World, rect: Rect): boolean {
  return scene.areas.some(
    (area) =>
      area.x < right(rect) &&
      rect.x < right(area) &&
      rect.y <= bottom(area) &&
      rect.y >= bottom(area) - FLOOR_DEPTH * stride,
  );
}

function openStretches({ terrain, stride }: World, rect: Rect): Ledge[] {
  const { y } = rect;
  const stretches: Ledge[] = [];
  const headroom = HEADROOM * stride;
  let left = rect.x;
  for (let x = left; x <= right(rect); x += stride) {
    if (x + stride <= right(rect) && !terrain.blocks(x, y - headroom, stride, headroom)) continue;
    if (x - left >= SHORTEST * stride) stretches.push({ left, right: x, y });
    left = x + stride;
  }
  return stretches;
}

export function ledgeUnder(world: World, toon: number): Ledge | null {
  const ledges = ledgesOf(world);
  const x = middleOf(world, toon);
  const feet = feetOf(world, toon);
  const slack = world.Sprite.width[toon];
  for (let index = 0; index < ledges.length; index++) {
    const ledge = ledges[index];
    const isLevel = feet >= ledge.y && feet <= ledge.y + world.stride;
    if (isLevel && x >= ledge.left - slack && x <= ledge.right + slack) return ledge;
  }
  return null;
}

export function anyLedge(world: World): Ledge | null {
  const ledges = ledgesOf(world);
  return ledges.length === 0 ? null : ledges[world.random.below(ledges.length)];
}

/** The roomier of two ledges picked at random, which spreads toons out with no queue. Never a full one. */
export function inviteToLedge(world: World, toon: number): Ledge | null {
  const one = anyLedge(world);
  const other = anyLedge(world);
  if (one === null || other === null) return null;
  const onOne = crowding(world, toon, one);
  const onOther = crowding(world, toon, other);
  if (Math.min(onOne, onOther) > 1) return null;
  return onOne <= onOther ? one : other;
}

/** A random place on a ledge, clear of its ends and as near as may be to the span `from` to `to`. */
export function spotOn(world: World, ledge: Ledge, from: number, to: number): number {
  const margin = (SHORTEST * world.stride) >> 1;
  const first = ledge.left + margin;
  const last = ledge.right - margin;
  return world.random.between(clamp(from, first, last), clamp(to, first, last));
}

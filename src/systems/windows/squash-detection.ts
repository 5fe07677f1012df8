// Squashes the toons that a window has come over. Menus, panels and the like only push them aside.
// Only a change of scene can do either.

import { Not } from 'bitecs';
import { boundsOf, overlaps } from '../../common/geometry.ts';
import { Alive } from '../../components/life-cycle.ts';
import { ENTERED } from '../../components/position.ts';
import { Held, Jumping, Stacked } from '../../components/states.ts';
import { die, vanish } from '../../engine/deaths.ts';
import { displace, isBlocked, liftClear, slideX } from '../../engine/motion.ts';
import { defineQuery } from '../../engine/queries.ts';
import { startTumbling } from '../../engine/transitions.ts';
import type { World } from '../../engine/world.ts';

/** Up, right, left and down. */
const WAYS_OUT = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
];
/** Toons that are pushed aside scatter over this many of their own widths. */
const SCATTER = 3;

const squashable = defineQuery(Alive, Not(Held));

export function detectSquashes(world: World): void {
  if (world.previousScene === null) return;
  const toons = squashable(world);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (isBlocked(world, toon, 0, 0)) overrun(world, toon);
    // The ledge that it stood on, or would have landed on, may have gone with its workspace.
    if (!world.rules.classic && !isBlocked(world, toon, 0, 1)) world.Activity.isSpared[toon] = 1;
  }
}

/** Such a toon cannot ride its window, and must not be squashed by it for that. */
const isJustOffGround = ({ states }: World, toon: number): boolean =>
  states[toon] === Stacked || states[toon] === Jumping;

function overrun(world: World, toon: number): void {
  const reach = 4 * world.Body.height[toon];
  if (world.Position.entryEdge[toon] !== ENTERED) vanish(world, toon);
  else if (!world.rules.classic && isGentlyCovered(world, toon)) pushAside(world, toon);
  else if (isJustOffGround(world, toon) && liftClear(world, toon, reach))
    startTumbling(world, toon);
  else if (!world.scene.rearranged) die(world, toon, 'squashed');
  else if (!liftClear(world, toon, reach)) vanish(world, toon);
}

function isGentlyCovered({ Position, Body, scene }: World, toon: number): boolean {
  const [x, y] = [Position.x[toon], Position.y[toon]];
  const body = { x, y, width: Body.width[toon], height: Body.height[toon] };
  return scene.obstacles.some(
    ({ isGentle, rects }) => isGentle && rects.some((rect) => overlaps(rect, body)),
  );
}

/** It leaves by the shortest way, and at once, so that it hides nothing that the user wants to read. */
function pushAside(world: World, toon: number): void {
  const { width, height } = boundsOf(world.scene.areas);
  for (let distance = 1; distance < Math.max(width, height); distance++) {
    const way = WAYS_OUT.find(({ x, y }) => !isBlocked(world, toon, x * distance, y * distance));
    if (way === undefined) continue;
    displace(world, toon, way.x * distance, way.y * distance);
    // A panel that slides in lifts those on the floor, and they go on with what they were doing.
    if (way.y < 0 && world.states[toon]!.support === 'floor') return;
    if (way.x !== 0) world.Activity.heading[toon] = way.x;
    slideX(world, toon, Math.imul(way.x, world.random.below(SCATTER * world.Body.width[toon])));
    return startTumbling(world, toon);
  }
  vanish(world, toon);
}

// A tower: each leaps on to the head of the one before. The top one hops on to a ledge if that brings
// one within reach, and otherwise enjoys the view. Then they come down again.

import { clamp } from '../../common/geometry.ts';
import { HIGHEST_JUMP, tryJump } from '../../engine/jumps.ts';
import { ledgesOf } from '../../engine/ledges.ts';
import { feetOf, middleOf, slideX } from '../../engine/motion.ts';
import { sized } from '../../engine/species.ts';
import { speciesOf, stepsOfPlay, type World } from '../../engine/world.ts';
import {
  dismiss,
  inLine,
  leap,
  lineUp,
  perform,
  pose,
  takePlace,
  together,
  wait,
  type Act,
  type Script,
  type Troupe,
} from './stagecraft.ts';

// In toon widths: from one in the queue to the next, and from the tower to the ledge's end.
const SPACING = 1.2;
const LEDGE_GAP = 1.5;
/** The share of its height at which a toon carries the next. */
const SHOULDER = 0.86;
/** In pixels at scale 1. With the others to push it, the top one hops higher than it could alone. */
const BEST_HOP = 1.5 * HIGHEST_JUMP;
// In milliseconds.
const WOBBLE_TIME = 3000;
const SWAY_TIME = 1500;

interface Site {
  readonly x: number;
  /** The way that they all face, which is towards the ledge. */
  readonly heading: number;
  readonly ledgeY: number | null;
}

export const tower: Script = {
  mostToons: 4,
  room: (toons) => SPACING * toons + 2,
  write: (troupe) => play(troupe, chooseSite(troupe)),
};

const shoulderOf = (world: World, toon: number): number =>
  Math.round(SHOULDER * speciesOf(world, toon).roles.stander.body.height);

function chooseSite({ world, stage, cast, width }: Troupe): Site {
  const queue = SPACING * cast.length * width;
  const middle = middleOf(world, cast[cast.length >> 1]);
  const hop = sized(speciesOf(world, cast[0]), BEST_HOP);
  const height = (cast.length - 1) * Math.min(...cast.map((toon) => shoulderOf(world, toon)));
  const isOnStage = (x: number): boolean =>
    x >= stage.left + width / 2 && x <= stage.right - width / 2;
  const nearLedge = ledgesOf(world)
    .filter(({ y }) => y < stage.y - height && y >= stage.y - height - hop)
    .flatMap(({ left, right, y }): Site[] => [
      { x: left - LEDGE_GAP * width, heading: 1, ledgeY: y },
      { x: right + LEDGE_GAP * width, heading: -1, ledgeY: y },
    ])
    .filter(({ x, heading }) => isOnStage(x) && isOnStage(x - heading * queue))
    .sort((a, b) => Math.abs(a.x - middle) - Math.abs(b.x - middle))
    .at(0);
  const heading = 2 * middle < stage.left + stage.right ? 1 : -1;
  const [behind, ahead] = heading > 0 ? [queue, 1.5 * width] : [1.5 * width, queue];
  return (
    nearLedge ?? {
      x: clamp(middle, stage.left + behind, stage.right - ahead),
      heading,
      ledgeY: null,
    }
  );
}

function* play(troupe: Troupe, { x, heading, ledgeY }: Site): Act {
  const { world, width } = troupe;
  const spacing = SPACING * width;
  const queue = inLine(troupe, heading);
  yield* lineUp(troupe, x, heading, spacing);

  const stack = [queue.shift()!];
  for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
    const below = stack.at(-1)!;
    yield* wait(world, 300);
    const dx = middleOf(world, below) - middleOf(world, next);
    const dy = feetOf(world, below) - shoulderOf(world, below) - feetOf(world, next);
    if (yield* leap(world, next, dx, dy, 0)) stack.push(next);
    yield* together([
      pose(world, next, 'stander'),
      ...queue.map((toon, place) =>
        takePlace(troupe, toon, x - heading * (place + 1) * spacing, heading),
      ),
    ]);
    // A ceiling leaves no room for it, nor for any after it.
    if (!stack.includes(next)) break;
  }

  if (stack.length === 1) return;
  yield* wobble(world, stack, width);
  if (ledgeY !== null && tryReaching(world, stack.at(-1)!, ledgeY, width)) {
    dismiss(troupe, stack.pop()!);
    yield* wait(world, 1200);
  }
  yield* perform(world, stack.at(-1)!, 'cheer', 3);

  // The highest lands furthest away, so none comes down on another.
  while (stack.length > 1) {
    const toon = stack.pop()!;
    const away = ledgeY === null && stack.length === 1 ? heading : -heading;
    const dx = away * spacing * (ledgeY === null ? Math.max(1, stack.length - 1) : stack.length);
    world.Activity.heading[toon] = away;
    yield* leap(world, toon, dx, troupe.stage.y - feetOf(world, toon), 0);
    dismiss(troupe, toon);
  }
}

/** A flat arc would meet the window's side, so it tries ever higher ones. */
function tryReaching(world: World, toon: number, ledgeY: number, width: number): boolean {
  const dy = ledgeY - feetOf(world, toon);
  const distance = Math.round((LEDGE_GAP + 0.6) * width);
  return [0, 0.3, 0.6, 1].some((share) =>
    tryJump(world, toon, distance, dy, dy, share * Math.abs(dy)),
  );
}

/** The higher a toon is, the further it sways, and the later. */
function* wobble(world: World, stack: readonly number[], width: number): Act {
  const steps = stepsOfPlay(world, WOBBLE_TIME);
  const x = middleOf(world, stack[0]);
  for (let step = 1; step <= steps; step++) {
    const swell = Math.sin((Math.PI * step) / steps);
    stack.forEach((toon, level) => {
      const sway = Math.sin((2 * Math.PI * step) / stepsOfPlay(world, SWAY_TIME) - level / 2);
      slideX(
        world,
        toon,
        (x + Math.round((swell * sway * level * width) / 10) - middleOf(world, toon)) | 0,
      );
    });
    yield;
  }
}

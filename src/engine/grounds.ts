// The level stretches that toons stand on together: the tops of windows, and the floor.

import { right, subtract } from '../common/geometry.ts';
import { isAtLeisure } from './interrupting.ts';
import { ledgeUnder, type Ledge } from './ledges.ts';
import { feetOf, middleOf } from './motion.ts';
import { workAreasOf } from './workplaces.ts';
import { speciesOf, type World } from './world.ts';

export interface Ground extends Ledge {
  /** The toons on it that are at leisure. */
  readonly toons: number[];
}

/** The ground with the most of these toons comes first. */
export function groundsOf(world: World, toons: readonly number[]): Ground[] {
  const grounds: Ground[] = [];
  for (const toon of toons.filter((each) => isAtLeisure(world, each))) {
    const [x, y] = [middleOf(world, toon), feetOf(world, toon)];
    const known = grounds.find((each) => each.y === y && x >= each.left && x <= each.right);
    if (known) known.toons.push(toon);
    else
      grounds.push({
        left: endOf(world, toon, -1),
        right: endOf(world, toon, 1),
        y,
        toons: [toon],
      });
  }
  return grounds.sort((a, b) => b.toons.length - a.toons.length);
}

/** The last column that the toon could walk to without a step up or down. */
function endOf(world: World, toon: number, direction: number): number {
  const { terrain } = world;
  const y = feetOf(world, toon);
  const height = world.Body.height[toon];
  const isOpen = (x: number): boolean =>
    terrain.blocks(x, y, 1, 1) && !terrain.blocks(x, y - height, 1, height);
  let x = middleOf(world, toon);
  for (const stride of [speciesOf(world, toon).bumpHeight, 1]) {
    while (isOpen(x + direction * stride)) x += direction * stride;
  }
  return x;
}

/** The longest part of a ground that is not in front of the user's work. A window's top never is. */
export function clearOfWork(world: World, { left, right: end, y, toons }: Ground): Ledge | null {
  const whole = { x: left, y: y - 1, width: end - left, height: 1 };
  const parts = subtract([whole], ledgeUnder(world, toons[0]) ? [] : workAreasOf(world));
  const longest = parts.toSorted((a, b) => b.width - a.width).at(0);
  return longest ? { left: longest.x, right: right(longest), y } : null;
}

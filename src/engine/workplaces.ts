// The stretch of each monitor that maximised and tiled windows take up, and where to get out of its way.

import { bottom, boundsOf, intersection, right, type Rect } from '../common/geometry.ts';
import type { Scene } from '../common/scene.ts';
import type { Store } from '../components/component.ts';
import { Falling } from '../components/states.ts';
import { ledgeUnder } from './ledges.ts';
import { feetOf, isBlocked, middleOf } from './motion.ts';
import { storeOf } from './queries.ts';
import { widthOf, type World } from './world.ts';

/** It is as high as its monitor, because a toon above or below the windows would soon be in front of them. */
export interface Workplace extends Rect {
  readonly leftNookWidth: number;
  readonly rightNookWidth: number;
}

/** A row of spots for toons' middles. It starts at `x`, and runs `length` pixels in `direction`. */
export interface Refuge {
  readonly x: number;
  readonly direction: number;
  readonly length: number;
}

/** Of the width of the window that the nook is in front of. */
const NOOK_SHARE = 0.25;
/** In toon widths. A toon that is this near to a workplace's other end leaves by that, if it can. */
const NEAR_THE_END = 3;
/** In toon widths, how far a huddler's or a sleeper's picture may reach from its middle. */
const POSE_REACH = 0.65;

const LastSurvey: Store<{ scene: Scene | null; workplaces: readonly Workplace[] }> = () => ({
  scene: null,
  workplaces: [],
});

function workplacesOf(world: World): readonly Workplace[] {
  const survey = storeOf(world, LastSurvey);
  if (survey.scene !== world.scene) {
    const { areas, workWindows = [] } = (survey.scene = world.scene);
    survey.workplaces = areas.flatMap((area) => findWorkplace(area, workWindows) ?? []);
  }
  return survey.workplaces;
}

function findWorkplace(area: Rect, windows: readonly Rect[]): Workplace | null {
  // A maximised window's border may reach a little way on to the next monitor.
  const parts = windows
    .map((window) => ({ window, part: intersection(window, area) }))
    .filter(({ window, part }) => part.width > NOOK_SHARE * Math.min(window.width, area.width))
    .filter(({ window, part }) => part.height > NOOK_SHARE * Math.min(window.height, area.height))
    .map(({ part }) => part);
  if (parts.length === 0) return null;
  const { x, width } = boundsOf(parts);
  const nookWidth = (gapOf: (part: Rect) => number): number => {
    const outermost = parts.filter((part) => gapOf(part) < NOOK_SHARE * part.width);
    return Math.floor(NOOK_SHARE * Math.min(...outermost.map((part) => part.width)));
  };
  return {
    ...area,
    x,
    width,
    leftNookWidth: nookWidth((part) => part.x - x),
    rightNookWidth: nookWidth((part) => x + width - right(part)),
  };
}

/** The nearest workplace that a toon with its middle at `x` would be in front of, or about to be. */
function workplaceAt(world: World, toon: number, x: number): Workplace | null {
  const workplaces = workplacesOf(world);
  const margin = widthOf(world, toon);
  const top = world.Position.y[toon] - margin;
  // A faller is bound for all that lies below it, even on another monitor.
  const foot = world.states[toon] === Falling ? Infinity : feetOf(world, toon);
  let nearest: Workplace | null = null;
  let leastGap = margin;
  for (let index = 0; index < workplaces.length; index++) {
    const workplace = workplaces[index];
    const gap = Math.max(workplace.x - x, x - right(workplace));
    const isLevel = top < bottom(workplace) && foot > workplace.y;
    if (!isLevel || gap >= leastGap) continue;
    nearest = workplace;
    leastGap = gap;
  }
  return nearest;
}

/** It is `null` for a toon on a window's top, which is in nobody's way. */
export function workplaceBehind(world: World, toon: number): Workplace | null {
  if (world.rules.nookSide === 0) return null;
  const workplace = workplaceAt(world, toon, middleOf(world, toon));
  const isStanding = workplace !== null && world.states[toon]?.support === 'floor';
  return isStanding && ledgeUnder(world, toon) !== null ? null : workplace;
}

export const mustMakeWay = (world: World, toon: number): boolean =>
  world.user.state === 'working' && workplaceBehind(world, toon) !== null;

const endOf = (workplace: Workplace, side: number): number =>
  side < 0 ? workplace.x : right(workplace);

const nookWidthOf = (workplace: Workplace, side: number): number =>
  side < 0 ? workplace.leftNookWidth : workplace.rightNookWidth;

/** The workplaces without their nooks. */
export function workAreasOf(world: World): Rect[] {
  const side = world.rules.nookSide;
  return (side === 0 ? [] : workplacesOf(world)).map((workplace) => {
    const nook = nookWidthOf(workplace, side);
    return { ...workplace, x: workplace.x + (side < 0 ? nook : 0), width: workplace.width - nook };
  });
}

/** A toon that is too large for the nook counts as in it when it is as near as it can get. */
export function isInNook(world: World, toon: number, workplace: Workplace): boolean {
  const side = world.rules.nookSide;
  const depth = side * (endOf(workplace, side) - middleOf(world, toon));
  return depth <= Math.max(nookWidthOf(workplace, side), 2 * widthOf(world, toon));
}

/** Open desktop beyond the workplace, if there is any on the toon's way, and otherwise the nook. */
export function refugeFrom(world: World, toon: number, workplace: Workplace): Refuge {
  const side = world.rules.nookSide;
  const width = widthOf(world, toon);
  const middle = middleOf(world, toon);
  const isNearOtherEnd = side * (middle - endOf(workplace, -side)) < NEAR_THE_END * width;
  for (let way = isNearOtherEnd ? -1 : 1; way <= 1; way += 2) {
    const direction = way * side;
    const x = endOf(workplace, direction) + direction * 2 * width;
    if (isBlocked(world, toon, x - middle, 0) || workplaceAt(world, toon, x) !== null) continue;
    return { x, direction, length: nookWidthOf(workplace, direction) };
  }
  const inset = Math.ceil(POSE_REACH * width);
  const length = Math.max(0, nookWidthOf(workplace, side) - 2 * inset);
  return { x: endOf(workplace, side) - side * inset, direction: -side, length };
}

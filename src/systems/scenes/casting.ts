// Finds a place for a scene, and the toons to play it.

import type { SceneName } from '../../assets/activities.ts';
import { clamp } from '../../common/geometry.ts';
import { clearOfWork, groundsOf, type Ground } from '../../engine/grounds.ts';
import { bringDown, bringToFeet, isFree } from '../../engine/interrupting.ts';
import { ledgesOf, ledgeUnder, type Ledge } from '../../engine/ledges.ts';
import { middleOf } from '../../engine/motion.ts';
import { tryFlying } from '../../engine/routes.ts';
import { mustMakeWay } from '../../engine/workplaces.ts';
import { Flying } from '../../components/states.ts';
import { widthOf, type World } from '../../engine/world.ts';
import { dive } from './dive.ts';
import { leapfrog } from './leapfrog.ts';
import { parade } from './parade.ts';
import type { Act, Script, Troupe } from './stagecraft.ts';
import { tag } from './tag.ts';
import { tower } from './tower.ts';

const SCRIPTS: Readonly<Record<SceneName, Script>> = { parade, leapfrog, tag, tower, dive };

export const SMALLEST_CAST = 2;
/** A scene comes by itself only for this many, unless the flock is smaller. */
const USUAL_CAST = 3;
/** In toon widths. Unless it is asked to, no toon comes from further away. */
const EARSHOT = 24;

export interface Production {
  readonly name: SceneName;
  readonly ground: Ground;
  readonly troupe: Troupe;
  readonly act: Act;
}

export function produce(
  world: World,
  name: SceneName,
  toons: readonly number[],
  isCued: boolean,
): Production | null {
  const { mostToons, room, write } = SCRIPTS[name];
  const fewest = isCued || toons.length <= USUAL_CAST ? SMALLEST_CAST : USUAL_CAST;
  for (const ground of groundsOf(world, toons)) {
    const stage = clearOfWork(world, ground);
    if (stage === null) continue;
    const width = Math.max(...ground.toons.map((toon) => widthOf(world, toon)));
    const cast = nearestTo(world, stage, ground.toons, isCued ? Infinity : EARSHOT * width).slice(
      0,
      mostToons,
    );
    while (cast.length > 0 && room(cast.length) * width > stage.right - stage.left) cast.pop();
    if (cast.length < fewest) continue;
    cast.sort((a, b) => middleOf(world, a) - middleOf(world, b));
    const troupe = { world, stage, cast, width, isCued };
    const act = write(troupe);
    if (act !== null) return { name, ground, troupe, act };
  }
  return null;
}

/** Those within `reach` of the place on the stage where the toons are thickest, the nearest first. */
function nearestTo(world: World, stage: Ledge, toons: readonly number[], reach: number): number[] {
  const places = toons.map((toon) => middleOf(world, toon)).sort((a, b) => a - b);
  const centre = clamp(places[places.length >> 1], stage.left, stage.right);
  const distanceOf = (toon: number): number => Math.abs(middleOf(world, toon) - centre);
  return toons
    .filter((toon) => distanceOf(toon) <= reach)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
}

/** For a scene that was asked for and has no cast: a few fly to one window, or come down from the walls. */
export function muster(world: World, toons: readonly number[], meetingPlace: number): void {
  const ledges = ledgesOf(world).toSorted((a, b) => b.right - b.left - (a.right - a.left));
  const ledge = ledges.at(meetingPlace % ledges.length) ?? null;
  // The manners would call back at once any toon that they concern.
  const isCalled = (toon: number): boolean =>
    world.user.state === 'away' || mustMakeWay(world, toon);
  for (const toon of toons.filter((each) => !isCalled(each)).slice(0, 2 * USUAL_CAST)) {
    if (!isFree(world, toon) || world.states[toon] === Flying || !bringDown(world, toon)) continue;
    if (ledge !== null && ledge !== ledgeUnder(world, toon) && bringToFeet(world, toon))
      tryFlying(world, toon, ledge);
  }
}

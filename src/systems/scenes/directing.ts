// Starts a scene every few minutes or on cue, plays it, and breaks it up when anything gets in its way.

import { SCENE_NAMES, type SceneName } from '../../assets/activities.ts';
import { formatRect, fromEdges, overlaps } from '../../common/geometry.ts';
import type { Cue, Scene } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { Falling, InScene, Stacked } from '../../components/states.ts';
import { walkAhead, windDown } from '../../engine/actions.ts';
import { isAlive } from '../../engine/deaths.ts';
import { flockCueIn, toonsOf } from '../../engine/flock-cues.ts';
import { feetOf, findFooting } from '../../engine/motion.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import type { ThemeTables } from '../../engine/species.ts';
import { startTumbling } from '../../engine/transitions.ts';
import { mustMakeWay } from '../../engine/workplaces.ts';
import { stepsIn, stepsOfPlay, type World } from '../../engine/world.ts';
import { muster, produce, type Production } from './casting.ts';
import { isOnStage } from './stagecraft.ts';

// In real milliseconds.
const SHORTEST_INTERVAL = 180_000;
const LONGEST_INTERVAL = 420_000;
// In the themes' milliseconds.
const TRY_EVERY = 900;
const LONGEST_SCENE = 90_000;
/** A cast that has not met at one window after this long tries another, and gives up after the third. */
const LONGEST_MUSTER = 45_000;
const MOST_MUSTERS = 3;
/** In toon widths: how far round its ground a change of the windows spoils a scene. */
const SURROUNDINGS = 5;

interface Play extends Production {
  readonly since: number;
  readonly tables: ThemeTables;
  readonly surroundings: string;
  /** The windows as they were when the surroundings were last looked at. */
  seen: Scene;
}

interface Request {
  readonly name: SceneName;
  readonly cue: Cue;
  since: number;
}

interface ProgrammeData {
  play: Play | null;
  request: Request | null;
  /** The step from which the next scene may come by itself. It is drawn when first needed. */
  dueAt: number | null;
  /** The scenes, with the one that was played longest ago first. */
  order: readonly SceneName[];
}

export const Programme: Store<ProgrammeData> = () => ({
  play: null,
  request: null,
  dueAt: null,
  order: SCENE_NAMES,
});

const players = defineQuery(InScene);
const stacked = defineQuery(Stacked);

export function direct(world: World): void {
  const programme = storeOf(world, Programme);
  for (let index = 0; index < world.cues.length; index++) takeCue(world, world.cues[index]);
  if (programme.play === null && world.toons.length > 0) programme.play = tryStarting(world);
  const { play } = programme;
  if (play !== null && (isSpoilt(world, play) || play.act.next().done)) end(world);
  release(world, players(world));
  release(world, stacked(world));
}

/** Any cue ends the scene, as its toons may be wanted for something else. */
function takeCue(world: World, cue: Cue): void {
  const programme = storeOf(world, Programme);
  if (programme.play !== null) end(world);
  const name = flockCueIn(world, cue, SCENE_NAMES);
  programme.request = name ? { name, cue, since: world.steps } : null;
}

function tryStarting(world: World): Play | null {
  const programme = storeOf(world, Programme);
  const { request } = programme;
  programme.dueAt ??=
    world.steps + stepsIn(world, world.random.between(SHORTEST_INTERVAL, LONGEST_INTERVAL));
  const waited = world.steps - (request?.since ?? programme.dueAt);
  if (waited < 0 || waited % stepsOfPlay(world, TRY_EVERY) > 0) return null;
  const production = request ? answer(world, request) : improvise(world);
  if (production === null) return null;
  programme.order = [
    ...programme.order.filter((name) => name !== production.name),
    production.name,
  ];
  const surroundings = surroundingsOf(world, production);
  return {
    ...production,
    since: world.steps,
    tables: world.tables,
    surroundings,
    seen: world.scene,
  };
}

function answer(world: World, { name, cue, since }: Request): Production | null {
  // Nothing is repeated for a user who is away, so that the toons can sleep.
  if (cue.repeats && world.user.state === 'away') return null;
  const toons = toonsOf(world, cue.themes);
  const production = produce(world, name, toons, true);
  const musters = Math.floor((world.steps - since) / stepsOfPlay(world, LONGEST_MUSTER));
  if (production === null) muster(world, toons, musters);
  if ((production !== null || musters >= MOST_MUSTERS) && !cue.repeats)
    storeOf(world, Programme).request = null;
  return production;
}

/** It chooses among all but the last two, so that it takes a while to see a scene again. */
function improvise(world: World): Production | null {
  if (world.user.state !== 'around') return null;
  const fresh = storeOf(world, Programme).order.slice(0, -2);
  return produce(world, fresh[world.random.below(fresh.length)], world.toons, false);
}

function end(world: World): void {
  const programme = storeOf(world, Programme);
  programme.play = programme.dueAt = null;
  if (programme.request !== null)
    programme.request.since = world.steps + stepsOfPlay(world, TRY_EVERY);
}

function isSpoilt(world: World, play: Play): boolean {
  const { user, scene, steps } = world;
  const { cast, stage } = play.troupe;
  if (play.tables !== world.tables || steps - play.since > stepsOfPlay(world, LONGEST_SCENE))
    return true;
  if (scene !== play.seen && surroundingsOf(world, play) !== play.surroundings) return true;
  play.seen = scene;
  const isNews = user.since > play.since;
  return cast.some((toon) => {
    const state = world.states[toon];
    if (state === null || state.isHandled || state === Falling || !isAlive(world, toon))
      return true;
    if (state.support === 'floor' && feetOf(world, toon) !== stage.y) return true;
    return isNews && (user.state === 'away' || mustMakeWay(world, toon));
  });
}

function surroundingsOf({ scene }: World, { ground, troupe }: Production): string {
  const margin = SURROUNDINGS * troupe.width;
  const near = fromEdges(
    ground.left - troupe.width,
    ground.y - margin,
    ground.right + troupe.width,
    ground.y + 1,
  );
  const all = [
    ...scene.areas,
    ...(scene.workWindows ?? []),
    ...scene.obstacles.flatMap(({ rects }) => rects),
  ];
  return all
    .filter((rect) => overlaps(rect, near))
    .map(formatRect)
    .sort()
    .join();
}

/** Those who have no part any more walk on, or come down unhurt. */
function release(world: World, toons: readonly number[]): void {
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (!isOnStage(world, toon)) continue;
    const hasPart = storeOf(world, Programme).play?.troupe.cast.includes(toon);
    if (world.states[toon] === Stacked ? !hasPart : !findFooting(world, toon)) {
      startTumbling(world, toon);
      world.Activity.isSpared[toon] = 1;
    } else if (!hasPart) {
      windDown(world, toon, walkAhead);
    }
  }
}

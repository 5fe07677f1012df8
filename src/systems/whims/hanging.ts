// A toon that comes up against a ceiling may hang from it, and travel along it until it ends or the toon lets go.

import { Climbing, Floating, Hanging, Rising } from '../../components/states.ts';
import { Anchor, setBodyNudged } from '../../engine/body-change.ts';
import { isUnderCeiling, panelBottomAt } from '../../engine/ceilings.ts';
import { clearance, middleOf, slideX, slideY } from '../../engine/motion.ts';
import { playOutro } from '../../engine/playback.ts';
import { defineQuery } from '../../engine/queries.ts';
import { inEngineSteps } from '../../engine/species.ts';
import { startActivity } from '../../engine/state.ts';
import { startFalling } from '../../engine/transitions.ts';
import { accelerate, speedAlong, takeDistanceAhead, takeDy } from '../../engine/travel.ts';
import { speciesOf, type World } from '../../engine/world.ts';

const HANG_ONE_IN = 2;
/** This chance is taken at each of the toon's own steps. */
const LET_GO_ONE_IN = 200;

const climbers = defineQuery(Climbing);
const floaters = defineQuery(Floating);
const risers = defineQuery(Rising);
const hangers = defineQuery(Hanging);

export function hang(world: World): void {
  visit(world, climbers(world), catchHold);
  visit(world, floaters(world), catchHold);
  visit(world, risers(world), rise);
  visit(world, hangers(world), travel);
}

function visit(
  world: World,
  toons: readonly number[],
  move: (world: World, toon: number) => void,
): void {
  for (let index = 0; index < toons.length; index++) move(world, toons[index]);
}

function rise(world: World, toon: number): void {
  catchHold(world, toon);
  if (world.states[toon] !== Rising) return;
  if (!slideY(world, toon, takeDy(world, toon))) startFalling(world, toon, true);
}

function catchHold(world: World, toon: number): void {
  const { Activity, Position, states } = world;
  const { hanger } = speciesOf(world, toon).clips;
  if (hanger === undefined) return;
  // Its own system would bump into the ceiling within this step, and fall.
  const reach = Math.ceil(speedAlong(world, toon, world.Velocity.y));
  const [x, y] = [middleOf(world, toon), Position.y[toon]];
  const gap = Math.min(clearance(world, toon, 0, 0 - reach), y - panelBottomAt(world, x, y));
  if (gap < 0 || gap >= reach || !isUnderCeiling(world, x, y - gap)) return;
  if (states[toon] !== Rising && !world.random.oneIn(HANG_ONE_IN)) return;
  Position.y[toon] -= gap;
  // A floater puts its balloon away first, and `animate` then gives it the hanger's body.
  const isWindingDown = states[toon] !== Climbing && playOutro(world, toon);
  if (!isWindingDown && !setBodyNudged(world, toon, hanger, Anchor.Top)) return;
  if (states[toon] === Climbing) Activity.heading[toon] *= -1;
  startActivity(world, toon, Hanging, hanger, Activity.heading[toon] * hanger.speed, 0);
}

function travel(world: World, toon: number): void {
  const { Activity, Playback, Position } = world;
  const heading = Activity.heading[toon];
  const hasHold = Playback.clip[toon] === Activity.clip[toon];
  const isClear =
    !hasHold || slideX(world, toon, Math.imul(heading, takeDistanceAhead(world, toon)));
  accelerate(world, toon, world.Velocity.x, heading);
  const letsGo = world.random.oneIn(inEngineSteps(speciesOf(world, toon), LET_GO_ONE_IN));
  if (letsGo || !isClear || !isUnderCeiling(world, middleOf(world, toon), Position.y[toon])) {
    startFalling(world, toon, true);
  }
}

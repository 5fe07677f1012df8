// Turns a cast of actions into our activities: what each shows, and how it moves.

import { clamp } from '../../../common/geometry.ts';
import { fadingAway } from '../shared/build-theme.ts';
import type { Pictures } from '../shared/pictures.ts';
import { distinct, type PlannedActivity } from '../shared/render.ts';
import { TICK_MS, type Action } from './actions.ts';
import type { Cast } from './cast.ts';
import { figuresOf, heldAtMost, ticksOf, withPace, type PosedFigure } from './figures.ts';

// What Shimeji assumes where a pack does not say.
const GRAVITY = 2;
const DRAG = 0.1;
const JUMP_SPEED = 20;
const WALK_SPEED = 2;

// A pack leaves it to scripts how long these last.
const RESTING_TICKS = 250;
const LEAST_TICKS = new Map([
  ['stay', RESTING_TICKS],
  ['move', 75],
]);
const LONGEST_TICKS = 750;
/** Scripts cut a landing or a look short, so packs give those poses far more time than they get. */
const BRIEF_TICKS = 25;

export function planActivities(
  { parts, runs, pastimes }: Cast,
  walk: Action,
  pictures: Pictures,
  weights: ReadonlyMap<string, number>,
): PlannedActivity[] {
  const shown = (action: Action, mostTicks = LONGEST_TICKS): PosedFigure[] =>
    heldAtMost(figuresOf(action, pictures), mostTicks);
  const plain = (action: Action, ...ids: string[]): PlannedActivity => ({
    ids,
    sources: [action.name],
    posture: 'upright',
    figures: shown(action),
  });
  const moving = (action: Action, id: string, axis: 'x' | 'y'): PlannedActivity => {
    const { figures, speed } = withPace(shown(action), axis);
    return { ...plain(action, id), figures, speeds: { speed: speed || WALK_SPEED } };
  };
  const lasting = (action: Action, id: string): PlannedActivity => {
    const all = shown(action);
    const goesAhead = all.some(({ velocity }) => velocity.x < 0);
    const { figures, speed } = goesAhead ? withPace(all, 'x') : { figures: all, speed: 0 };
    const ticks = clamp(ticksOf(figures), LEAST_TICKS.get(action.kind) ?? 0, LONGEST_TICKS);
    const loop = Math.max(1, Math.round(ticks / ticksOf(figures)));
    return { ...plain(action, id), figures, loop, ...(speed > 0 && { speeds: { speed } }) };
  };

  const {
    climb,
    hang,
    jump,
    land,
    look,
    dangle,
    perch,
    sit = perch,
    sleep = parts.lie,
    fall = parts.stand ?? walk,
  } = parts;
  const down = parts.lie ?? land ?? walk;
  // Behaviours that come to none of them were written for other actions.
  const isWeighed = pastimes.some(({ name }) => weights.has(name));
  const plans: (PlannedActivity | undefined)[] = [
    moving(walk, 'walker', 'x'),
    ...runs.map((run, index) => moving(run, `runner${index || ''}`, 'x')),
    { ...plain(fall, 'faller'), speeds: fallingSpeeds(fall) },
    climb && { ...moving(climb, 'climber', 'y'), posture: 'wall' },
    jump && { ...plain(jump, 'floater'), speeds: { speed: Math.abs(jump.speed || JUMP_SPEED) } },
    ...pastimes.map((action, index) => ({
      ...lasting(action, `action${index}`),
      ids: [`action${index}`, ...(action === sleep ? ['sleeper'] : [])],
      name: action.name,
      weight: isWeighed ? (weights.get(action.name) ?? 0) : undefined,
    })),
    fadingAway(shown(down)[0], down.name, TICK_MS),
    jump && {
      ...plain(jump, 'jumper'),
      ...(land && { sources: [jump.name, land.name], outro: shown(land, BRIEF_TICKS) }),
    },
    sit && { ...lasting(perch ?? sit, 'sitter'), posture: perch ? 'perched' : 'upright' },
    look && {
      ...plain(look, 'watcher'),
      figures: shown(look, distinct(shown(look)).length > 1 ? BRIEF_TICKS : 1),
    },
    hang && { ...moving(hang, 'hanger', 'x'), posture: 'ceiling' },
    dangle && { ...plain(dangle, 'held'), posture: 'loose' },
  ];
  return plans.filter((plan) => plan !== undefined);
}

/** The air takes its share of the speed each tick, so a fall levels off at gravity over drag. */
function fallingSpeeds({ gravity = GRAVITY, drag = DRAG }: Action): PlannedActivity['speeds'] {
  const acceleration = gravity > 0 ? gravity : GRAVITY;
  const fastest = acceleration / clamp(drag, DRAG / 4, 1);
  return { speed: acceleration, acceleration, terminal_velocity: fastest };
}

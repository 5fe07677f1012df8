// A theme's activities in the form that the systems play them: at the engine's step, not the theme's.

import {
  ACTIVITIES,
  kindOf,
  takesMoves,
  type ActivityKind,
  type ActivityRule,
} from '../assets/activities.ts';
import { wayOutOf, type ActivityDefinition, type Frame } from '../assets/theme.ts';

/** How a theme's own steps fit the engine's. */
export interface Tempo {
  /** How many of the theme's steps pass in one of the engine's. */
  readonly pace: number;
  /** How many milliseconds of the theme's timelines pass in it. */
  readonly stepTime: number;
}

/** One activity of one species. Its speeds are pixels in a step of the engine. */
export interface Clip extends Omit<ActivityDefinition, 'timeline'> {
  readonly index: number;
  readonly id: string;
  readonly every: number;
  readonly kind: ActivityKind;
  readonly rule: ActivityRule;
  /** The cycle's, then the intro's, then the outro's. */
  readonly frames: readonly Frame[];
  /** How many frames each part has. */
  readonly cycle: number;
  readonly intro: number;
  readonly outro: number;
  readonly stepTime: number;
  /** Whether any frame moves the toon by an amount of its own. */
  readonly hasMoves: boolean;
  /** How far it takes the toon at the least, from its way in to its way out. */
  readonly distance: number;
}

/** In minutes, for a surprise that does not say how rare it is. */
const USUAL_RARITY = 10;

export function createClip(
  index: number,
  id: string,
  definition: ActivityDefinition,
  { pace, stepTime }: Tempo,
): Clip {
  const kind = kindOf(id)!;
  const rule = ACTIVITIES[kind];
  const { cycle, intro } = definition.timeline;
  const outro = wayOutOf(definition.timeline);
  const frames = [...cycle, ...intro, ...outro];
  const speed = pace * speedOf(definition, rule);
  const loop = definition.loop || (rule.usualLoop ?? 0);
  const hasMoves = takesMoves(rule) && frames.some(({ move }) => move !== null);
  const distanceOf = (part: readonly Frame[]): number =>
    part.reduce(
      (sum, { move, duration }) =>
        sum + ((hasMoves ? move : null) ?? (speed * duration) / stepTime),
      0,
    );
  // Spelt out so that every clip has one shape, which keeps the systems' loops fast.
  return {
    index,
    id,
    kind,
    rule,
    name: definition.name,
    weight: definition.weight,
    every: definition.every ?? USUAL_RARITY,
    sheet: definition.sheet,
    body: definition.body,
    frames,
    cycle: cycle.length,
    intro: intro.length,
    outro: outro.length,
    stepTime,
    hasMoves,
    distance: distanceOf(intro) + Math.max(1, loop) * distanceOf(cycle) + distanceOf(outro),
    speed,
    acceleration: pace * pace * definition.acceleration,
    terminalVelocity: pace * definition.terminalVelocity,
    loop,
  };
}

/** Off the floor it is never 0, or the toon would hang there for good. */
function speedOf({ speed }: ActivityDefinition, { travel, support }: ActivityRule): number {
  if (travel === undefined) return 0;
  return speed === 0 && support !== 'floor' ? 1 : speed;
}

/** The frame that shows when this many milliseconds of the cycle have passed. */
export function frameAfter({ frames, cycle }: Clip, milliseconds: number): number {
  let time = milliseconds;
  let frame = 0;
  while (frame < cycle - 1 && time >= frames[frame].duration) time -= frames[frame++].duration;
  return frame;
}

export function cycleTimeOf({ frames, cycle }: Clip): number {
  let time = 0;
  for (let frame = 0; frame < cycle; frame++) time += frames[frame].duration;
  return time;
}

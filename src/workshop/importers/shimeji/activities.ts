// Turns a cast of actions into our activities: what each shows, and how it moves.

import type { ActivityName } from '../../../assets/theme.ts';
import { clamp } from '../../../common/geometry.ts';
import type { Action } from './actions.ts';
import type { Cast } from './cast.ts';
import type { Figure, Pictures } from '../common/pictures.ts';
import { evenPace, ticksOf, untilAllShown, wholeSpeed } from '../common/timing.ts';

export interface PlannedActivity {
  /** They share one sheet, which is named after the first. */
  readonly names: readonly ActivityName[];
  readonly from: readonly Action[];
  readonly figures: readonly Figure[];
  readonly outro?: readonly Figure[];
  /** Keys of `config`, with their values. */
  readonly motion?: Readonly<Record<string, number>>;
  /** How many steps it lasts. It repeats to fill them. */
  readonly steps?: number;
  readonly fades?: boolean;
}

// What Shimeji assumes where a pack does not say.
const GRAVITY = 2;
const DRAG = 0.1;
const JUMP_SPEED = 20;
const WALK_SPEED = 2;

// A pack leaves it to scripts how long these last.
const RESTING_STEPS = 250;
const LEAST_STEPS = new Map([
  ['stay', RESTING_STEPS],
  ['move', 75],
]);
const LONGEST_STEPS = 750;
const FADING_STEPS = 12;

export function planActivities(
  { parts, pastimes }: Cast,
  walk: Action,
  pictures: Pictures,
  scale: number,
): PlannedActivity[] {
  const plain = (action: Action, ...names: ActivityName[]): PlannedActivity => ({
    names,
    from: [action],
    figures: pictures.figuresOf(action),
  });
  const moving = (action: Action, name: ActivityName, axis: 'x' | 'y'): PlannedActivity => {
    const { figures, speed } = evenPace(pictures.figuresOf(action), axis, scale);
    return {
      ...plain(action, name),
      figures,
      motion: { speed: speed || wholeSpeed(WALK_SPEED * scale) },
    };
  };
  const pastime = (action: Action, name: ActivityName): PlannedActivity => {
    const all = pictures.figuresOf(action);
    // A toon cannot go backwards.
    const goesAhead = all.some(({ velocity }) => velocity.x < 0);
    const { figures, speed } = goesAhead ? evenPace(all, 'x', scale) : { figures: all, speed: 0 };
    const least = LEAST_STEPS.get(action.kind) ?? 0;
    const steps = clamp(ticksOf(figures), least, LONGEST_STEPS);
    return { ...plain(action, name), figures, motion: { speed }, steps };
  };

  const { run, climb, jump, land, sit, look, dangle, fall = parts.stand ?? walk } = parts;
  const down = parts.lie ?? land ?? walk;
  const [lying] = pictures.figuresOf(down);
  return [
    moving(walk, 'walker', 'x'),
    run && moving(run, 'runner', 'x'),
    { ...plain(fall, 'faller'), motion: fallingMotion(fall, scale) },
    climb && moving(climb, 'climber', 'y'),
    jump && {
      ...plain(jump, 'floater'),
      motion: { speed: wholeSpeed((jump.speed ?? JUMP_SPEED) * scale) },
    },
    ...pastimes.map((action, index) => pastime(action, `action${index}` as ActivityName)),
    {
      ...plain(down, 'explosion', 'zapped', 'exit'),
      figures: [{ ...lying, ticks: FADING_STEPS }],
      fades: true,
    },
    jump && {
      ...plain(jump, 'jumper'),
      ...(land && { from: [jump, land], outro: pictures.figuresOf(land) }),
    },
    sit && { ...plain(sit, 'sitter'), steps: RESTING_STEPS },
    look && plain(look, 'watcher'),
    dangle && { ...plain(dangle, 'held'), figures: untilAllShown(pictures.figuresOf(dangle)) },
  ].filter((activity) => activity !== undefined);
}

/** The air takes its share of the speed each tick, so a fall levels off at gravity over drag. */
function fallingMotion(
  { gravity = GRAVITY, drag = DRAG }: Action,
  scale: number,
): PlannedActivity['motion'] {
  const acceleration = wholeSpeed(gravity * scale);
  const fastest = wholeSpeed((gravity * scale) / Math.max(drag, DRAG / 4));
  return { speed: Math.min(acceleration, fastest), acceleration, terminal_velocity: fastest };
}

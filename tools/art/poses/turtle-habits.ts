// How the turtle rests, turns, gets over a wall's top, hangs, and stands in a scene.
import type { Habits } from '../animation.ts';
import { RESTING, turnedTurtle, turtle, type TurtlePose } from '../characters/turtle.ts';
import { cycle } from '../drawing/motion.ts';
import { place } from '../drawing/placement.ts';
import { cos, mix, sin, type Drawing } from '../drawing/shapes.ts';
import { CLAMBERING, crest, hang, rest, STANDING_BY, turn } from './habits.ts';
import { dozing } from './turtle-actions.ts';
import { PLOD, scaling } from './turtle-moves.ts';

const draw = (pose: TurtlePose): Drawing => turtle(pose);

const PARKED: TurtlePose = { ...dozing(0), head: [10, -13], eyes: 'open', look: 15 };
const BASKING: TurtlePose = {
  ...RESTING,
  y: 2.5,
  head: [10, -21],
  nod: -18,
  eyes: 'happy',
  feet: [
    [-17, 0],
    [6, 0],
    [-14, 0],
    [9, 0],
  ],
};

export const turtleHabits: Habits = {
  idler: {
    name: 'idler',
    note: 'Parked.',
    ...rest(draw, RESTING, PARKED, {
      40: {},
      41: { eyes: 'shut' },
      45: { eyes: 'open' },
      75: {},
      80: { head: [8, -17], look: -35 },
      110: {},
      115: PARKED,
      145: {},
      146: { mouth: 0.5 },
      149: {},
      150: { mouth: 0 },
      153: {},
      154: { mouth: 0.5 },
      157: {},
    }),
  },
  idler1: {
    name: 'basker',
    note: 'Basking, with its legs out.',
    ...rest(draw, RESTING, BASKING, {
      55: {},
      59: { nod: -4, head: [11, -20] },
      90: {},
      91: { eyes: 'drowsy', look: 0 },
      110: {},
      114: BASKING,
    }),
  },
  turner: turn((part) => turnedTurtle(part)),
  clamberer: {
    ...CLAMBERING,
    note: 'It teeters on the edge.',
    frames: crest((phase, frame, level) =>
      draw({
        ...scaling(phase, frame, 84 * (1 - level)),
        head: [mix(13, 10, level), mix(-13, -17, level)],
        eyes: level > 0.4 && level < 0.6 ? 'wince' : 'open',
      }),
    ),
  },
  hanger: {
    note: 'The same plod, upside down.',
    ...hang(
      (phase, frame, nod) =>
        place({ rotate: -90 }, draw({ ...scaling(phase, frame, 84 + nod), look: 25 - nod / 2 })),
      PLOD,
      86,
    ),
  },
  stander: {
    ...STANDING_BY,
    note: 'Steady as a table.',
    frames: cycle(10, (phase) =>
      draw({
        ...RESTING,
        tilt: 2 * sin(phase),
        head: [12 + 0.6 * sin(phase), -13 + 0.6 * cos(2 * phase)],
      }),
    ),
  },
};

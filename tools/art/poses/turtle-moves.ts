// How the turtle gets about, and how it leaves.
import type { Animation } from '../animation.ts';
import { RED } from '../characters/colours.ts';
import { bubble, flame, star } from '../characters/effects.ts';
import { ball, rocket, string } from '../characters/props.ts';
import {
  bareTurtle,
  HIPS,
  RESTING,
  shell,
  turtle,
  type Feet,
  type TurtlePose,
} from '../characters/turtle.ts';
import { arc, cycle, footfall, keyframes, progress, type Gait } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { cos, sin, times, type Point } from '../drawing/shapes.ts';
import { angel, TUMBLING, type Victim } from './mishaps.ts';

const PLOD: Gait = { frames: 10, speed: 1, stance: 6, lift: 2.5 };

function feet(foot: (hip: number, leg: number) => Point): Feet {
  return [foot(HIPS[0], 0), foot(HIPS[1], 1), foot(HIPS[2], 2), foot(HIPS[3], 3)];
}

/** Legs treading air. */
export function paddling(phase: number): Feet {
  return feet((hip, leg) => [
    hip + (leg % 2 ? 2 : -2) + 3.4 * cos(phase + leg * 110),
    -0.6 + 1.2 * sin(phase + leg * 110),
  ]);
}

function plodding(phase: number, frame: number): TurtlePose {
  return {
    ...RESTING,
    y: -0.5 + 0.5 * cos(2 * phase),
    tilt: 2.5 * sin(phase),
    head: [10.5 + 1.2 * sin(phase), -17 + 0.8 * cos(phase)],
    feet: feet((hip, leg) => footfall(PLOD, frame + [0, 5, 5, 0][leg], hip)),
  };
}

export const plod: Animation = {
  name: 'walker',
  note: 'No hurry.',
  anchor: 'floor',
  speed: PLOD.speed,
  frames: cycle(PLOD.frames, (phase, frame) => turtle(plodding(phase, frame))),
};

export const rocketSkate: Animation = {
  name: 'runner',
  note: 'Roller skates and a rocket.',
  anchor: 'floor',
  speed: 6,
  frames: cycle(4, (phase, frame) => [
    place(
      { x: 2, y: -3 },
      turtle(
        {
          ...RESTING,
          y: 0.5 * sin(phase),
          head: [10, -15],
          nod: -10,
          eyes: 'happy',
          mouth: 1,
          feet: [
            [-12, 0],
            [3, 0],
            [-10, 0],
            [5, 0],
          ],
        },
        place({ x: -14, y: -22.5 }, flame(frame % 2 ? 8 : 5.5), rocket()),
      ),
    ),
    [-11, -6, 4, 9].map((x) => place({ x, y: -1.8, scale: 0.8, rotate: phase }, ball(0, 0, RED))),
  ]),
};

export const shellChute: Animation = {
  name: 'faller',
  note: 'The shell doubles as a parachute.',
  anchor: 'air',
  frontal: true,
  speed: 2,
  frames: cycle(16, (phase, frame) =>
    place(
      { rotate: 7 * sin(phase), about: [0, -36] },
      [-1, 1].map((side) => string([side * 11.5, -34], [side * 11.5, -19])),
      place({ y: -33 }, shell()),
      bareTurtle(
        { ...RESTING, look: 22 * sin(phase), eyes: frame === 4 ? 'shut' : 'open' },
        sin(2 * phase),
        [11, -19],
      ),
    ),
  ),
};

export const HIDDEN: TurtlePose = { ...RESTING, headIn: 1, legsIn: 1 };

export const spinDown: Animation = {
  ...TUMBLING,
  note: 'End over end.',
  frames: cycle(10, (phase) =>
    place(
      { y: 11, rotate: phase, about: [0, -11] },
      turtle({
        ...RESTING,
        head: [8, -15],
        eyes: 'wide',
        mouth: 1,
        feet: paddling(2 * phase),
      }),
    ),
  ),
};

export const scale: Animation = {
  name: 'climber',
  note: 'The same plod, straight up.',
  anchor: 'wall',
  speed: PLOD.speed,
  frames: cycle(PLOD.frames, (phase, frame) =>
    place(
      { rotate: -90 },
      turtle({ ...plodding(phase, frame), head: [13 + sin(phase), -13], nod: 84 }),
    ),
  ),
};

export const swim: Animation = {
  name: 'floater',
  note: 'It swims through the air.',
  anchor: 'air',
  speed: 2,
  frames: cycle(12, (phase) => [
    times(3, (i) => {
      const age = (phase / 360 + i / 3) % 1;
      return bubble(-10 - 5 * age + 7 * i, 5 - 2 * i + 6 * age, 2.2 - 1.5 * age);
    }),
    place(
      { x: 2, rotate: -28 + 4 * sin(phase), about: [0, -10] },
      turtle({ ...RESTING, head: [12, -14], nod: 24, eyes: 'happy', feet: paddling(-phase) }),
    ),
  ]),
};

export const spinAway: Animation = {
  name: 'exit',
  note: 'It shuts up shop and spins away like a coin.',
  anchor: 'floor',
  leaps: true,
  frames: keyframes(
    { ...RESTING, size: 1 },
    {
      3: { look: 0, eyes: 'happy', mouth: 0.8, head: [9, -20] },
      6: { nod: -12 },
      9: { ...HIDDEN, stretch: 0.85 },
      11: { stretch: 1 },
      21: { size: 0.15 },
      23: {},
    },
  ).map((pose, frame) => {
    const spin = 50 * Math.max(0, frame - 10);
    const centred = place({ x: 4 * pose.headIn }, turtle(pose));
    return [
      frame < 20 && place({ scale: pose.size, scaleX: 0.3 + 0.7 * Math.abs(cos(spin)) }, centred),
      star(0, -6, 5 * arc(progress(frame, 17, 24))),
    ];
  }),
};

export const shellFreeAngel: Animation = angel({
  face: [0, -17],
  belly: [0, -5],
  figure: (eyes) => place({ y: 4 }, bareTurtle({ ...RESTING, look: 0, eyes }, 0, [6, -8])),
});

export const turtleVictim: Victim = {
  face: [9, -17],
  belly: [-4, -11],
  somersault: -180,
  frontal: false,
  figure: (eyes, flail) =>
    turtle({
      ...RESTING,
      eyes,
      look: 0,
      mouth: flail,
      head: [9, -17],
      feet: feet((hip, leg) => [hip + (leg % 2 ? 4 : -4) * flail, 0]),
    }),
  dazed: (phase) =>
    onFloor(
      place(
        { rotate: 180 + 8 * sin(phase) },
        turtle({
          ...RESTING,
          head: [12, -12],
          nod: 160,
          look: 0,
          eyes: 'dizzy',
          mouth: 0.7,
          feet: paddling(2 * phase),
        }),
      ),
    ),
};

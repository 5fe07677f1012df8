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
  turnedTurtle,
  turtle,
  type Feet,
  type TurtlePose,
} from '../characters/turtle.ts';
import { arc, cycle, footfall, keyframes, progress, type Gait } from '../drawing/motion.ts';
import { landedAs, onFloor, place } from '../drawing/placement.ts';
import { cos, mix, sin, times, type Drawing, type Point } from '../drawing/shapes.ts';
import { angel, TUMBLING, type Victim } from './mishaps.ts';

export const PLOD: Gait = { frames: 10, speed: 1, stance: 6, lift: 2.5 };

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

export function plodding(phase: number, frame: number): TurtlePose {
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

/** With `part` below 1, the skates and the rocket are still coming out of the shell. */
function rocketing(phase: number, frame: number, part = 1): Drawing {
  return [
    place(
      { x: 2 * part, y: -3 * part },
      turtle(
        {
          ...RESTING,
          y: 0.5 * sin(phase),
          head: [10, mix(-17, -15, part)],
          nod: -10 * part,
          eyes: part < 1 ? 'keen' : 'happy',
          mouth: part,
          feet: [
            [-12, 0],
            [3, 0],
            [-10, 0],
            [5, 0],
          ],
        },
        place(
          { x: mix(-8, -14, part), y: mix(-19, -22.5, part), scale: part },
          flame(frame % 2 ? 8 : 5.5),
          rocket(),
        ),
      ),
    ),
    [-11, -6, 4, 9].map((x) =>
      place({ x, y: -1.8 * part, scale: 0.8 * part, rotate: phase }, ball(0, 0, RED)),
    ),
  ];
}

export const rocketSkate: Animation = {
  name: 'runner',
  note: 'Roller skates and a rocket.',
  anchor: 'floor',
  speed: 6,
  intro: [0.3, 0.55, 0.8].map((part, frame) => rocketing(0, frame, part)),
  frames: cycle(4, (phase, frame) => rocketing(phase, frame)),
};

const shellChuting = cycle(16, (phase, frame) =>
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
);

/** The shell is `lift` above the ground, and the turtle shrinks to fit beneath it. */
function halfDressed(lift: number, eyes: TurtlePose['eyes']): Drawing {
  const height = Math.min(1, (lift + 9) / 30);
  return landedAs(shellChuting, [
    place(
      { scaleY: height, scaleX: mix(0.8, 1, height) },
      bareTurtle({ ...RESTING, look: 0, eyes }, 0, [11, -10 - lift / 4]),
    ),
    place({ y: -lift }, shell()),
  ]);
}

const peeking = (changes: Partial<TurtlePose>): Drawing =>
  landedAs(shellChuting, turnedTurtle(0, changes));

export const shellChute: Animation = {
  name: 'faller',
  note: 'The shell doubles as a parachute.',
  anchor: 'air',
  frontal: true,
  speed: 2,
  frames: shellChuting,
  intro: [
    peeking({ eyes: 'wide', mouth: 0.8 }),
    ...[8, 16, 24, 30].map((lift) => halfDressed(lift, 'wide')),
  ],
  outro: [
    halfDressed(30, 'open'),
    ...[25, 17, 8, 1, 3, 1].map((lift) => halfDressed(lift, 'wince')),
    peeking({ legsIn: 0.9, head: [-4, -10], eyes: 'shut' }),
    peeking({ legsIn: 0.4, eyes: 'happy' }),
  ],
};

export const HIDDEN: TurtlePose = { ...RESTING, headIn: 1, legsIn: 1 };

/** Rolled over backwards by `roll` degrees. Its head stays upright. */
function rolled(roll: number, phase: number, changes: Partial<TurtlePose> = {}): Drawing {
  const over = Math.abs(sin(roll / 2));
  const pose: TurtlePose = {
    ...RESTING,
    head: [mix(10, 12, over), mix(-17, -12, over)],
    nod: 0.9 * roll,
    look: 0,
    eyes: 'wide',
    mouth: 1,
    feet: paddling(phase),
    ...changes,
  };
  return onFloor(place({ rotate: -roll, about: [-1, -11] }, turtle(pose)));
}

export const spinDown: Animation = {
  ...TUMBLING,
  note: 'It falls on its back, and has to rock itself over again.',
  intro: [45, 100, 150].map((roll) => rolled(roll, roll)),
  frames: cycle(10, (phase) => rolled(180 + 10 * sin(phase), 2 * phase)),
  outro: [
    place({ scaleY: 0.8, scaleX: 1.08 }, rolled(180, 0, { eyes: 'wince' })),
    ...[180, 192, 198, 186, 166, 158, 176, 204, 212, 186, 146].map((roll, frame) =>
      rolled(roll, 80 * frame, { eyes: frame < 6 ? 'keen' : 'wince', mouth: 0 }),
    ),
    ...[100, 50].map((roll) => rolled(roll, roll, { mouth: 0.6 })),
    turtle({ ...RESTING, stretch: 0.88, eyes: 'wince' }),
    turtle({ ...RESTING, eyes: 'happy' }),
  ],
};

/** It is drawn level, to be turned on end. The head turns back by `nod`, and so stays upright. */
export const scaling = (phase: number, frame: number, nod = 84): TurtlePose => ({
  ...plodding(phase, frame),
  head: [13 + sin(phase), -13],
  nod,
});

export const scale: Animation = {
  name: 'climber',
  note: 'The same plod, straight up.',
  anchor: 'wall',
  speed: PLOD.speed,
  frames: cycle(PLOD.frames, (phase, frame) =>
    place({ rotate: -90 }, turtle(scaling(phase, frame))),
  ),
};

/** With `part` below 1, it is still tilting up from level. */
function swimming(phase: number, part = 1): Drawing {
  return place(
    { x: 2 * part, rotate: part * (-28 + 4 * sin(phase)), about: [0, -10] },
    turtle({
      ...RESTING,
      head: [mix(10, 12, part), mix(-17, -14, part)],
      nod: 24 * part,
      eyes: 'happy',
      feet: paddling(-phase),
    }),
  );
}

const swimmingUp = cycle(12, (phase) => [
  times(3, (i) => {
    const age = (phase / 360 + i / 3) % 1;
    return bubble(-10 - 5 * age + 7 * i, 5 - 2 * i + 6 * age, 2.2 - 1.5 * age);
  }),
  swimming(phase),
]);

export const swim: Animation = {
  name: 'floater',
  note: 'It swims through the air.',
  anchor: 'air',
  speed: 2,
  frames: swimmingUp,
  intro: [0.1, 0.35, 0.6, 0.85].map((part) =>
    place({ y: 10 * (1 - part) }, swimming(120 * (part - 1), part)),
  ),
  outro: [
    place({ y: 3 }, swimming(0, 0.6)),
    place({ y: 7 }, swimming(60, 0.2)),
    landedAs(swimmingUp, turnedTurtle(0.5, { eyes: 'wide' })),
  ],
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
  somersault: -360,
  fallsAt: 180,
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

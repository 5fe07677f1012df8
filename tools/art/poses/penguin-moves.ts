// How the penguin gets about, and how it leaves.
import type { Animation } from '../animation.ts';
import { RED, SNOW } from '../characters/colours.ts';
import { dust, splash } from '../characters/effects.ts';
import {
  FACING,
  penguin,
  RED_SCARF,
  SITTING,
  STANDING,
  type Outfit,
  type PenguinPose,
} from '../characters/penguin.ts';
import { canopy, string, waterHole } from '../characters/props.ts';
import { cycle, footfall, inBetweens, keyframes, progress, type Gait } from '../drawing/motion.ts';
import { landedAs, place } from '../drawing/placement.ts';
import { cos, mix, path, sin, solid, type Drawing, type Point } from '../drawing/shapes.ts';
import { TUMBLING, type Victim } from './mishaps.ts';

function feet(gait: Gait, frame: number): Partial<PenguinPose> {
  const nearFoot = footfall(gait, frame, -1);
  const farFoot = footfall(gait, frame + gait.frames / 2, 1);
  // A lifted foot trails its toe, then reaches with its heel.
  const toe = ([x, y]: Point, home: number): number => y * (x - home + 1) * 2.4;
  return { nearFoot, farFoot, nearToe: toe(nearFoot, -1), farToe: toe(farFoot, 1) };
}

const WADDLE: Gait = { frames: 8, speed: 2, stance: 4, lift: 3 };

export const waddle: Animation = {
  name: 'walker',
  note: 'A waddle. The planted foot moves back by the speed each frame, so it does not slide.',
  anchor: 'floor',
  speed: WADDLE.speed,
  frames: cycle(WADDLE.frames, (phase, frame) =>
    penguin({
      ...STANDING,
      ...feet(WADDLE, frame),
      y: -Math.abs(sin(phase)),
      stretch: 1 - 0.03 * cos(2 * phase - 30),
      lean: 2 - 7 * sin(phase),
      nod: 5 * sin(phase - 40),
      nearWing: -20 - 30 * cos(phase),
      farWing: 48 + 22 * cos(phase),
      wind: 82,
      flutter: phase,
    }),
  ),
};

const SPRINT: Gait = { frames: 6, speed: 4, stance: 3, lift: 4.5 };

export const sprint: Animation = {
  name: 'runner',
  note: 'Late for something.',
  anchor: 'floor',
  speed: SPRINT.speed,
  frames: cycle(SPRINT.frames, (phase, frame) => [
    dust(-10, (frame % 3) / 3),
    penguin({
      ...STANDING,
      ...feet(SPRINT, frame),
      x: -1,
      y: -1 - 1.4 * Math.abs(sin(phase)),
      lean: 15 + 3 * sin(phase),
      turn: 48,
      nod: -12,
      beak: 0.8,
      nearWing: -55 - 35 * cos(phase),
      farWing: 62 + 34 * cos(phase),
      wind: 100,
      flutter: phase * 2,
    }),
  ]),
};

/** `open` runs from 0, stowed behind its back, to 1. */
function chute(open: number, hem: number, billow = 1): Drawing {
  return [
    open > 0.5 &&
      [-1, 1].map((side) => [
        string([side * 13.5 * open, hem], [side * 12.5 * open, -19]),
        string([side * 4 * open, hem - 1], [side * 9 * open, -22]),
      ]),
    place({ y: hem, scaleX: open, scaleY: billow }, canopy(RED, SNOW)),
  ];
}

const SUSPENDED: PenguinPose = { ...FACING, gaze: 0.6, nearWing: -140, farWing: 140, wind: 60 };

const parachuting = cycle(16, (phase, frame) => {
  const kick = sin(phase * 2);
  return place(
    { rotate: 6 * sin(phase), about: [0, -34] },
    chute(1, -39, 1 + 0.05 * cos(phase * 2)),
    penguin({
      ...SUSPENDED,
      look: 16 * sin(phase),
      eyes: frame === 12 ? 'shut' : 'open',
      nearHand: [-12.5, -21],
      farHand: [12.5, -21],
      nearFoot: [-4, 0.5 + kick * 0.7],
      farFoot: [4, 0.5 - kick * 0.7],
      nearToe: -25,
      farToe: 25,
      flutter: phase * 2,
    }),
  );
});

export const parachute: Animation = {
  name: 'faller',
  note: 'Down by parachute.',
  anchor: 'air',
  frontal: true,
  speed: 3,
  frames: parachuting,
  intro: keyframes(
    {
      ...FACING,
      eyes: 'wide',
      nearWing: -125,
      farWing: 125,
      wind: 110,
      open: 0.2,
      hem: -25,
      billow: 0.8,
    } as PenguinPose & Record<'open' | 'hem' | 'billow', number>,
    {
      2: { open: 0.4, hem: -37, billow: 1.25, gaze: -1, nearWing: -135, farWing: 135 },
      4: { ...SUSPENDED, open: 1.08, hem: -39, billow: 0.8, stretch: 1.06, eyes: 'wince' },
    },
  ).map((pose) => [chute(pose.open, pose.hem, pose.billow), penguin(pose)]),
  outro: inBetweens(
    { ...SUSPENDED, open: 1, hem: -39, billow: 1 },
    {
      1: { stretch: 0.84, eyes: 'wince', hem: -35, billow: 0.9, nearWing: -150, farWing: 150 },
      3: { stretch: 1.02, eyes: 'open', gaze: -1, open: 1.05, hem: -27, billow: 0.55 },
      6: { ...FACING, eyes: 'happy', nearWing: -50, farWing: 50, open: 0.8, hem: -12, billow: 0.5 },
      8: { ...FACING, open: 0.4, hem: -8 },
    },
  ).map((pose) => landedAs(parachuting, [chute(pose.open, pose.hem, pose.billow), penguin(pose)])),
};

/** Wings and feet going like mad. */
export function panic(phase: number): PenguinPose {
  return {
    ...FACING,
    eyes: 'wide',
    beak: 1,
    stretch: 1.05,
    roll: 9 * sin(phase),
    nearWing: -100 - 38 * cos(phase * 2),
    farWing: 100 + 38 * cos(phase * 2),
    nearFoot: [-5, -1 + 1.5 * sin(phase * 2)],
    farFoot: [5, -1 - 1.5 * sin(phase * 2)],
    nearToe: 25 * cos(phase * 2),
    farToe: 25 * cos(phase * 2),
    wind: 130,
    flutter: phase * 2,
  };
}

/** After a tumble, it lands in a heap and shakes its head. */
export function pickingItselfUp(figure: Figure, falling: Drawing): Drawing[] {
  return inBetweens(FACING, {
    1: { stretch: 0.76, eyes: 'wince', nearWing: -38, farWing: 38 },
    3: { stretch: 1.05, look: -22, nearWing: -55, farWing: 55 },
    4: { stretch: 1, look: 22, eyes: 'shut' },
    5: { look: -10, eyes: 'open' },
    6: FACING,
  }).map((pose) => landedAs(falling, figure(pose)));
}

const panicking = cycle(8, (phase) => penguin(panic(phase)));

export const tumble: Animation = {
  ...TUMBLING,
  note: 'Penguins cannot fly, but it tries.',
  frontal: true,
  frames: panicking,
  outro: pickingItselfUp(penguin, panicking),
};

export const SCRAMBLE: Gait = { frames: 8, speed: 2, stance: 4, lift: 2.5 };

export function climbing(phase: number, frame: number): PenguinPose {
  const hold = (step: number, height: number): Point => {
    const [along, off] = footfall(SCRAMBLE, step, height);
    return [off - 0.2, -along];
  };
  return {
    ...STANDING,
    x: -11.5,
    y: -0.8 * sin(phase * 2),
    turn: 66,
    look: -30,
    lean: -5 + 3 * sin(phase),
    nod: -13,
    gaze: -0.4,
    nearHand: hold(frame, 14),
    farHand: hold(frame + 4, 25),
    nearFoot: hold(frame + 4, 4),
    farFoot: hold(frame, 5),
    nearToe: -90,
    farToe: -90,
    wind: 40,
    flutter: phase,
  };
}

export const climb = (outfit: Outfit): Animation => ({
  name: 'climber',
  note: 'Wing over wing.',
  anchor: 'wall',
  speed: SCRAMBLE.speed,
  frames: cycle(SCRAMBLE.frames, (phase, frame) => penguin(climbing(phase, frame), outfit)),
});

function cape(phase: number): Drawing {
  const ripple = (delay: number): number => 1.8 * sin(phase - delay);
  const cloth =
    `M3 -17 L-7 -17 C${-13 + ripple(0)} -14 ${-15 + ripple(60)} -6 ${-19 + ripple(120)} ${1 + ripple(30)} ` +
    `Q-14 ${ripple(90)} ${-11 + ripple(180)} ${4 + ripple(150)} Q-7 ${1 + ripple(200)} ${-2 + ripple(240)} 3`;
  return solid(path(cloth), RED, 1.8);
}

/** With `part` below 1, it is still on its way up from standing, and the cape is unfurling. */
function soaring(phase: number, part = 1): Drawing {
  return penguin(
    {
      ...STANDING,
      x: -part,
      roll: part * (17 + 2 * sin(phase)),
      stretch: 1.05,
      nod: -20 * part,
      nearWing: -12,
      farHand: [mix(11, 14, part), mix(-7, -27, part) + sin(phase)],
      nearFoot: [-4, -2],
      farFoot: [1, -2],
      nearToe: part * (60 + 10 * sin(phase)),
      farToe: part * (55 - 10 * sin(phase)),
    },
    {
      ...RED_SCARF,
      scarfLength: 0,
      behind: place({ scale: mix(0.45, 1, part), about: [-2, -17] }, cape(phase)),
    },
  );
}

export const soar: Animation = {
  name: 'floater',
  note: 'With a cape it can fly after all.',
  anchor: 'air',
  speed: 3,
  intro: [0.1, 0.35, 0.6, 0.85].map((part) => soaring(180 + 180 * part, part)),
  frames: cycle(8, (phase) => soaring(phase)),
};

/** Draws a penguin in a pose, with whatever it wears and stands on. */
export type Figure = (pose: PenguinPose) => Drawing;

export function diveOut(figure: Figure): Animation {
  const poses = keyframes(
    { ...FACING, drop: 0, hole: 0 },
    {
      2: { farWing: 135, lean: -5, eyes: 'happy', beak: 0.6 },
      4: { farWing: 90 },
      6: { farWing: 135 },
      8: { farWing: 100, hole: 4 },
      10: { farWing: 30, lean: 0, stretch: 0.78, beak: 0, eyes: 'wince', hole: 12 },
      13: { drop: -8, stretch: 1.1, nearWing: -130, farWing: 130, eyes: 'happy', wind: 60 },
      19: { drop: 44, wind: 150 },
      22: {},
      25: { hole: 2 },
    },
  );
  return {
    name: 'exit',
    note: 'A wave, and a hop through the ice.',
    anchor: 'floor',
    frontal: true,
    sinks: true,
    frames: poses.map((pose, frame) => [
      waterHole(0, pose.hole),
      frame < 18 && place({ y: pose.drop }, figure(pose)),
      splash(0, progress(frame, 16, 25)),
    ]),
  };
}

export function penguinVictim(figure: Figure, standsOn = 0): Victim {
  return {
    face: [0, -22 - standsOn],
    belly: [0, -10 - standsOn],
    somersault: -360,
    frontal: true,
    figure: (eyes, flail) =>
      figure({
        ...FACING,
        eyes,
        beak: flail,
        nearWing: -20 - 100 * flail,
        farWing: 20 + 100 * flail,
      }),
    dazed: (phase) =>
      figure({
        ...SITTING,
        stretch: 0.92,
        lean: 5 * sin(phase),
        nod: 9 * sin(phase - 50),
        eyes: 'dizzy',
        beak: 0.6,
        nearWing: -45,
        farWing: 45,
      }),
  };
}

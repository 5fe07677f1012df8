// How the penguins rest, turn, get over a wall's top, hang, and stand in a scene.
import { LEDGE_INSET, type Animation, type Habits } from '../animation.ts';
import { musicNote } from '../characters/effects.ts';
import { TEAL } from '../characters/colours.ts';
import {
  FACING,
  penguin,
  RED_SCARF,
  SITTING,
  STANDING,
  type Outfit,
  type PenguinPose,
} from '../characters/penguin.ts';
import { skateboard } from '../characters/props.ts';
import { cycle, footfall, keyframes, progress } from '../drawing/motion.ts';
import { boundsOf, onFloor, place } from '../drawing/placement.ts';
import { cos, mix, sin, type Drawing, type Point } from '../drawing/shapes.ts';
import { CLAMBERING, rest, STANDING_BY, turn } from './habits.ts';
import { climbing, SCRAMBLE, type Figure } from './penguin-moves.ts';
import { BOARD_ON_BACK, DECK, SKATER } from './skateboarder.ts';
import { AT_REST, parked } from './skateboarder-reactions.ts';

const SEATED: PenguinPose = { ...SITTING, nearWing: -32, farWing: 32, wind: 10 };

const sitDown = (figure: Figure): Animation => ({
  name: 'idler',
  note: 'Taking the weight off its feet.',
  frontal: true,
  ...rest((pose) => onFloor(figure(pose)), FACING, SEATED, {
    30: {},
    31: { eyes: 'shut' },
    33: { eyes: 'open' },
    60: {},
    63: { look: -32, nod: -5 },
    88: {},
    92: { look: 32, nod: 5 },
    115: {},
    118: SEATED,
    150: {},
    152: { nearToe: -45, farToe: 45, gaze: 1, eyes: 'happy' },
    154: { nearToe: -20, farToe: 20 },
    156: { nearToe: -45, farToe: 45 },
    158: { nearToe: -20, farToe: 20 },
    160: SEATED,
  }),
});

const SPRAWLED: PenguinPose = {
  ...STANDING,
  roll: 86,
  nod: -78,
  turn: 50,
  look: -30,
  stretch: 1.04,
  nearWing: -10,
  farWing: 0,
  nearFoot: [2, 1],
  farFoot: [6, 0],
  nearToe: 60,
  farToe: 80,
  wind: 10,
};
const kicked = (lift: number): Partial<PenguinPose> => ({
  nearFoot: [2 - 9 * lift, 1],
  nearToe: 60 + 30 * lift,
});

const lieDown: Animation = {
  name: 'lounger',
  note: 'On its belly, with a foot in the air now and then.',
  ...rest((pose) => onFloor(penguin(pose)), STANDING, SPRAWLED, {
    35: {},
    36: { eyes: 'shut' },
    38: { eyes: 'open' },
    60: {},
    63: kicked(1),
    66: kicked(0),
    69: kicked(1),
    72: SPRAWLED,
    105: {},
    108: { eyes: 'drowsy', nod: -64 },
    140: {},
    141: { eyes: 'shut' },
    175: {},
    177: SPRAWLED,
  }),
};

const LOITERING = {
  ...AT_REST,
  nearWing: -14,
  farWing: 18,
  wind: 15,
  lean: -3,
  eyes: 'drowsy',
  tune: 0,
} as PenguinPose & { tune: number };

const whistle: Animation = {
  name: 'whistler',
  note: 'Hanging about, with a tune now and then.',
  ...rest(
    (pose) => [
      parked(pose),
      musicNote(
        13 + 3 * pose.tune,
        -27 - 8 * pose.tune,
        Math.min(1, 4 * pose.tune, 5 - 5 * pose.tune),
        TEAL,
      ),
    ],
    { ...AT_REST, tune: 0 },
    LOITERING,
    {
      45: {},
      48: { look: -45, eyes: 'open' },
      75: {},
      78: LOITERING,
      110: {},
      112: { beak: 0.6, nod: -10, eyes: 'shut', farToe: -25 },
      115: { tune: 0.3, farToe: 0 },
      118: { tune: 0.6, farToe: -25 },
      121: { tune: 1, farToe: 0 },
      123: { ...LOITERING, tune: 1 },
    },
  ),
};

function turning(figure: Figure, standing: PenguinPose): Animation {
  return turn((part) =>
    figure({
      ...standing,
      turn: standing.turn * part,
      stretch: 0.95 + 0.05 * part,
      nearWing: mix(-55, standing.nearWing, part),
      farWing: mix(55, standing.farWing, part),
      nearFoot: [mix(-5, standing.nearFoot[0], part), 0],
      farFoot: [mix(5, standing.farFoot[0], part), 0],
      wind: 15 + 40 * part,
    }),
  );
}

const WALL = -LEDGE_INSET - 1;

/** `deck` is the height that it ends at, and `draw` is told how far through it is, from 0 to 1. */
function pullUp(
  draw: (pose: PenguinPose, part: number) => Drawing,
  standing: PenguinPose,
  deck: number,
): Drawing[] {
  const { nearHand: _near, farHand: _far, ...onWall } = climbing(0, 0);
  const start = {
    ...onWall,
    x: 0,
    nearFoot: [11, -2] as Point,
    farFoot: [11, -7] as Point,
    at: [WALL - 11.5, 24] as Point,
  };
  const poses = keyframes(start, {
    2: { at: [WALL - 10.5, 17], eyes: 'wince', nod: -5, nearFoot: [10, -6], farFoot: [10, -1] },
    4: {
      at: [WALL - 8, 11],
      lean: 24,
      look: -20,
      nearFoot: [5, 0],
      farFoot: [8, -4],
      nearToe: -30,
    },
    5: { at: [WALL - 7, 10], nearFoot: [-2, -1], farFoot: [6, 0], nearToe: 50, farToe: 0 },
    6: {
      at: [WALL - 5, 7],
      lean: 42,
      nod: -25,
      nearFoot: [3, 1],
      farFoot: [-4, -2],
      nearToe: 0,
      farToe: 60,
    },
    8: {
      at: [WALL + 4, 2 + deck / 2],
      lean: 38,
      nearWing: 20,
      farWing: 70,
      nearFoot: [-5, -1],
      farFoot: [1, 0],
      nearToe: 50,
      farToe: 20,
    },
    10: { ...standing, at: [-2, deck], stretch: 0.9, lean: 10, eyes: 'happy' },
    12: { ...standing, at: [0, deck], eyes: 'happy' },
  });
  return poses.map(({ at: [x, y], ...pose }, frame) => {
    const grip = (along: number): Point | undefined =>
      frame < 7 ? [WALL + along - x, -1.5 - y] : undefined;
    return place(
      { x, y },
      draw({ ...pose, nearHand: grip(2), farHand: grip(6) }, frame / (poses.length - 1)),
    );
  });
}

/** The board swings round from its back to under its feet. */
function unslinging(pose: PenguinPose, part: number): Drawing {
  const swing = progress(part, 0.5, 0.85);
  const board = { x: mix(-15.5, 0, swing), y: mix(-13, -DECK, swing), rotate: 90 * (1 - swing) };
  return swing === 0
    ? penguin(pose, BOARD_ON_BACK)
    : [place(board, skateboard(0)), penguin(pose, SKATER)];
}

const REACH = 34;

/** It swings along wing over wing. With `part` below 1, it is still reaching up. */
function swinging(phase: number, frame: number, outfit: Outfit, part = 1): Drawing {
  const hand = (step: number, home: number): Point => {
    const [x, lift] = footfall(SCRAMBLE, step, home);
    return [x, mix(-22, -REACH, part) - 1.6 * lift];
  };
  const swing = sin(phase - 40);
  const pose: PenguinPose = {
    ...FACING,
    turn: 14,
    look: 14,
    x: -1.2 * swing,
    stretch: 1.03,
    gaze: -0.6,
    nod: -5 * swing,
    nearHand: hand(frame, -14),
    farHand: hand(frame + 4, 14),
    nearFoot: [-4 - 3 * swing, 0.5 + cos(phase)],
    farFoot: [3 - 3 * swing, 0.5 - cos(phase)],
    nearToe: 25 + 25 * swing,
    farToe: 25 + 25 * swing,
    wind: 45,
    flutter: phase,
  };
  return place({ y: REACH }, penguin(pose, outfit));
}

const swingAlong = (outfit: Outfit): Animation => ({
  name: 'hanger',
  note: 'Wing over wing, with nothing below.',
  anchor: 'ceiling',
  speed: SCRAMBLE.speed,
  intro: [0.3, 0.75].map((part) => {
    const drawing = swinging(0, 0, outfit, part);
    return place({ y: -boundsOf(drawing).top }, drawing);
  }),
  frames: cycle(SCRAMBLE.frames, (phase, frame) => swinging(phase, frame, outfit)),
});

const standBy = (figure: Figure, standing: PenguinPose): Animation => ({
  ...STANDING_BY,
  note: 'Ready, and a little wobbly.',
  frames: cycle(10, (phase) =>
    figure({
      ...standing,
      stretch: 0.98 + 0.025 * cos(2 * phase),
      lean: 3 * sin(phase),
      nearWing: -55 + 18 * sin(phase),
      farWing: 60 + 18 * sin(phase),
      wind: 35,
      flutter: phase,
    }),
  ),
});

export const penguinHabits: Habits = {
  idler: sitDown(penguin),
  idler1: lieDown,
  turner: turning(penguin, STANDING),
  clamberer: {
    ...CLAMBERING,
    note: 'A heave and a kick.',
    frames: pullUp((pose) => penguin(pose), STANDING, 0),
  },
  hanger: swingAlong(RED_SCARF),
  stander: standBy(penguin, STANDING),
};

export const skaterHabits: Habits = {
  idler: sitDown(parked),
  idler1: whistle,
  turner: turning(parked, AT_REST),
  clamberer: {
    ...CLAMBERING,
    note: 'Up, and straight back on the board.',
    frames: pullUp(unslinging, AT_REST, DECK),
  },
  hanger: swingAlong(BOARD_ON_BACK),
  stander: standBy(parked, AT_REST),
};

// How the penguin meets gaps, edges, friends and the pointer.
import type { Animation, Reactions } from '../animation.ts';
import { exclamation, star } from '../characters/effects.ts';
import { penguin, STANDING, type PenguinPose } from '../characters/penguin.ts';
import { arc, cycle, inBetweens, keyframes, progress } from '../drawing/motion.ts';
import { boundsOf, onFloor } from '../drawing/placement.ts';
import { cos, sin, type Drawing, type Point } from '../drawing/shapes.ts';
import type { Figure } from './penguin-moves.ts';
import { GREETING, HELD, hungBy, JUMPING, PERCHING, STARTLED, WATCHING } from './reactions.ts';

/** Into a crouch, and up out of one. */
export function crouches(
  figure: Figure,
  standing: PenguinPose,
): Pick<Animation, 'intro' | 'outro'> {
  const crouch = (changes: Partial<PenguinPose>): Drawing => figure({ ...standing, ...changes });
  return {
    intro: [
      crouch({ stretch: 0.9, lean: 5, nearWing: -40, farWing: 30, eyes: 'keen' }),
      crouch({ stretch: 0.8, lean: 9, nearWing: -60, farWing: 10, eyes: 'keen' }),
    ],
    outro: [
      crouch({ stretch: 0.8, lean: 5, nearWing: -45, farWing: 45, eyes: 'wince', wind: 40 }),
      crouch({ stretch: 0.93, lean: 2, nearWing: -35, farWing: 40, eyes: 'happy', wind: 40 }),
    ],
  };
}

const hop: Animation = {
  ...JUMPING,
  note: 'A hop, with a hopeful flap.',
  ...crouches(penguin, STANDING),
  frames: keyframes(STANDING, {
    0: {
      stretch: 1.08,
      lean: 8,
      nod: -12,
      nearFoot: [-5, -1],
      farFoot: [0, -1],
      nearToe: 55,
      farToe: 45,
    },
    1: { stretch: 1.04, nearWing: -125, farWing: 125, beak: 0.7, wind: 50 },
    2: {
      stretch: 0.96,
      y: -1,
      lean: 2,
      nod: -4,
      nearWing: -70,
      farWing: 70,
      nearFoot: [-3, -2],
      farFoot: [4, -2],
      nearToe: 0,
      farToe: -10,
      eyes: 'happy',
      wind: 85,
    },
    3: {
      stretch: 1,
      lean: -4,
      nod: 5,
      nearWing: -115,
      farWing: 115,
      nearFoot: [0, -1],
      farFoot: [6, -2],
      nearToe: -25,
      farToe: -35,
      eyes: 'open',
      gaze: 0.8,
      wind: 115,
    },
    4: {
      stretch: 1.05,
      y: 0,
      nearWing: -140,
      farWing: 140,
      nearFoot: [-1, 0],
      farFoot: [5, 0],
      nearToe: -10,
      farToe: -15,
      beak: 0.3,
      wind: 135,
    },
  }).map((pose) => onFloor(penguin(pose))),
};

/** `drop` is how far the feet hang below the seat. */
export function swingFeet(figure: Figure, standing: PenguinPose, drop: number): Animation {
  const seated = (phase: number): PenguinPose => {
    const foot = (x: number, kick: number): Point => [x + kick, drop - 1 - kick];
    return {
      ...STANDING,
      y: 2,
      stretch: 0.95,
      lean: -3,
      turn: 46,
      nod: 4 + 3 * sin(phase),
      nearWing: -28,
      farWing: 10,
      soles: true,
      nearFoot: foot(4.5, cos(phase)),
      farFoot: foot(11, -cos(phase)),
      nearToe: 8 - 12 * cos(phase),
      farToe: 8 + 12 * cos(phase),
      wind: 45,
      flutter: phase,
    };
  };
  return {
    ...PERCHING,
    note: 'Swinging its feet and taking in the view.',
    intro: inBetweens(standing, {
      1: { stretch: 0.92, lean: 7, gaze: 1, nod: 8, wind: 50 },
      2: { y: 1, lean: -3, gaze: 0.5, nearFoot: [1, 0], farFoot: [7, -1], farToe: -25 },
      3: { ...seated(0), stretch: 0.87, nearWing: -45, farWing: 50 },
      4: {},
    }).map((pose) => figure(pose)),
    frames: cycle(12, (phase) => figure(seated(phase))),
  };
}

export function highFive(figure: Figure, standing: PenguinPose): Animation {
  const poses = keyframes(standing, {
    3: {
      x: -1,
      lean: 10,
      nod: 12,
      stretch: 0.92,
      gaze: 1,
      eyes: 'shut',
      nearWing: -50,
      farWing: 0,
      wind: 40,
    },
    5: {},
    8: { x: 0, lean: -4, nod: -6, stretch: 1, gaze: 0, eyes: 'open', beak: 0.5, farWing: 135 },
    9: { lean: -5 },
    11: { lean: 7, nod: -12, farWing: 118, eyes: 'happy', beak: 0.9 },
    13: {},
    15: { lean: -2, nod: 0, farWing: 85, stretch: 0.95 },
    17: standing,
  });
  // The wing's tip is at the frame's edge, where the other toon's meets it.
  const { right, top } = boundsOf(figure(poses[11]));
  return {
    ...GREETING,
    note: 'A bow and a high five.',
    frames: poses.map((pose, frame) => [
      figure(pose),
      star(right - 3.5, top + 5 - 2 * progress(frame, 11, 15), 3 * arc(progress(frame, 10, 16))),
    ]),
  };
}

export function gawp(figure: Figure, standing: PenguinPose): Animation {
  const gazing = (phase: number): PenguinPose => ({
    ...standing,
    lean: -3,
    nod: -21 + 4 * sin(phase),
    gaze: -2,
    beak: 0.5,
    stretch: 1.01 + 0.02 * cos(phase),
    nearWing: -30 - 10 * sin(phase),
    farWing: 118 + 12 * sin(phase),
    wind: 30,
  });
  return {
    ...WATCHING,
    note: 'What is that up there?',
    intro: inBetweens(standing, { 3: gazing(0) }).map((pose) => figure(pose)),
    frames: cycle(10, (phase) => figure(gazing(phase))),
  };
}

export function jumpInFright(figure: Figure, standing: PenguinPose): Animation {
  const poses = keyframes(
    { ...standing, air: 0, mark: 0 },
    {
      0: { stretch: 0.86, eyes: 'wide', nearWing: -40, farWing: 40, wind: 40 },
      1: {
        air: 3,
        stretch: 1.05,
        lean: -5,
        turn: 22,
        beak: 1.1,
        nearWing: -130,
        farWing: 130,
        mark: 0.7,
      },
      2: { air: 5, stretch: 1, nearWing: -85, farWing: 85, nearToe: -20, farToe: 20, mark: 1 },
      3: { nearWing: -130, farWing: 130 },
      4: { air: 4, nearWing: -85, farWing: 85, wind: 100 },
      5: { air: 2, nearWing: -130, farWing: 130, nearToe: 0, farToe: 0 },
      6: { air: 0, stretch: 0.84, lean: 0, nearWing: -50, farWing: 50, beak: 0.5 },
      8: { ...standing, eyes: 'wide', mark: 0.7 },
      9: { eyes: 'open', mark: 0 },
    },
  );
  const { top } = boundsOf(figure(standing));
  return {
    ...STARTLED,
    note: 'Out of its skin.',
    leaps: true,
    loop: 1,
    frames: poses.map((pose) => {
      const lifted = ([x, y]: Point): Point => [x, y - pose.air];
      const [nearFoot, farFoot] = [pose.nearFoot, pose.farFoot].map(lifted);
      return [
        figure({ ...pose, y: -pose.air, nearFoot, farFoot }),
        exclamation(14, top + 6, pose.mark),
      ];
    }),
  };
}

export function kicking(phase: number): PenguinPose {
  const kick = sin(2 * phase);
  return {
    ...STANDING,
    turn: 24,
    stretch: 1.06,
    gaze: -1,
    beak: 0.7,
    nearWing: -45 - 22 * cos(2 * phase),
    farWing: 45 + 22 * cos(2 * phase),
    nearFoot: [-4 + 2 * kick, 1 - kick],
    farFoot: [3 - 2 * kick, 1 + kick],
    nearToe: 30 - 30 * kick,
    farToe: 30 + 30 * kick,
    flutter: phase,
  };
}

const dangle: Animation = {
  ...HELD,
  note: 'Put me down!',
  frames: cycle(10, (phase) => hungBy([0, -30], 6 * sin(phase), penguin(kicking(phase)))),
};

export const penguinReactions: Reactions = {
  jumper: hop,
  sitter: swingFeet(penguin, STANDING, 0),
  greeter: highFive(penguin, STANDING),
  watcher: gawp(penguin, STANDING),
  startled: jumpInFright(penguin, STANDING),
  held: dangle,
};

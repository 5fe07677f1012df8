// The penguin on wheels.
import type { Animation } from '../animation.ts';
import { BLUE, PINK, YELLOW } from '../characters/colours.ts';
import { burst, dust, flame } from '../characters/effects.ts';
import { FACING, penguin, STANDING, type Outfit, type PenguinPose } from '../characters/penguin.ts';
import { balloon, cap, skateboard } from '../characters/props.ts';
import { cycle, keyframes, progress } from '../drawing/motion.ts';
import { landedAs, onFloor, place } from '../drawing/placement.ts';
import { cos, mix, sin, times, type Drawing } from '../drawing/shapes.ts';
import { TUMBLING } from './mishaps.ts';
import { climb, panic, pickingItselfUp } from './penguin-moves.ts';

export const SKATER: Outfit = { scarf: YELLOW, scarfLength: 9, hat: cap };

export const DECK = -6;
export const RIDING: PenguinPose = {
  ...STANDING,
  nearWing: -65,
  farWing: 70,
  nearFoot: [-5, 0],
  farFoot: [3, 0],
  wind: 90,
};

function rider(pose: PenguinPose, frame: number): Drawing {
  return place({ y: DECK }, penguin({ ...pose, flutter: frame * 90 }, SKATER));
}

export function riding(pose: PenguinPose, frame = 0): Drawing {
  return [skateboard(frame * 90), rider(pose, frame)];
}

export const skate: Animation = {
  name: 'walker',
  note: 'A push and a glide.',
  anchor: 'floor',
  speed: 4,
  frames: keyframes(RIDING, {
    2: { nearFoot: [0, -1], lean: 4, nearWing: -30 },
    3: { nearFoot: [1, -DECK], y: 2, lean: 9, stretch: 0.95 },
    4: { nearFoot: [-3, -DECK], y: 2.5, lean: 13, nearWing: 0 },
    5: { nearFoot: [-7, -DECK], lean: 16, nod: -8, nearWing: 20, farWing: 50 },
    7: { nearFoot: [-12, -2], nearToe: 70, y: 0, stretch: 1.03 },
    11: { ...RIDING, lean: -4, nearWing: -80, farWing: 85 },
    15: RIDING,
  }).map(riding),
};

export const race: Animation = {
  name: 'runner',
  note: 'Crouched for speed.',
  anchor: 'floor',
  speed: 6,
  frames: cycle(4, (phase, frame) => [
    dust(-11, frame / 4),
    riding(
      {
        ...RIDING,
        x: -1,
        y: 0.5,
        stretch: 0.87 + 0.015 * sin(phase),
        lean: 18,
        nod: -14,
        turn: 48,
        eyes: 'keen',
        nearWing: -100 + 8 * sin(phase),
      },
      frame,
    ),
  ]),
};

const HAND = [11, -27] as const;
const BALLOONS = [
  { x: -3, y: -46, delay: 90, tones: BLUE },
  { x: 10, y: -45, delay: 0, tones: PINK },
  { x: 3.5, y: -50, delay: 200, tones: YELLOW },
];
const ALOFT: PenguinPose = { ...RIDING, turn: 0, nearFoot: [-5, 0], farFoot: [5, 0], wind: 50 };

/** `sizeOf` gives each balloon's share of its full size, by its number. */
function balloons(phase: number, sizeOf: (index: number) => number): Drawing {
  return BALLOONS.map(({ x, y, delay, tones }, index) => {
    const size = sizeOf(index);
    const at = [mix(HAND[0], x + sin(phase + delay), size), mix(HAND[1], y, size)] as const;
    return balloon(at, tones, HAND, 0.9 * size);
  });
}

const holdingOn = (pose: PenguinPose): PenguinPose => ({
  ...pose,
  farHand: [HAND[0] + 1, HAND[1] - DECK],
});

const drifting = cycle(12, (phase, frame) => [
  balloons(phase, () => 1),
  place(
    { rotate: 4 * sin(phase), about: HAND },
    riding(
      holdingOn({ ...ALOFT, look: 14 * sin(phase), nearWing: -50 + 15 * cos(phase) }),
      frame / 3,
    ),
  ),
]);

export const drift: Animation = {
  name: 'faller',
  note: 'Down by balloon.',
  anchor: 'air',
  frontal: true,
  speed: 3,
  frames: drifting,
  intro: times(5, (frame) => [
    balloons(0, (index) => progress(frame, index - 2, index + 2.5)),
    riding(holdingOn({ ...ALOFT, gaze: -1, nearWing: -90 + 10 * frame }), frame),
  ]),
  outro: keyframes(ALOFT, {
    0: { stretch: 0.85, eyes: 'wince', nearWing: -70, farWing: 140 },
    2: { stretch: 1, eyes: 'open', gaze: -1 },
    5: { eyes: 'wince', stretch: 0.93, gaze: 0 },
    7: { ...FACING, eyes: 'happy' },
  }).map((pose, frame) =>
    landedAs(drifting, [
      balloons(0, (index) => Number(frame <= 1.5 * index)),
      BALLOONS.map(({ x, y, tones }, index) =>
        burst(x, y, 6, (frame - Math.floor(1.5 * index)) / 3, tones),
      ),
      riding(frame < 4 ? holdingOn(pose) : pose),
    ]),
  ),
};

const wipingOut = cycle(8, (phase) => [
  place({ rotate: 12 * cos(phase), about: [0, -4] }, skateboard(0, phase)),
  place({ y: -8 }, penguin(panic(phase), SKATER)),
]);

export const wipeOut: Animation = {
  ...TUMBLING,
  note: 'Parted from the board.',
  frontal: true,
  frames: wipingOut,
  outro: pickingItselfUp(riding, wipingOut),
};

export const BOARD_ON_BACK: Outfit = {
  ...SKATER,
  behind: place({ x: -8, y: -13, rotate: 90 }, place({ y: 7.5 }, skateboard(0))),
};

export const haul: Animation = { ...climb(BOARD_ON_BACK), note: 'Board on back.' };

/** With `part` below 1, the burner is still lighting. */
function blasting(phase: number, frame: number, part = 1): Drawing {
  return place(
    { x: 4 * part, rotate: part * (-26 + 2 * sin(phase)), about: [0, -8] },
    place({ x: -12, y: -4.6, scale: part }, flame(frame % 2 ? 10 : 7)),
    riding(
      {
        ...RIDING,
        lean: 20 * part,
        stretch: 0.93,
        eyes: part < 0.5 ? 'keen' : 'happy',
        beak: 0.8 * part,
        nearWing: mix(-65, -100, part) + 12 * sin(phase),
        farWing: mix(70, 110, part),
      },
      frame,
    ),
  );
}

export const blastOff: Animation = {
  name: 'floater',
  note: 'The board has an afterburner.',
  anchor: 'air',
  speed: 3,
  intro: [0.15, 0.45, 0.75].map((part, frame) => blasting(0, frame, part)),
  frames: cycle(8, (phase, frame) => blasting(phase, frame)),
};

const TRICK = { anchor: 'floor', speed: 4, loop: 1 } as const;

export const kickflip: Animation = {
  ...TRICK,
  name: 'kickflip',
  note: 'A kickflip.',
  leaps: true,
  frames: keyframes(
    { ...RIDING, air: 0, gap: 0, pitch: 0, flip: 0 },
    {
      3: { stretch: 0.76, lean: 10, nearWing: -20, farWing: 30, eyes: 'keen' },
      5: { stretch: 1.12, lean: -4, air: 2, gap: 4, pitch: -25, nearWing: -130, farWing: 130 },
      8: { stretch: 0.95, air: 7, gap: 7, pitch: 0, flip: 180, gaze: 1, eyes: 'open' },
      12: { stretch: 1.05, air: 0, gap: 0, flip: 360 },
      13: { stretch: 0.78, gaze: 0, nearWing: -70, farWing: 70, eyes: 'happy', beak: 0.7 },
      16: { stretch: 1.03, farWing: 130 },
      19: RIDING,
    },
  ).map((pose, frame) => [
    onFloor(place({ rotate: pose.pitch }, skateboard(frame * 90, pose.flip)), pose.air),
    place({ y: -pose.air - pose.gap }, rider(pose, frame)),
  ]),
};

export const wheelie: Animation = {
  ...TRICK,
  name: 'wheelie',
  note: 'On the back wheels, only just.',
  frames: keyframes(
    { ...RIDING, pitch: 0 },
    {
      4: { pitch: -20, lean: 18, nearWing: -110, farWing: 80 },
      8: { pitch: -14, lean: 16, nearWing: -70, farWing: 120 },
      11: { pitch: -25, lean: 20, nearWing: -140, farWing: 70, eyes: 'wide', beak: 0.8 },
      13: { nearWing: -60, farWing: 140 },
      15: { pitch: -18, lean: 20, nearWing: -130, farWing: 70 },
      18: { ...RIDING, pitch: 0, stretch: 0.86, eyes: 'happy' },
      21: RIDING,
    },
  ).map((pose, frame) =>
    place({ x: -pose.pitch / 8, rotate: pose.pitch, about: [-7, -1.9] }, riding(pose, frame)),
  ),
};

export const headstand: Animation = {
  ...TRICK,
  name: 'headstand',
  note: 'Showing off.',
  frames: keyframes(
    { ...RIDING, air: 0 },
    {
      2: { stretch: 0.8, eyes: 'keen' },
      5: { stretch: 1, roll: 100, air: 7, turn: 10 },
      7: {
        roll: 180,
        air: -1,
        stretch: 0.9,
        eyes: 'happy',
        beak: 0.6,
        nearWing: -110,
        farWing: 110,
      },
      11: { roll: 186, stretch: 1, nearFoot: [-8, 0], farFoot: [4, 1], nearToe: 30 },
      15: { roll: 174, nearFoot: [-4, 1], farFoot: [8, 0], nearToe: 0, farToe: -30 },
      18: { roll: 180, stretch: 0.86 },
      21: { ...RIDING, roll: 280, air: 7 },
      23: { roll: 360, air: 0, stretch: 0.85 },
      25: { stretch: 1 },
    },
  ).map((pose, frame) => [
    skateboard(frame * 90),
    onFloor(rider({ ...pose, wind: 40 }, frame), pose.air - DECK),
  ]),
};

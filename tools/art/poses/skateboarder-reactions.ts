// How the skateboarder meets gaps, edges, friends and the pointer.
import type { Animation, Reactions } from '../animation.ts';
import { penguin, type PenguinPose } from '../characters/penguin.ts';
import { skateboard } from '../characters/props.ts';
import { cycle, keyframes } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { sin, type Drawing } from '../drawing/shapes.ts';
import { crouches, gawp, highFive, jumpInFright, kicking, swingFeet } from './penguin-reactions.ts';
import { HELD, hungBy, JUMPING } from './reactions.ts';
import { DECK, RIDING, riding, SKATER } from './skateboarder.ts';

export const parked = (pose: PenguinPose): Drawing => [
  skateboard(0),
  place({ y: DECK }, penguin(pose, SKATER)),
];
export const AT_REST: PenguinPose = { ...RIDING, nearWing: -40, farWing: 45, wind: 50 };

const ollie: Animation = {
  ...JUMPING,
  note: 'An ollie.',
  ...crouches(parked, AT_REST),
  frames: keyframes(
    { ...RIDING, pitch: 0 },
    {
      0: { pitch: -28, lean: 26, stretch: 1, nearWing: -120, farWing: 110, eyes: 'keen', wind: 50 },
      1: { pitch: -18, lean: 20, stretch: 0.94, nearWing: -130, farWing: 125, beak: 0.6 },
      2: {
        pitch: -3,
        lean: 8,
        stretch: 0.85,
        nearWing: -105,
        farWing: 110,
        eyes: 'happy',
        wind: 85,
      },
      3: { pitch: 9, lean: -7, stretch: 0.93, eyes: 'open', gaze: 0.8, wind: 115 },
      4: { pitch: 4, lean: -3, stretch: 1.02, nearWing: -130, farWing: 130, beak: 0.3 },
    },
  ).map((pose, frame) =>
    onFloor(place({ rotate: pose.pitch, about: [0, DECK] }, riding(pose, frame))),
  ),
};

const holdOn: Animation = {
  ...HELD,
  note: 'Not without the board.',
  frames: cycle(10, (phase) =>
    hungBy(
      [0, -31],
      4 * sin(phase),
      place({ x: 15, y: -6, rotate: -90 + 5 * sin(phase - 70) }, skateboard(phase)),
      penguin({ ...kicking(phase), farHand: [13, -11] }, SKATER),
    ),
  ),
};

export const skaterReactions: Reactions = {
  jumper: ollie,
  sitter: swingFeet(parked, AT_REST, 4),
  greeter: highFive(parked, AT_REST),
  watcher: gawp(parked, AT_REST),
  startled: jumpInFright(parked, AT_REST),
  held: holdOn,
};

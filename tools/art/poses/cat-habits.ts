// How a cat rests, turns, gets over a wall's top, hangs, and stands in a scene.
import type { Habits } from '../animation.ts';
import {
  cat,
  ON_ALL_FOURS,
  SEATED_SIDEWAYS,
  turned,
  type CatPose,
  type Fur,
} from '../characters/cat.ts';
import { cycle } from '../drawing/motion.ts';
import { place } from '../drawing/placement.ts';
import { cos, mix, sin, type Drawing } from '../drawing/shapes.ts';
import { napping } from './cat-actions.ts';
import { clinging, TROT } from './cat-moves.ts';
import { CLAMBERING, crest, hang, rest, STANDING_BY, turn } from './habits.ts';

const UPRIGHT: CatPose = { ...SEATED_SIDEWAYS, look: 12 };
const LOAF: CatPose = { ...napping(0), head: [6, -12], nod: 0, ears: 0, look: 10, eyes: 'drowsy' };

export function catHabits(fur: Fur): Habits {
  const draw = (pose: CatPose): Drawing => cat(pose, fur);
  return {
    idler: {
      name: 'idler',
      note: 'A slow blink, and a flick of the tail.',
      ...rest(draw, ON_ALL_FOURS, UPRIGHT, {
        30: {},
        31: { eyes: 'drowsy' },
        34: { eyes: 'shut' },
        42: { eyes: 'drowsy' },
        45: { eyes: 'open' },
        75: {},
        78: { curl: 170, tail: -70 },
        81: UPRIGHT,
        105: {},
        108: { look: -35, nod: -8, head: [4, -20] },
        135: {},
        138: UPRIGHT,
      }),
    },
    idler1: {
      name: 'loaf',
      note: 'A loaf, with one ear open.',
      ...rest(draw, ON_ALL_FOURS, LOAF, {
        45: {},
        46: { ears: 24 },
        47: { ears: 0 },
        48: { ears: 24 },
        49: { ears: 0 },
        80: {},
        83: { head: [6, -14], look: 40, eyes: 'open' },
        110: {},
        113: LOAF,
        135: {},
        138: { curl: 60, eyes: 'shut' },
        141: { curl: LOAF.curl },
        175: {},
      }),
    },
    turner: turn((part) => draw(turned(part))),
    clamberer: {
      ...CLAMBERING,
      note: 'With a scrabble of hind legs.',
      frames: crest((phase, frame, level) =>
        draw({
          ...clinging(phase, frame, 86 * (1 - level)),
          head: [mix(10, 7, level), mix(-15, -18, level)],
          eyes: level > 0.4 && level < 0.6 ? 'wince' : 'open',
          tail: mix(-85, -40, level),
          curl: mix(150, 75, level),
        }),
      ),
    },
    hanger: {
      note: 'By its claws.',
      ...hang(
        (phase, frame, nod) =>
          place(
            { rotate: -90 },
            draw({
              ...clinging(phase, frame, 86 + nod),
              look: 25 - nod / 2,
              curl: 150 - nod + 30 * sin(phase),
            }),
          ),
        TROT,
        84,
      ),
    },
    stander: {
      ...STANDING_BY,
      note: 'Ready, with its tail up.',
      frames: cycle(10, (phase) =>
        draw({
          ...ON_ALL_FOURS,
          hips: [-7, -10 + 0.6 * cos(2 * phase)],
          head: [7, -17.5 + 0.5 * sin(2 * phase)],
          tail: -55 + 8 * sin(phase),
          curl: 70 + 35 * sin(phase - 80),
        }),
      ),
    },
  };
}

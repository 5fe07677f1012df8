// How a cat gets about, and how it leaves.
import type { Animation } from '../animation.ts';
import {
  cat,
  ON_ALL_FOURS,
  SEATED,
  turned,
  type CatPose,
  type Fur,
  type Paws,
} from '../characters/cat.ts';
import { BLUE, RED, STEEL, YELLOW } from '../characters/colours.ts';
import { burst } from '../characters/effects.ts';
import { balloon, canopy, carton, string } from '../characters/props.ts';
import { cycle, footfall, inBetweens, keyframes, progress, type Gait } from '../drawing/motion.ts';
import { landedAs, onFloor, place } from '../drawing/placement.ts';
import {
  cos,
  fill,
  INK,
  line,
  mix,
  path,
  sin,
  WHITE,
  type Drawing,
  type Point,
} from '../drawing/shapes.ts';
import { TUMBLING, type Victim } from './mishaps.ts';

export const TROT: Gait = { frames: 8, speed: 2, stance: 4, lift: 3 };
const BOUND: Gait = { frames: 6, speed: 4, stance: 3, lift: 4 };

function paws(
  gait: Gait,
  frame: number,
  delays: readonly number[],
  homes: readonly number[],
): Paws {
  const paw = (leg: number): Point => footfall(gait, frame + delays[leg], homes[leg]);
  return [paw(0), paw(1), paw(2), paw(3)];
}

export function trotting(phase: number, frame: number): CatPose {
  return {
    ...ON_ALL_FOURS,
    hips: [-7, -10.4 + 0.6 * cos(2 * phase)],
    chest: [3, -10.4 + 0.6 * cos(2 * phase - 60)],
    head: [7, -18.5 + 0.6 * cos(2 * phase - 90)],
    paws: paws(TROT, frame, [0, 4, 4, 0], [-8, 4, -7, 5]),
    tail: -34 + 8 * sin(phase),
    curl: 70 + 35 * sin(phase - 80),
  };
}

export const trot = (fur: Fur): Animation => ({
  name: 'walker',
  note: 'A trot, tail up.',
  anchor: 'floor',
  speed: TROT.speed,
  frames: cycle(TROT.frames, (phase, frame) => cat(trotting(phase, frame), fur)),
});

export const bound = (fur: Fur): Animation => ({
  name: 'runner',
  note: 'The zoomies.',
  anchor: 'floor',
  speed: BOUND.speed,
  frames: cycle(BOUND.frames, (phase, frame) => {
    const gathered = cos(phase + 30);
    return cat(
      {
        ...ON_ALL_FOURS,
        hips: [-7 + 1.6 * gathered, -10.5 + 1.6 * sin(phase + 30)],
        chest: [4 - gathered, -10.5 - 1.8 * sin(phase + 30)],
        arch: 1 + 1.6 * gathered,
        head: [8, -16.5 - 1.8 * sin(phase)],
        ears: 12,
        paws: paws(BOUND, frame, [0, 3, 0, 3], [-10, 5, -8, 7]),
        tail: -42 + 14 * sin(phase),
        curl: 35 * cos(phase) + 35,
      },
      fur,
    );
  }),
});

/** A cat in a box under a parachute. `open` and `box` run from 0, gone, to 1. */
const BOXED = {
  ...SEATED,
  head: [0, -18] as Point,
  tail: 0,
  curl: 0,
  open: 1,
  hem: -34,
  billow: 1,
  box: 1,
};

function parcel(pose: typeof BOXED, fur: Fur): Drawing {
  const { open, hem, billow, box } = pose;
  return [
    open > 0.5 &&
      hem < -16 &&
      [-1, 1].map((side) => string([side * 13.5 * open, hem], [side * 11, -11 * box])),
    place({ y: hem, scaleX: open, scaleY: billow }, canopy(BLUE, YELLOW)),
    cat(pose, fur),
    place({ scaleY: box, scaleX: Math.min(1, 0.4 + 2 * box) }, carton()),
  ];
}

export function airdrop(fur: Fur): Animation {
  const frames = cycle(16, (phase, frame) =>
    place(
      { rotate: 6 * sin(phase), about: [0, -30] },
      parcel(
        {
          ...BOXED,
          look: 25 * sin(phase),
          eyes: frame === 12 ? 'shut' : 'open',
          billow: 1 + 0.05 * cos(2 * phase),
        },
        fur,
      ),
    ),
  );
  return {
    name: 'faller',
    note: 'Special delivery.',
    anchor: 'air',
    frontal: true,
    speed: 3,
    frames,
    intro: keyframes(BOXED, {
      0: {
        eyes: 'wide',
        ears: 25,
        mouth: 0.8,
        tail: -60,
        curl: 60,
        box: 0.15,
        open: 0.2,
        hem: -20,
        billow: 0.7,
      },
      2: { box: 1.1, open: 0.35, hem: -31, billow: 1.2, tail: -20 },
      4: { ...BOXED, open: 1.08, billow: 0.8, eyes: 'wince' },
    }).map((pose) => parcel(pose, fur)),
    outro: inBetweens(BOXED, {
      1: { head: [0, -14], eyes: 'wince', ears: 20, box: 0.9, hem: -30, billow: 0.9 },
      3: { head: [0, -20], eyes: 'open', ears: 0, box: 1, open: 1.05, hem: -22, billow: 0.55 },
      6: { box: 0.25, open: 0.7, hem: -9, billow: 0.4, tail: -70, curl: 80, eyes: 'happy' },
      8: { box: 0, open: 0.2, hem: -6, head: [0, -18] },
      9: {},
    }).map((pose) => landedAs(frames, parcel(pose, fur))),
  };
}

export function twist(fur: Fur): Animation {
  const frames = cycle(6, (phase) => {
    const paw = (x: number, delay: number): Point => [
      x + 3 * cos(phase + delay),
      1 + 1.5 * sin(phase + delay),
    ];
    return cat(
      {
        ...ON_ALL_FOURS,
        hips: [-6, -12],
        arch: 3,
        eyes: 'wide',
        mouth: 1,
        ears: 25,
        look: 8,
        nod: 6 * sin(phase),
        paws: [paw(-12, 0), paw(6, 90), paw(-7, 180), paw(10, 270)],
        tail: -15,
        curl: 40 * sin(phase),
      },
      fur,
    );
  });
  const outro = inBetweens(ON_ALL_FOURS, {
    1: {
      hips: [-7, -6],
      chest: [3, -6],
      head: [7, -12],
      ears: 25,
      eyes: 'wince',
      tail: -20,
      curl: 10,
    },
    2: { head: [7, -11], eyes: 'shut' },
    4: { ...ON_ALL_FOURS, head: [7, -19], look: 5, eyes: 'happy' },
    6: ON_ALL_FOURS,
  }).map((pose) => landedAs(frames, cat(pose, fur)));
  return { ...TUMBLING, note: 'Feet first, of course.', frames, outro };
}

/** It is drawn level, to be turned on end. The head turns back by `nod`, and so stays upright. */
export const clinging = (phase: number, frame: number, nod = 86): CatPose => ({
  ...trotting(phase, frame),
  hips: [-7, -10.5],
  chest: [3, -10.5],
  head: [10 + 0.7 * sin(2 * phase), -15],
  nod,
  tail: -85,
  curl: 150 + 30 * sin(phase),
});

export const claw = (fur: Fur): Animation => ({
  name: 'climber',
  note: 'As up a curtain.',
  anchor: 'wall',
  speed: TROT.speed,
  frames: cycle(TROT.frames, (phase, frame) =>
    place({ rotate: -90 }, cat(clinging(phase, frame), fur)),
  ),
});

function limp(phase: number): CatPose {
  const paw = (x: number, delay: number): Point => [x + 1.2 * sin(phase - delay), 3];
  return {
    ...ON_ALL_FOURS,
    hips: [-8, -8],
    chest: [3, -9],
    arch: 4.5,
    head: [9, -12],
    look: 5,
    eyes: 'drowsy',
    ears: 10,
    paws: [paw(-10, 0), paw(3, 60), paw(-7, 30), paw(6, 90)],
    tail: -135,
    curl: -70 + 25 * sin(phase),
  };
}

function onBalloon(pose: CatPose, fur: Fur, phase: number, size: number): Drawing {
  return [
    balloon([-3 + sin(phase), mix(-20, -34, size)], RED, [-3, -16], 1.3 * size),
    cat(pose, fur),
    size === 1 && line(path('M-3 -18.4 Q-4 -13 -2.6 -8'), RED.shade, 1, { rim: null }),
  ];
}

export function dangle(fur: Fur): Animation {
  const frames = cycle(12, (phase) => onBalloon(limp(phase), fur, phase, 1));
  return {
    name: 'floater',
    note: 'Carried off by a balloon, and not amused.',
    anchor: 'air',
    speed: 2,
    frames,
    intro: inBetweens(
      { ...ON_ALL_FOURS, size: 0.2 },
      { 2: { size: 0.6, look: -20, eyes: 'wide', arch: 2 }, 6: { ...limp(0), size: 1 } },
    ).map((pose) => landedAs(frames, onBalloon(pose, fur, 0, pose.size))),
    outro: keyframes(limp(0), {
      0: { eyes: 'wide', ears: 25, bristle: 2 },
      1: { mouth: 1, bristle: 3, tail: -70, curl: 20 },
      4: { ...turned(0.1), eyes: 'wide', ears: 25, mouth: 0.8 },
    }).map((pose, frame) => [
      burst(-3, -34, 8, (frame + 1) / 4, RED),
      landedAs(frames, cat(pose, fur)),
    ]),
  };
}

export const fadeToGrin = (fur: Fur): Animation => ({
  name: 'exit',
  note: 'The grin goes last.',
  anchor: 'floor',
  frontal: true,
  leaps: true,
  frames: keyframes(
    { ...SEATED, size: 1 },
    {
      3: { nod: -10, eyes: 'happy', curl: 90 },
      6: { nod: 0, stretch: 0.9, curl: 140 },
      8: { stretch: 1, size: 1 },
      14: { size: 0 },
      21: {},
    },
  ).map((pose, frame) => {
    const about = [0, -18] as const;
    const teeth = [-2.5, 0.5, 3.5].map((x) =>
      line(
        [
          [x, -18],
          [x, -11],
        ],
        STEEL.shade,
        0.7,
      ),
    );
    const grin = fill(path('M-8 -19 Q0 -13 8 -19 C6 -10 -6 -10 -8 -19'), WHITE, {
      edge: INK,
      inside: teeth,
    });
    return [
      place({ scale: pose.size, about }, cat(pose, fur)),
      place({ scale: progress(frame, 8, 12) - progress(frame, 18, 22), about: [0, -14] }, grin),
    ];
  }),
});

export function catVictim(fur: Fur): Victim {
  return {
    face: [0, -20],
    belly: [0, -8],
    somersault: 360,
    frontal: true,
    figure: (eyes, flail) =>
      cat(
        {
          ...SEATED,
          eyes,
          mouth: flail,
          ears: 20 * flail,
          paws: [
            [-7, 0],
            [-2.5 - 10 * flail, -11 * flail],
            [7, 0],
            [2.5 + 10 * flail, -11 * flail],
          ],
        },
        fur,
      ),
    dazed: (phase) =>
      onFloor(
        cat(
          {
            ...SEATED,
            head: [1.5 * sin(phase), -17],
            nod: 10 * sin(phase - 40),
            eyes: 'dizzy',
            mouth: 0.6,
            ears: 35,
            paws: [
              [-10, 0],
              [-4, 0],
              [10, 0],
              [4, 0],
            ],
            curl: 60,
          },
          fur,
        ),
      ),
  };
}

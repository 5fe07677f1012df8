// The slapstick that befalls every character.
import type { Animation } from '../animation.ts';
import { YELLOW } from '../characters/colours.ts';
import { circlingStars, cloud, puff, star } from '../characters/effects.ts';
import { eyePair, type Eyes } from '../characters/face.ts';
import { angelWing, halo } from '../characters/props.ts';
import { arc, cycle, keyframes, progress } from '../drawing/motion.ts';
import { boundsOf, onFloor, place } from '../drawing/placement.ts';
import {
  cos,
  fill,
  INK,
  line,
  oval,
  path,
  recolour,
  shapesOf,
  sin,
  solid,
  times,
  WHITE,
  type Drawing,
  type Point,
} from '../drawing/shapes.ts';

export interface Victim {
  /** Standing on the floor; `flail` throws the limbs out, from 0 to 1. */
  figure(eyes: Eyes, flail: number): Drawing;
  /** Seeing stars, and swaying as `phase` goes round. */
  dazed(phase: number): Drawing;
  /** How far it turns in the air before it lands dazed. */
  readonly somersault: number;
  /** How far it is turned over as it falls. */
  readonly fallsAt?: number;
  readonly frontal: boolean;
  /** The middle of the face, and of the body. */
  readonly face: Point;
  readonly belly: Point;
}

/** Every toon tumbles at the same pace, and a drop of 36 pixels or so can hurt. */
export const TUMBLING = {
  name: 'tumbler',
  anchor: 'air',
  speed: 1,
  acceleration: 1,
  terminalVelocity: 9,
} as const;

const ASH = { light: '#858399', base: '#55536a', shade: '#3b394d' };

function squashed({ figure, face }: Victim): Animation {
  const poses = keyframes(
    { scaleX: 1.05, scaleY: 0.85, scale: 1 },
    {
      2: { scaleX: 1.5, scaleY: 0.2 },
      4: { scaleX: 1.3, scaleY: 0.42 },
      6: { scaleX: 1.42, scaleY: 0.28 },
      8: { scaleX: 1.38, scaleY: 0.33 },
      14: {},
      17: { scale: 0.2 },
    },
  );
  const frames = poses.map((pose, frame) => [
    place(pose, figure('wide', 0.15)),
    frame > 1 &&
      frame < 16 &&
      eyePair(
        frame === 10 ? 'wince' : 'wide',
        face[0] * pose.scaleX - 3.5,
        face[0] * pose.scaleX + 3.5,
        face[1] * pose.scaleY - 1,
      ),
    frame > 2 && circlingStars(0, -18, frame * 28, 1 - progress(frame, 14, 19)),
  ]);
  return { name: 'squashed', note: 'Flat as a pancake.', anchor: 'centre', frames };
}

function skeleton({ face, belly }: Victim): Drawing {
  const bone = (data: string): Drawing => line(path(data), WHITE, 1.1, { rim: null });
  return [
    place(
      { x: belly[0], y: belly[1] },
      bone('M0 -5 L0 4'),
      [-2.5, 0.5].map((y) => bone(`M-4.5 ${y + 1} Q0 ${y - 1} 4.5 ${y + 1}`)),
      bone('M-4 6.5 L0 3.5 L4 6.5'),
    ),
    place(
      { x: face[0], y: face[1] },
      fill(oval(0, -0.6, 6, 4.8), WHITE),
      fill(oval(0, 3.6, 3.2, 2.2), WHITE),
      [-2.6, 2.6].map((x) => fill(oval(x, -0.4, 1.7, 2), INK)),
      [-1, 1].map((x) => line(path(`M${x} 3.6 L${x} 5.6`), INK, 0.7, { rim: null })),
    ),
  ];
}

function zapped(victim: Victim): Animation {
  const { figure, face } = victim;
  const shocked = figure('wide', 1);
  const { top } = boundsOf(shocked);
  const sparks = (frame: number): Drawing =>
    [-62, -22, 22, 62].map((angle) =>
      place(
        { y: top / 2, rotate: angle + (frame % 2 ? 9 : -9) },
        line(path('M0 -15 L1.6 -17.4 L-1.2 -18 L0.6 -21'), YELLOW.base, 1.2, { rim: '#c9740e' }),
      ),
    );
  const outlines = shapesOf(shocked).filter((shape) => shape.rim !== null);
  const xRay = place(
    { y: -1 },
    outlines.map(({ points, thickness = 0 }) =>
      line(points, YELLOW.light, thickness + 2.2, { rim: '#e08a12' }),
    ),
    outlines.map(({ points, thickness }) => ({ points, thickness, colour: '#26305a', rim: null })),
    skeleton(victim),
  );
  const jolts = times(8, (frame) => [
    sparks(frame),
    place({ x: frame % 2 }, frame % 4 < 2 ? xRay : shocked),
  ]);
  const charred = recolour(figure('shut', 0.3), () => ASH.base);
  const crumbling = times(18, (frame) => {
    const fallen = progress(frame, 6, 10) ** 2;
    const eyesFallen = progress(frame, 8, 12) ** 2;
    const eyes = frame === 3 || frame === 14 ? 'shut' : 'wide';
    const x = face[0] * (1 - eyesFallen);
    return place(
      { scale: 1 - progress(frame, 15, 17.6) },
      place({ scaleY: 1 - fallen }, charred),
      place(
        { scale: Math.sqrt(fallen) },
        solid(path('M-11 0 Q-5 -3 -2 -7 Q0 -9 2 -7 Q5 -3 11 0'), ASH, 1.4),
      ),
      eyePair(eyes, x - 3, x + 3, face[1] + (-7 - face[1]) * eyesFallen),
      frame < 8 && puff(face[0] + 2 * sin(frame * 50), top - 2 - frame * 0.5, 2.4 - frame * 0.25),
    );
  });
  return {
    name: 'zapped',
    note: 'An X-ray, then a heap of ash that blinks.',
    anchor: 'floor',
    frames: [...jolts, ...crumbling],
  };
}

function splatted({ figure, dazed, somersault, fallsAt = 0 }: Victim): Animation {
  const impact = [0.5, 0.28, 0.6].map((scaleY, frame) => [
    place(
      { scaleY, scaleX: 1.5 - scaleY * 0.6 },
      onFloor(place({ rotate: fallsAt }, figure('wince', 0.2))),
    ),
    [-1, 1].map((side) => puff(side * (14 + frame * 1.5), -3.4 - frame, 3 - frame * 0.5)),
  ]);
  const bounce = times(5, (frame) => {
    const spun = place(
      { rotate: fallsAt + (somersault * (frame + 1)) / 6, about: [0, -14] },
      figure('wide', 1),
    );
    return onFloor(spun, 7 * arc((frame + 1) / 6));
  });
  const reeling = times(17, (frame) => {
    const body = onFloor(dazed(frame * 36));
    return [
      frame < 12 && [
        place({ scaleY: frame === 0 ? 0.8 : 1 }, body),
        circlingStars(0, boundsOf(body).top - 5, frame * 30),
      ],
      cloud(0, Math.min(-16, boundsOf(body).top / 2), 15, progress(frame, 10, 17)),
    ];
  });
  return {
    name: 'splatted',
    note: 'A bounce, and it sees stars.',
    anchor: 'floor',
    leaps: true,
    frames: [...impact, ...bounce, ...reeling],
  };
}

function explosion({ figure }: Victim): Animation {
  const y = boundsOf(figure('open', 0)).top / 2;
  const swelling = [0.92, 1.06, 1.18].map((scale) =>
    place({ scale, about: [0, y] }, figure('wide', scale - 0.6)),
  );
  const burst = times(9, (frame) => {
    const age = (frame + 1) / 10;
    const reach = 13 + 6 * Math.sqrt(age);
    return [
      cloud(0, y, 16, age),
      times(5, (i) => star(reach * sin(i * 72), y - reach * cos(i * 72), 4.4 - 2.8 * age)),
    ];
  });
  return {
    name: 'explosion',
    note: 'A puff of smoke and stars.',
    anchor: 'centre',
    frames: [...swelling, ...burst],
  };
}

function paler(colour: string): string {
  if (colour === INK) return '#39456b';
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const sky = [240, 247, 255];
  return `rgb(${channels.map((value, i) => Math.round(value * 0.62 + sky[i] * 0.38)).join()})`;
}

export function angel({
  figure,
  face,
  belly,
}: Pick<Victim, 'figure' | 'face' | 'belly'>): Animation {
  const spirit = recolour(figure('shut', 0), paler);
  const frames = cycle(8, (phase) =>
    place(
      { y: Math.round(sin(phase)) },
      [-1, 1].map((side) =>
        place(
          { x: belly[0], y: belly[1] - 4, scaleX: side },
          place({ x: 7, rotate: 22 * sin(phase) }, angelWing()),
        ),
      ),
      spirit,
      halo(face[0], boundsOf(spirit).top - 4 + 0.6 * cos(phase)),
    ),
  );
  return {
    frontal: true,
    name: 'angel',
    note: 'Wings and a halo.',
    anchor: 'centre',
    speed: 2,
    frames,
  };
}

type Mishap = 'squashed' | 'zapped' | 'splatted' | 'explosion' | 'angel';

export function mishaps(victim: Victim): Record<Mishap, Animation> {
  const { frontal } = victim;
  return {
    squashed: { ...squashed(victim), frontal },
    zapped: { ...zapped(victim), frontal },
    splatted: { ...splatted(victim), frontal },
    explosion: { ...explosion(victim), frontal },
    angel: angel(victim),
  };
}

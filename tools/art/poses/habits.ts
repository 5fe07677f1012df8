// The ways in which every character rests, turns, hangs and stands about.
import { LEDGE_INSET, type Animation } from '../animation.ts';
import { cycle, inBetweens, keyframes, withHolds } from '../drawing/motion.ts';
import { boundsOf, place } from '../drawing/placement.ts';
import type { Drawing } from '../drawing/shapes.ts';

export const CLAMBERING = { name: 'clamberer', anchor: 'ledge', loop: 1 } as const;
export const STANDING_BY = { name: 'stander', anchor: 'floor' } as const;

/** It settles into a pose and holds it, but for the small moves in `keys`, which end where they began. */
export function rest<Pose extends object>(
  draw: (pose: Pose) => Drawing,
  standing: Pose,
  resting: NoInfer<Pose>,
  keys: Record<number, Partial<NoInfer<Pose>>>,
): Pick<Animation, 'anchor' | 'intro' | 'frames' | 'holds'> {
  return {
    anchor: 'floor',
    intro: inBetweens(standing, { 5: resting }).map(draw),
    ...withHolds(keyframes(resting, keys).map(draw)),
  };
}

/** `draw` goes from facing the viewer, at 0, to facing right, at 1. */
export function turn(draw: (part: number) => Drawing): Animation {
  const mirrored = (part: number): Drawing => place({ scaleX: -1 }, draw(part));
  return {
    name: 'turner',
    note: 'Round by the front.',
    anchor: 'floor',
    frames: [mirrored(0.75), mirrored(0.35), draw(0), draw(0.35), draw(0.75)],
  };
}

/**
 * The climb goes on along the ceiling, and the toon swings up into that from the wall behind it.
 * `onWall` draws the climber, with its head turned back by `nod` more degrees.
 */
export function hang(
  onWall: (phase: number, frame: number, nod: number) => Drawing,
  { frames, speed }: { frames: number; speed: number },
  nod: number,
): Pick<Animation, 'name' | 'anchor' | 'speed' | 'intro' | 'frames'> {
  const swung = (drawing: Drawing, part: number): Drawing =>
    place({ scaleX: -1 }, place({ rotate: -90 * part }, drawing));
  const middleOf = (drawing: Drawing): number =>
    Math.round((boundsOf(drawing).left + boundsOf(drawing).right) / 2);
  const crawl = cycle(frames, (phase, frame) => swung(onWall(phase, frame, nod), 1));
  return {
    name: 'hanger',
    anchor: 'ceiling',
    speed,
    intro: [0.15, 0.4, 0.65, 0.88].map((part) => {
      const drawing = swung(onWall(0, 0, nod * part), part);
      return place({ x: -middleOf(drawing), y: -boundsOf(drawing).top }, drawing);
    }),
    frames: crawl.map((drawing) => place({ x: -middleOf(crawl) }, drawing)),
  };
}

/**
 * An animal on four legs goes round the top of a wall. `draw` is given the phase and the frame of its
 * gait, and how far it has come level, from 0 to 1.
 */
export function crest(draw: (phase: number, frame: number, level: number) => Drawing): Drawing[] {
  const wall = -LEDGE_INSET - 1;
  return keyframes(
    { x: wall, y: 7, level: 0 },
    {
      3: { x: wall + 2, y: 3, level: 0.3 },
      5: { x: wall + 4, y: 3, level: 0.55 },
      7: { x: wall + 3.5, y: 4, level: 0.5 },
      10: { x: -4, y: 1, level: 0.92 },
      12: { x: 0, y: 0, level: 1 },
    },
  ).map(({ x, y, level }, frame) =>
    place({ x, y, rotate: -90 * (1 - level) }, draw(90 * frame, 2 * frame, level)),
  );
}

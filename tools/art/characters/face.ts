// The eyes that every character shares.
import { pinned, place } from '../drawing/placement.ts';
import { fill, INK, line, oval, path, WHITE, type Drawing } from '../drawing/shapes.ts';

export type Eyes = 'open' | 'shut' | 'happy' | 'drowsy' | 'keen' | 'wide' | 'wince' | 'dizzy';

export const BLUSH = '#ffa9a9';

const BARE = { rim: null };
const stroke = (data: string): Drawing => line(path(data), INK, 1.15, BARE);

/** The left eye, 3 by 4 pixels, with the origin at its top left corner. */
const EYE: Record<Eyes, Drawing> = {
  open: fill(oval(1.5, 2, 1.75, 2.3), INK, BARE),
  shut: stroke('M-0.2 2.4 Q1.5 4.6 3.2 2.4'),
  happy: stroke('M-0.2 2.9 Q1.5 -0.2 3.2 2.9'),
  drowsy: [fill(path('M0 2 L3 2 C3 5 0 5 0 2'), INK, BARE), stroke('M-0.3 2.4 L3.3 2.4')],
  keen: [
    fill(path('M-0.2 0.4 L3.2 1.4 C3.6 5.2 -0.6 5.4 -0.2 0.4'), INK, BARE),
    stroke('M-0.6 0.2 L3.3 1.4'),
    fill(oval(1.5, 2.5, 0.6), WHITE, BARE),
  ],
  wide: [fill(oval(1.4, 1.6, 2.6, 3.1), WHITE), fill(oval(2, 2, 1.1, 1.2), INK, BARE)],
  wince: stroke('M0.2 0.6 L2.8 2.4 L0.2 3.8'),
  dizzy: [stroke('M0.1 1.1 L2.9 3.9'), stroke('M2.9 1.1 L0.1 3.9')],
};

const GLINT = fill(oval(1.55, 1.4, 0.66, 0.7), WHITE, BARE);

/** Two eyes centred on the given columns, a whole number of pixels apart. */
export function eyePair(eyes: Eyes, leftX: number, rightX: number, y: number): Drawing {
  const left = Math.round(leftX - 1.5);
  return [left, left + Math.round(rightX - leftX)].map((x, isRight) =>
    pinned(
      { x: x + 1, y },
      place(
        { x: -1, y: -2 },
        place({ scaleX: isRight ? -1 : 1, about: [1.5, 0] }, EYE[eyes]),
        eyes === 'open' && GLINT,
      ),
    ),
  );
}
